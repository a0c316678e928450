// The integral of log |G′| for a map on the line, whose mean is the entropy by Rokhlin's formula.
#pragma once

#include "prover/dynamics/system.hpp"
#include "prover/ergodic/mass/quantity.hpp"

namespace arcproof::measure {

// The integral of log |G′(x)|/(x − w)² over x in `piece` and w in `dual`, in closed form. The piece must lie in the
// domain of the system's map, and the product must have a finite mass. Throws Undecided.
Quantity log_derivative_integral(System& system, const Shape& piece, const Shape& dual, const Context& context);

// The same for the logarithm of the scale of G′.
Quantity log_scale_integral(System& system, const Shape& piece, const Shape& dual);

} // namespace arcproof::measure
