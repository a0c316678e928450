// Integrals of 1/|z − w|⁴ over shapes in the plane, by Stokes' theorem. The shapes may be unbounded.
#pragma once

#include "geometry/budget.hpp"
#include "geometry/shapes/shape.hpp"
#include "prover/tools/measure/quantity.hpp"

namespace arcproof::measure {

// Over z in x and w in y. It is infinite if they overlap.
Mass plane_mass(const Shape& x, const Shape& y, const Space& space, const Limits& limits);

// Over w in y, for a point z at a positive distance from y.
Quantity plane_density(const Complex& z, const Shape& y, const Space& space, const Limits& limits);

} // namespace arcproof::measure
