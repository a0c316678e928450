// The integral of a harmonic weight against the invariant measure, by Arb's quadrature. docs/measure.md derives it.
#pragma once

#include "prover/ergodic/mass/integrals/outline.hpp"

namespace arcproof::measure {

// Its value on a ball must not be finite unless it is holomorphic there.
using Holomorphic = std::function<ComplexBall(const ComplexBall&)>;

// The integral of Re weight(z)/|z − w|⁴ over the product, as the real part of the result. Its error is about 2^−bits
// for each arc. The first factor must be bounded and must not touch the second, and the weight must be holomorphic on
// its closure. Throws LimitReached.
Ball weighted_mass(const ProductOutline& product, const Holomorphic& weight, slong bits, const Context& context);

// The principal logarithm, which is not finite on a ball that meets its cut.
ComplexBall holomorphic_log(const ComplexBall& z);

} // namespace arcproof::measure
