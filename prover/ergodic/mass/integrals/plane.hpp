// Integrals of 1/|z − w|⁴ over shapes in the plane, by Stokes' theorem. The shapes may be unbounded.
#pragma once

#include "base/context.hpp"
#include "geometry/shapes/shape.hpp"
#include "prover/ergodic/mass/quantity.hpp"

namespace arcproof::measure {

// Over z in x and w in y. It is infinite if they overlap.
Mass plane_mass(const Shape& x, const Shape& y, const Space& space, const Context& context);

// Over w in y, for a point z at a positive distance from y.
Quantity plane_density(const Complex& z, const Shape& y, const Space& space, const Context& context);

} // namespace arcproof::measure
