// Shapes in the plane as lists of arcs of circles, over which Stokes' theorem integrates.
#pragma once

#include "prover/ergodic/mass/integrals/arc_integral.hpp"

namespace arcproof::measure {

// A map w ↦ 1/(w − pole) that sends no point of these shapes' lines and circles to ∞, so that their images have no
// lines. The pole is 0 or lies outside the unit disk.
Mobius chart_without_lines(const std::vector<Shape>& shapes, const Space& space);

// A shape without lines, given by its boundary.
struct Outline {
    Outline(const Shape& shape, std::vector<BoundaryArc> boundary, const Space& plane);

    // They point into this outline.
    std::vector<BallArc> balls(slong precision) const;

    std::vector<BoundaryArc> arcs;
    Space space;
    bool holds_infinity;
};

// The outlines of the two factors of a product. They are cut at the points where they touch.
struct ProductOutline {
    Outline first, second;
    std::set<SurdPoint> contacts;
};

// For disjoint shapes without lines. Nothing if their product has an infinite mass. Throws LimitReached.
std::optional<ProductOutline> outline_product(const Shape& x, const Shape& y, const Space& space,
                                              const Context& context);

} // namespace arcproof::measure
