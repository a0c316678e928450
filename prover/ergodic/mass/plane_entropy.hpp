// The integral of log |G′| for a map of the plane. By Rokhlin's formula, the entropy is twice its mean.
#pragma once

#include "prover/dynamics/system.hpp"
#include "prover/ergodic/mass/integrals/product.hpp"

namespace arcproof::measure {

// The integral of log |G′(z)|/|z − w|⁴ over the products, as the real part of the result, with an error of about
// 2^−bits. Their pieces must lie in the domain of the system's map, and their masses must be finite.
// Throws LimitReached, or another Undecided if the method does not apply.
Ball plane_log_derivative_integral(System& system, const std::vector<Product>& products, slong bits,
                                   const Context& context);

// The same for the logarithm of the scale of G′, over one product and in closed form.
Quantity plane_log_scale_integral(System& system, const Product& product, const Context& context);

} // namespace arcproof::measure
