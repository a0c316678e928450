// The two kinds of number in which the transfer operator is applied: FloatPoint finds an eigenfunction, and ComplexBall
// proves what follows from it. The formulas are written once, for a type `Number` that is either.
#pragma once

#include <cstddef>
#include <type_traits>

#include "geometry/numbers/complex_ball.hpp"
#include "geometry/shapes/inexact_mobius.hpp"

namespace arcproof::transfer {

template <class Number>
constexpr bool is_rigorous = std::is_same_v<Number, ComplexBall>;

inline FloatPoint re(FloatPoint z) { return z.real(); }

// The sum of a[k]·b[k] for k below `count`, which must be positive. Nearly all the time goes here.
ComplexBall sum_of_products(const ComplexBall* a, const ComplexBall* b, int count);
inline FloatPoint sum_of_products(const FloatPoint* a, const FloatPoint* b, int count) {
    double x = 0; // std::complex would test each product for infinities
    double y = 0;
    for (int k = 0; k < count; ++k) {
        x += a[k].real() * b[k].real() - a[k].imag() * b[k].imag();
        y += a[k].real() * b[k].imag() + a[k].imag() * b[k].real();
    }
    return {x, y};
}

// The ball that holds every point. It is what a bound is outside its range.
inline ComplexBall no_bound() { return 1 / ComplexBall(0); }
// Whether the ball is real, and each of its points is above 0.
bool is_positive(const ComplexBall& ball);

// The ball that holds just this point.
ComplexBall exact_ball(FloatPoint z, slong precision);
// The midpoint: as a ball of radius 0, and rounded to doubles.
ComplexBall without_radius(ComplexBall ball);
FloatPoint midpoint(const ComplexBall& ball);

// Rigorous bounds on the real part. They are infinite if the ball is not finite.
double lower_end(const ComplexBall& ball);
double upper_end(const ComplexBall& ball);

// A ball that holds every point within |error| of the given one.
ComplexBall widened(ComplexBall ball, const ComplexBall& error);

// |base| to a real power.
inline ComplexBall abs_power(const ComplexBall& base, const ComplexBall& exponent) {
    return exp(exponent * log_abs(base));
}

// A ball whose upper end is at least the sum of the sizes of the terms of degree `order` and above in the Taylor series
// of (1 − x)^−exponent. It is not finite unless the exponent is positive, and 0 < |x| < 1.
ComplexBall binomial_tail(const ComplexBall& exponent, const ComplexBall& x, int order);

NumericMobius<ComplexBall> enclosure_of(const Mobius& map, slong precision);
NumericMobius<FloatPoint> midpoint(const NumericMobius<ComplexBall>& map);

} // namespace arcproof::transfer
