// Drives a closure round by round, within the limits, and keeps count of its growth. The line and the plane
// differ in how they follow one circle.
#pragma once

#include "prover/search/partition/closure/circle_set.hpp"
#include "prover/search/partition/closure/closure.hpp"
#include "prover/search/partition/closure/cylinder_images.hpp"

namespace arcproof {

// Calls follow(k) for each circle k of the set, those that it adds included. Returns the size of the set at the start
// and after each round that added something. Throws NotClosed, also where follow() reaches a limit.
std::vector<std::size_t> run_rounds(const CircleSet& circles, const Space& space, const SearchOptions& options,
                                    const std::function<void(std::uint32_t)>& follow);

// These two complete a closure whose inverses, domain and images are those of the map. They throw NotClosed, or another
// Undecided.

// For each circle c and each branch g, the circle g(c) joins if it cuts the image of g.
void close_in_plane(Closure& closure, const PiecewiseMap& map, const std::vector<ImageTable>& tables, Decider& decider,
                    const SearchOptions& options);
// A circle is an end point here: for each end point x and each branch g, the point g(x) joins if it lies inside the
// image of g. The line is projective, so ∞ may be an end point, or may lie inside an interval.
void close_on_line(Closure& closure, const PiecewiseMap& map, const std::vector<ImageTable>& tables,
                   const SearchOptions& options);

// The unoriented form of the half-line z > point, which stands for that end point, and the way back.
inline Form right_of(const Real& point) { return Form{0, 1, 0, -point}.primitive(); }
inline Real end_point(const Form& half_line) { return -half_line.c / half_line.p; }

} // namespace arcproof
