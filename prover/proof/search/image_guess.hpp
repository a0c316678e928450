// Works out the fundamental set, or the image of a region under G, as a shape. It is only a hint, to be proved.
#pragma once

#include "prover/proof/obligations/branches.hpp"

namespace arcproof {

struct ImageGuess {
    Shape shape;
    // Only finitely many of the branches' images differ, so a few branches make up their union.
    std::vector<MovingBranch> branches;
};

// The union of the sets is_reached(region, branch) over all branches. Throws Undecided.
ImageGuess guess_image(Solver& solver, const Facts& facts, std::optional<RegionId> region);

} // namespace arcproof
