// Polynomials in x = Re z, y = Im z and the integer variables m and n, with complex coefficients.
#pragma once

#include "prover/language/evaluate/algebra/surd.hpp"

namespace arcproof::language {

// The exponents are the hexadecimal digits, so that monomials multiply by adding.
using Monomial = unsigned;

namespace monomial {
constexpr Monomial one = 0, x = 0x1, y = 0x10, m = 0x100, n = 0x1000;
} // namespace monomial

class Polynomial {
public:
    Polynomial() = default;
    Polynomial(Surd coefficient, Monomial monomial = monomial::one) {
        add_term(terms_, monomial, std::move(coefficient));
    }

    Surd operator[](Monomial monomial) const { return coefficient_of(terms_, monomial); }
    bool is_zero() const { return terms_.empty(); }
    bool is_constant() const { return degree() == 0; }
    bool is_real() const;
    bool is_parametric() const;
    bool has_z() const;
    bool has_variables() const;
    int degree() const;
    Polynomial without_variables() const; // at m = n = 0
    Polynomial conj() const;

    Polynomial operator-() const;
    friend Polynomial operator+(const Polynomial& a, const Polynomial& b);
    friend Polynomial operator-(const Polynomial& a, const Polynomial& b) { return a + -b; }
    friend Polynomial operator*(const Polynomial& a, const Polynomial& b); // throws ValueError past degree 4
    bool operator==(const Polynomial&) const = default;
    // An arbitrary total order, for sorting.
    std::strong_ordering operator<=>(const Polynomial& other) const { return order_of(terms_, other.terms_); }

private:
    Terms<Monomial, Surd> terms_;
};

} // namespace arcproof::language
