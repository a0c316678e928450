// Integrals of 1/(x − w)² over shapes on the line, interval by interval. The shapes may be unbounded.
#pragma once

#include "geometry/shapes/shape.hpp"
#include "prover/tools/measure/quantity.hpp"

namespace arcproof::measure {

// Over the product of two disjoint shapes.
Mass line_mass(const Shape& x, const Shape& y);

// Over w in y, for a point at a positive distance from y.
Quantity line_density(const Real& point, const Shape& y);

// The integral of log |x|/(x − w)² over a product of finite mass whose first factor is bounded.
Quantity line_log_moment(const Shape& x, const Shape& y);

} // namespace arcproof::measure
