// Turns the floating-point sets L_i on the line into exact ones.
//
// Each end point is ∞ or the image of another under a known branch. Following these links leads to ∞ or around a
// cycle, whose points are fixed by a Möbius map. So each end lies in a quadratic extension of the field of the map.
#pragma once

#include "prover/dynamics/theorem.hpp"
#include "prover/search/extension/line/attractor.hpp"

namespace arcproof::dual {

// From left to right. An interval through ∞ counts as two.
using LineSet = std::vector<Range>;

// Their ends lie in one field. Nothing if the links do not explain the ends, or if that field would be too large.
std::optional<std::vector<LineSet>> exact_sets(const PiecewiseMap& map, const std::vector<TracedSet>& sets);

// Reading its formula extends the field of the file as far as needed.
WrittenSet written(const LineSet& set);

} // namespace arcproof::dual
