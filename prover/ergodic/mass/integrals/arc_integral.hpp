// The integrals over one arc and over a pair of arcs, in closed form. docs/measure.md derives them.
//
// For an arc β, let f be the form of its circle, and θ(z) the angle at which β is seen from z, counted so that it is 0
// on the rest of the circle, positive inside the circle, and ±π on β.
#pragma once

#include "geometry/numbers/complex_ball.hpp"
#include "geometry/shapes/boundary.hpp"

namespace arcproof::measure {

// An arc of a circle, with its numbers as balls. The exact arc must outlive it, and settles every degenerate case.
struct BallArc {
    BallArc(const BoundaryArc& arc, const Space& plane, slong precision);

    Ball seen_from(const ComplexBall& z) const; // θ(z), for z off the arc

    const BoundaryArc* exact;
    Space space;
    ComplexBall centre, from, to;
    Ball squared_radius;
    Ball half_angle; // half of the angle through which it turns
};

// The integral of θ·∂(log |f|)/∂y along α, in a coordinate x + iy that puts α on the real axis, with y > 0 inside its
// circle. The arcs meet at common ends only, and do not leave these in the same direction. At such an end the integral
// is cut off at distance ε, and its term in log ε is left out.
Ball pair_integral(const BallArc& alpha, const BallArc& beta);

// The signed area between 0 and the image of the arc under w ↦ 1/(w − z), for z off the arc.
Ball inverted_area(const BallArc& arc, const Complex& z);

} // namespace arcproof::measure
