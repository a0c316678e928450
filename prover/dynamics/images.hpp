// The images of a set under all the branches of a family at once.
#pragma once

#include "geometry/solver/solver.hpp"
#include "prover/dynamics/map.hpp"

namespace arcproof {

// For each v in `digits`, the branch of the digit lattice.at(v) has this image.
struct BranchImage {
    DigitSet digits;
    Shape image;
};

// family.image(a, x) for every digit a; x must lie in the domain. The digit sets cover Z² exactly once, except that
// those with a plainly empty image are left out. Images with the same identity() are equal; others may be equal too, or
// be empty. Throws Undecided.
std::vector<BranchImage> branch_images(const BranchFamily& family, const Shape& x, Solver& solver);

} // namespace arcproof
