// Solves the equations for the sets L_i on the line in floating point, by iterating them from outside.
//
// The iteration starts from the complement of each piece, which holds L_i, and the sets only shrink. So a gap that
// opens is a gap of the true set, and an iterate never has more intervals than its limit. The convergence is geometric
// even at an indifferent fixed point, since L_i and K_i touch there, and so that end is right from the start.
#pragma once

#include "prover/search/extension/line/equations.hpp"

namespace arcproof::dual {

// An end of an interval of some L_i, and how it came about: unless it is infinite, it is the image of the end
// `source_at` of the set L_source under the branch of the digit run->first + index·run->step.
struct TracedEnd {
    double at;
    const DigitRun* run = nullptr;
    double index = 0;
    double source_at = 0;
};

using TracedInterval = Interval<TracedEnd>;

// From left to right. An interval through ∞ counts as two.
using TracedSet = std::vector<TracedInterval>;

// The distance along the projective line, which is a circle of length π.
double projective_distance(double x, double y);

enum class Gaps {
    All,        // gives the sets themselves
    AroundPiece // fills every gap of L_i that holds no part of K_i, and so gives a trapping region
};

// One set for each equation, pointing into `equations`. Nothing if they need many intervals, or do not settle.
// A set that holds infinitely many translates is taken to hold a whole half-line, as it must if it has finitely many
// intervals. Throws LimitReached.
std::optional<std::vector<TracedSet>> attractor(const PiecewiseMap& map, const std::vector<SetEquation>& equations,
                                                Gaps gaps, const Context& context);

} // namespace arcproof::dual
