// Guesses a linear relation with integer coefficients between numbers that are known as balls.
#pragma once

#include "geometry/numbers/complex_ball.hpp"

namespace arcproof::expand {

// Small integers m, with m[0] > 0, for which the ball of Σ m[k]·values[k] holds 0 and has radii of at most 1/2.
// That is all that is certain: the caller must prove the relation. The values must all be real multiples of the first.
std::optional<std::vector<Real>> integer_relation(const std::vector<ComplexBall>& values);

} // namespace arcproof::expand
