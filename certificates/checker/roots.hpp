// Polynomials whose coefficients are real numbers of the certificate's field, and their real roots, by Sturm's theorem.
#pragma once

#include "number.hpp"

#include <vector>

namespace arcproof::checker {

// From the constant term up to a last one that is not 0. None depends on the parameter.
using Coefficients = std::vector<Number>;

Coefficients trimmed(Coefficients p); // without zeros at the end
Coefficients operator+(Coefficients p, const Coefficients& q);
Coefficients operator*(const Coefficients& p, const Coefficients& q);
Number value_at(const Coefficients& p, const Number& x);
// Returns the quotient by a polynomial other than 0, and leaves the remainder in p.
Coefficients divide(Coefficients& p, const Coefficients& divisor);
Coefficients common_factor(Coefficients p, Coefficients q); // the greatest; p is not 0
std::string text_in(const Coefficients& p, const std::string& variable);

// Counts the distinct roots of a polynomial other than 0.
class RootCounter {
public:
    explicit RootCounter(const Coefficients& p);
    // Those x with low < x <= high, for low <= high.
    int count(const Number& low, const Number& high) const { return sign_changes(low) - sign_changes(high); }

private:
    int sign_changes(const Number& x) const;

    std::vector<Coefficients> chain_;
};

// The only root of a polynomial with low < root <= high.
class Root {
public:
    Root(Coefficients polynomial, Rational low, Rational high);

    const Coefficients& polynomial() const { return polynomial_; }
    const Rational& low() const { return low_; }
    const Rational& high() const { return high_; }
    void bisect();
    bool is_root_of(const Coefficients& p) const;
    std::strong_ordering compare(const Number& x) const; // root <=> x
    std::string definition() const;                      // in the .cf language

private:
    Coefficients polynomial_;
    RootCounter counter_;
    Rational low_, high_;
};

} // namespace arcproof::checker
