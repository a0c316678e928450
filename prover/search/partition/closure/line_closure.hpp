// The closure on the line, where a circle is an end point: for each end point x and each branch g, the point g(x) joins
// if it lies inside the image of g. The line is projective, so ∞ may be an end point, or may lie inside an interval.
#pragma once

#include "prover/search/partition/closure/closure.hpp"
#include "prover/search/partition/closure/cylinder_images.hpp"

namespace arcproof {

// The unoriented form of the half-line z > point, which stands for that end point, and the way back.
inline Form right_of(const Real& point) { return Form{0, 1, 0, -point}.primitive(); }
inline Real end_point(const Form& half_line) { return -half_line.c / half_line.p; }

// Completes a closure whose inverses, domain and images are those of the map. Throws NotClosed, or another Undecided.
void close_on_line(Closure& closure, const PiecewiseMap& map, const std::vector<ImageTable>& tables,
                   const SearchOptions& options);

} // namespace arcproof
