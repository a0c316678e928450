// The branches of a map, in the groups whose images of a set are written as one equation.
//
// A branch is known by its formula M(z) − a, so families that have the same M must be described together.
#pragma once

#include "prover/dynamics/map.hpp"

namespace arcproof::derive {

// Either all the families with one Möbius map, if one of them has several digits; or all those with one formula.
struct BranchGroup {
    Mobius mobius;
    std::optional<Complex> digit{};      // if the group has a single formula
    std::vector<std::size_t> families{}; // positions in PiecewiseMap::families
};

// In the order of their first families. Digit rules make one group.
std::vector<BranchGroup> branch_groups(const PiecewiseMap& map);

} // namespace arcproof::derive
