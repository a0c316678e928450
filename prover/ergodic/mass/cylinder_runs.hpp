// The cylinders of a map on the line, all of them, as finitely many arithmetic progressions of digits.
#pragma once

#include "prover/dynamics/system.hpp"

namespace arcproof::measure {

// The parts of a set in the cylinders of the digits first + n·step, for n = 0, ..., last. Each branch takes its part
// onto the same image.
struct CylinderRun {
    const BranchFamily* family;
    Real first, step;
    std::optional<Real> last; // nothing if the run never ends; it then closes in on the pole of the family
    Shape image;              // it is not empty, and it is bounded unless the family has a single digit

    bool is_single() const { return last && last->is_zero(); }
    // The part itself if there is just one. Otherwise, one arc of the projective line from the first part to the last,
    // which holds them all and the gaps between them.
    Shape hull() const;
    // Two shorter runs with the same parts. The run must not be single.
    std::array<CylinderRun, 2> halves() const;
};

// Runs whose parts make up x, which must lie in the domain of the system's map. They point into that map.
// Throws Undecided.
std::vector<CylinderRun> cylinder_runs(System& system, const Shape& x);

} // namespace arcproof::measure
