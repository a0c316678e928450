// The boundary of a shape in the plane as oriented arcs of circles. Everything here is exact.
#pragma once

#include <set>

#include "geometry/budget.hpp"
#include "geometry/shapes/shape.hpp"
#include "prover/tools/measure/surd.hpp"

namespace arcproof::measure {

struct Circle {
    Form form; // |z − centre|² − squared_radius
    Complex centre;
    Real squared_radius;

    bool holds(const Point& point) const { return sign_at(form, point) == 0; }
};

enum class Meeting { Apart, Tangent, Crossing, Same };

Meeting meeting(const Circle& a, const Circle& b);

// Anticlockwise from `from` to `to`, within the upper or the lower half of its circle.
struct Arc {
    Circle circle;
    Point from, to;
    int side = 1; // +1 if the shape lies inside the circle, −1 if outside
};

// A map that sends no point of these shapes' lines and circles to ∞, so that their images have no lines.
Mobius chart_without_lines(const std::vector<Shape>& shapes, const Space& space);

// The shapes below have no lines.
bool holds_infinity(const Shape& shape);

// The boundary of `shape`, cut wherever one of its circles or of those of `other` meets it.
std::vector<Arc> boundary(const Shape& shape, const Shape& other, const Space& space, Budget& budget);

// The arcs that boundary() gave, with fewer cuts. The cuts at the points `kept` stay.
std::vector<Arc> joined(const std::vector<Arc>& arcs, const std::set<Point>& kept);

// The points where two disjoint shapes touch, given their boundaries, each cut by the other shape.
// Nothing if one of these points gives the product of the shapes an infinite mass.
std::optional<std::set<Point>> finite_contacts(const std::vector<Arc>& first, const std::vector<Arc>& second);

} // namespace arcproof::measure
