// The part of a shape that a view shows, in the view's coordinates.
#pragma once

#include "prover/output/canvas/view.hpp"

namespace arcproof::figures {

// In the plane: closed contours of true arcs, with the shape on their left. Whether two curves cross, touch or
// coincide is decided exactly, and only the places of crossings are rounded. Throws Undecided if the shape has too
// many curves in view to draw.
Path trace(const Shape& shape, const View& view);

struct Span {
    struct End {
        double at = 0;
        std::optional<Real> exact{}; // missing at the edge of the view, or outside the field
    };
    End from, to;
};

// On the line: intervals, from left to right.
std::vector<Span> spans(const Shape& shape, const View& view);

} // namespace arcproof::figures
