// The equations for the sets L_i of a map on the line.
//
// Ĝ is bijective on ⋃ K_i × L_i if, over almost every point z of K_i, the set L_i is the disjoint union of the sets
// M(L_j) − a, one for each branch M − a that takes a point of some K_j to z. These equations are those of two sample
// points, one near each end of K_i. If the pieces are building, all points of a piece give the same equation. If they
// are not, then the equations are necessary but not sufficient.
#pragma once

#include "base/context.hpp"
#include "geometry/shapes/intervals.hpp"
#include "prover/dynamics/map.hpp"

namespace arcproof::dual {

// The digits first + k·step of one family, for k from 0 to `last`, whose branches start in the piece `source`.
struct DigitRun {
    std::size_t family, source;
    Real first, step;
    double last; // it may be infinite
};

using FloatInterval = Interval<double>; // either end may be infinite

// The equations for one set L_i.
struct SetEquation {
    std::vector<FloatInterval> piece; // K_i, from left to right
    // For each sample point, L_i is the union of M(L_source) − a over all the digits of all its runs. There are no runs
    // if almost no orbit keeps coming back to the piece, since L_i is then empty.
    std::array<std::vector<DigitRun>, 2> runs{};
};

// One for each piece. The pieces must partition the domain of the map, which must be on the line. Throws Undecided.
std::vector<SetEquation> set_equations(const PiecewiseMap& map, const std::vector<Shape>& pieces,
                                       const Context& context);

} // namespace arcproof::dual
