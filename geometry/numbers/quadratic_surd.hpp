// Numbers with one square root over the exact reals: the roots of quadratics, and the places where two circles meet.
#pragma once

#include <cmath>
#include <vector>

#include "geometry/numbers/complex.hpp"

namespace arcproof {

class Ball;

// The number (a + b·√radicand)/denominator, where radicand >= 0 and denominator > 0.
//
// The root may or may not lie in the field of the four coefficients, so one number has many spellings. Any two surds
// over one field compare exactly, whatever their radicands. The denominator is kept apart so that surds with integer
// coefficients, which are much the fastest, need no fractions.
struct QuadraticSurd {
    // The number is within `error` of `value`.
    struct Estimate {
        double value, error;
    };

    Real a, b{}, radicand{}, denominator = 1;

    int sign() const;
    // The same number with the denominator 1, with b in {−1, 0, 1}, and with no root that is rational. Over the
    // rationals this spelling is unique. Comparing two numbers with the same root in this spelling is cheap.
    QuadraticSurd normalised() const;
    // The number, if it lies in the field of the space's coordinates.
    std::optional<Real> in_field(const Space& space) const;

    // This is quick, but gives nothing unless the coefficients are integers of moderate size.
    std::optional<Estimate> estimate() const;
    // This is accurate to the last place, however nearly the two terms cancel.
    double to_double() const;
    Ball ball(long precision) const;

    friend std::strong_ordering operator<=>(const QuadraticSurd& u, const QuadraticSurd& v);
    friend bool operator==(const QuadraticSurd& u, const QuadraticSurd& v) { return std::is_eq(u <=> v); }
};

// It is inline because the walk along circles spends much of its time here.
inline std::optional<QuadraticSurd::Estimate> QuadraticSurd::estimate() const {
    // A generous bound for the relative error of a few operations on doubles.
    constexpr double rounding_error = 1e-13;
    // Integers below this can be multiplied and divided as doubles without overflow or underflow.
    constexpr double largest_estimated = 1e100;

    if (!a.is_integer() || !b.is_integer() || !radicand.is_integer() || !denominator.is_integer()) return std::nullopt;
    const double first = a.to_double();
    const double second = b.to_double() * std::sqrt(radicand.to_double());
    const double below = denominator.to_double();
    const double size = std::abs(first) + std::abs(second);
    if (!(size < largest_estimated && below < largest_estimated)) return std::nullopt;
    return Estimate{(first + second) / below, rounding_error * size / below};
}

// The sign of s + t, from the signs of s and t. That of s² − t² is asked for only if they are opposite.
template <class Squares>
int sign_of_sum(int first, int second, const Squares& sign_of_squares) {
    if (first * second < 0) return first * sign_of_squares();
    return first != 0 ? first : second;
}

// The real roots of a·t² + b·t + c in increasing order, with a double root twice. A constant has none.
std::vector<QuadraticSurd> real_roots(const Real& a, const Real& b, const Real& c);

} // namespace arcproof
