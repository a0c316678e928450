// Any real algebraic number, exactly. Unlike Real, it can be combined with a number of another field.
#pragma once

#include <span>

#include "base/context.hpp"
#include "geometry/numbers/real.hpp"

namespace arcproof {

// A result, or a step towards it, needs a number field whose degree passes NumberField::largest_degree.
class DegreeTooHigh : public Undecided {
public:
    DegreeTooHigh();
};

// It is a Real in a field that holds everything it was made from, which may be larger than the number needs.
// Arithmetic within one field is as fast as Real's. Joining two fields or taking a root takes milliseconds, and may
// throw DegreeTooHigh; an ArithmeticMeter can bound that work. Dividing by 0 throws std::domain_error.
class RealAlgebraic {
public:
    RealAlgebraic() = default;
    RealAlgebraic(Real value) : value_(std::move(value)) {}
    RealAlgebraic(int value) : value_(value) {}

    // cos(r·π), for a rational r.
    static RealAlgebraic cos_pi(const Real& r);

    const Real& real() const { return value_; } // in the number's own field
    // The same number in this field, if it lies in it.
    std::optional<Real> in(const FieldHandle& field) const;
    // The same number as r + s·√d, if it has that form with a d up to about 10^18.
    std::optional<Real> quadratic() const;

    bool is_zero() const { return value_.is_zero(); }
    int sign() const { return value_.sign(); }
    RealAlgebraic abs() const { return value_.abs(); }
    RealAlgebraic sqrt() const; // of a number >= 0
    // With coprime integer coefficients, from the constant term up to a positive last one.
    std::vector<Real> minimal_polynomial() const;
    double to_double() const { return value_.to_double(); } // for guesses and pictures only
    std::size_t hash() const;                               // alike for equal numbers, whatever their fields
    // In the .cf language, which reads it back: "1 + 2*cos(pi/7)", "1/2*sqrt(10 - 2*sqrt(5))", "root(z^3 - 2, 1, 2)".
    std::string str() const { return quadratic().value_or(value_).str(); }

    RealAlgebraic operator-() const { return -value_; }
    friend RealAlgebraic operator+(const RealAlgebraic& a, const RealAlgebraic& b);
    friend RealAlgebraic operator-(const RealAlgebraic& a, const RealAlgebraic& b) { return a + -b; }
    friend RealAlgebraic operator*(const RealAlgebraic& a, const RealAlgebraic& b);
    friend RealAlgebraic operator/(const RealAlgebraic& a, const RealAlgebraic& b);
    // Comparisons join two fields only if the numbers agree to some forty places.
    friend std::strong_ordering operator<=>(const RealAlgebraic& a, const RealAlgebraic& b);
    friend bool operator==(const RealAlgebraic& a, const RealAlgebraic& b) { return std::is_eq(a <=> b); }

private:
    Real value_;
};

// The smallest field that contains both.
FieldHandle common_field(const FieldHandle& a, const FieldHandle& b);

// The numbers as Reals of one field, which contains `base` if that is given.
struct InOneField {
    FieldHandle field;
    std::vector<Real> numbers;
};
InOneField in_one_field(std::span<const RealAlgebraic> numbers, const FieldHandle& base = nullptr);

struct IsolatedRoot;

int sign_at(const std::vector<Real>& polynomial, const RealAlgebraic& x);
int side_of(const IsolatedRoot& root, const RealAlgebraic& x); // the sign of root − x

// These take the coefficients of a polynomial other than 0, from the constant term up, and count each root once.

// All real roots, from left to right.
std::vector<RealAlgebraic> real_roots(std::span<const RealAlgebraic> coefficients);

// The roots x with low <= x <= high.
struct RootsBetween {
    std::size_t count = 0;
    std::optional<RealAlgebraic> only; // if the count is 1
};
RootsBetween roots_between(std::span<const RealAlgebraic> coefficients, const RealAlgebraic& low,
                           const RealAlgebraic& high);

} // namespace arcproof
