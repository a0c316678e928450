// The integral of log |z|/|z − w|⁴ over a product of two shapes in the plane.
#pragma once

#include "base/context.hpp"
#include "geometry/numbers/complex_ball.hpp"
#include "geometry/shapes/shape.hpp"

namespace arcproof::measure {

// As the real part of the result, with an error of about 2^−bits. The product must have a finite mass. The time grows
// about as the square of `bits`, which must be from 1 to 1000. Throws Undecided if the shapes touch at 0 or at ∞, and
// LimitReached.
Ball plane_log_moment(const Shape& x, const Shape& y, const Space& space, slong bits, const Context& context);

} // namespace arcproof::measure
