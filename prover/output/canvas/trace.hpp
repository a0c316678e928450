// The part of a shape that a view shows, in the view's coordinates.
#pragma once

#include "geometry/shapes/intervals.hpp"
#include "prover/output/canvas/view.hpp"

namespace arcproof::figures {

// In the plane: closed contours of true arcs, with the shape on their left. Whether two curves cross, touch or
// coincide is decided exactly, and only the places of crossings are rounded. Throws Undecided if the shape has too
// many curves in view to draw.
Path trace(const Shape& shape, const View& view);

struct SpanEnd {
    double at = 0;
    std::optional<Real> exact{}; // missing at the edge of the view, or outside the field
};
using Span = Interval<SpanEnd>;

// On the line: intervals, from left to right.
std::vector<Span> spans(const Shape& shape, const View& view);

} // namespace arcproof::figures
