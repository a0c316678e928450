// What a ball around a point tells about the point's place in the exact geometry.
#pragma once

#include "geometry/numbers/complex_ball.hpp"
#include "geometry/shapes/box.hpp"
#include "prover/ergodic/orbits/number/constructible.hpp"

namespace arcproof::expand {

ComplexBall ball_around(const ConstructiblePoint& z, slong precision);

// A ball around the images of all points of the ball. It is not finite if the pole may be one of them.
ComplexBall image_of(ComplexBall ball, const Mobius& map, slong precision);

// The sign of the form, if it is certain to be the same on the whole ball.
std::optional<int> sign_on(const ComplexBall& ball, const Form& form, const Space& space, slong precision);

// A box with integer corners around the ball, which must be finite.
Box box_around(const ComplexBall& ball, const Space& space);

} // namespace arcproof::expand
