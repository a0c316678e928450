// Finds short rational points near a given one.
#pragma once

#include <functional>

#include "geometry/shapes/shape.hpp"

namespace arcproof {

// The first point that `accept` takes, of some close to z with ever larger denominators, up to well beyond z's own.
// So it finds one if z has a neighbourhood, not absurdly small beside z's denominator, in which nearly all are taken.
std::optional<Complex> shorten(const Complex& z, const Space& space, const std::function<bool(const Complex&)>& accept);

// The same in a few tries, for a point that nobody reads. It finds none unless that is shorter than z.
std::optional<Complex> roughly_shorten(const Complex& z, const Space& space,
                                       const std::function<bool(const Complex&)>& accept);

// z moved by about `size` in a direction that no simple line has.
Complex nudged(const Complex& z, const Real& size, const Space& space);

// A point of the shape near `inside`, which must be in its interior, as that of Decider::find_point() is. A short point
// may be a pole, or be taken onto a circle. This one lies on no line or circle with small coefficients.
Complex generic_point(const Shape& shape, const Complex& inside, const Space& space);

} // namespace arcproof
