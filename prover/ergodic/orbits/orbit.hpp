// The orbit of a number under a file's map, with every branch certain.
#pragma once

#include "prover/dynamics/system.hpp"
#include "prover/ergodic/orbits/orbit_point.hpp"

namespace arcproof::expand {

// The Möbius map that the step of this index applies. Under digit rules a number may start anywhere in the space, and
// the step 0 only takes off its digit.
Mobius step_mobius(const PiecewiseMap& map, const Branch& branch, std::size_t index);

class Orbit {
public:
    // The system must outlive the orbit. Throws Undecided if there is no map.
    Orbit(System& system, OrbitPoint start);

    // Moves on, unless the orbit has ended. Throws Undecided.
    OrbitStep advance();
    // A value that determines the rest of the orbit, if it is known exactly and is short.
    const ConstructiblePoint* state() const;

private:
    bool is_before_first_digit() const { return is_at_start_ && map_.has_digit_rules(); }
    bool is_allowed(const Branch& branch, LocatedPoint& point) const;

    const Statement& statement_;
    Decider& decider_;
    PiecewiseMap map_;
    BranchFamily written_cells_; // under digit rules with regions, its table has an entry for each rule
    OrbitPoint point_;
    bool is_at_start_ = true;
};

} // namespace arcproof::expand
