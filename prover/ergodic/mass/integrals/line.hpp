// Integrals of 1/(x − w)² over shapes on the line, interval by interval. The shapes may be unbounded.
#pragma once

#include "geometry/shapes/shape.hpp"
#include "prover/ergodic/mass/quantity.hpp"

namespace arcproof::measure {

// Over the product of two shapes. It is infinite if they overlap or touch, perhaps at ∞.
Mass line_mass(const Shape& x, const Shape& y);

// The sum of the masses of (x + n·step) × y for n = 0, ..., last, or for all n >= 0 if there is no last. The shape x
// must be bounded, the step must not be 0, and the sum must be finite. The ends must lie in the field of the space.
Quantity line_mass_of_translates(const Shape& x, const Real& step, const std::optional<Real>& last, const Shape& y,
                                 const Space& space);

// Over w in y, for a point at a positive distance from y.
Quantity line_density(const Real& point, const Shape& y);

// The integral of log |x|/(x − w)² over a product, which must have a finite mass.
Quantity line_log_moment(const Shape& x, const Shape& y);

} // namespace arcproof::measure
