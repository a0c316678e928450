// The boundary of a shape in the plane, as arcs with exact ends.
#pragma once

#include <set>

#include "base/context.hpp"
#include "geometry/shapes/floating.hpp"
#include "geometry/shapes/meeting.hpp"
#include "geometry/shapes/shape.hpp"

namespace arcproof {

// An arc with the shape on just one of its sides. It runs with the negative side of its curve on the left. So on a
// circle it runs anticlockwise, and there it stays within the lower or the upper half.
struct BoundaryArc {
    Form curve; // one of Shape::forms()
    int half;   // −1 in the lower half of a circle, +1 in the upper half, and 0 on a line
    SurdPoint from, to;
    int side; // +1 if the shape lies on its left, and −1 if on its right
};

// The boundary, which must be bounded. It is cut wherever a curve of the shape, or one of the cutters, crosses or
// touches it. The arcs of one curve come together and in order, from the leftmost point if it is a circle.
// Throws LimitReached.
std::vector<BoundaryArc> boundary_of(const Shape& shape, const Space& space, Budget& budget,
                                     const std::vector<Form>& cutters = {});

// An end of an arc in floating point, for pictures and guesses.
FloatPoint rounded_point(const SurdPoint& point, const Space& space);

// Whether `next` goes on where `arc` ends, along the same curve and with the shape on the same side.
bool continues(const BoundaryArc& arc, const BoundaryArc& next);

// The arcs that boundary_of() gave, with no cuts but those that are needed, and those at the points `kept`.
std::vector<BoundaryArc> joined_arcs(const std::vector<BoundaryArc>& arcs, const std::set<SurdPoint>& kept = {});

} // namespace arcproof
