// Polynomials with rational coefficients: FLINT's fmpq_poly as a value type.
#pragma once

#include <vector>

#include "geometry/numbers/arb.hpp"

#include <flint/fmpq_poly.h>
#include <flint/fmpz_poly.h>

namespace arcproof {

class RationalPolynomial {
public:
    RationalPolynomial() {
        clean_flint_at_thread_exit();
        fmpq_poly_init(value_);
    }
    // The coefficients are rational, and start with the constant term.
    explicit RationalPolynomial(const std::vector<Real>& coefficients);
    RationalPolynomial(const RationalPolynomial& other) : RationalPolynomial() { fmpq_poly_set(value_, other.value_); }
    RationalPolynomial(RationalPolynomial&& other) noexcept : RationalPolynomial() {
        fmpq_poly_swap(value_, other.value_);
    }
    RationalPolynomial& operator=(RationalPolynomial other) noexcept {
        fmpq_poly_swap(value_, other.value_);
        return *this;
    }
    ~RationalPolynomial() { fmpq_poly_clear(value_); }

    // The minimal polynomial of cos(π/q), for q >= 1.
    static RationalPolynomial of_cosine(std::int64_t q);
    // The monic polynomial whose roots' j-th powers have the sum sums[j]. Its degree, sums[0], is the last j.
    static RationalPolynomial from_power_sums(const std::vector<Real>& sums);

    int degree() const { return static_cast<int>(fmpq_poly_degree(value_)); } // −1 for the polynomial 0
    Real operator[](int power) const;
    std::vector<Real> coefficients() const;
    Real denominator() const; // the least common one
    std::size_t bits() const; // of that denominator or the longest numerator over it
    std::size_t hash() const;

    RationalPolynomial derivative() const;
    RationalPolynomial primitive() const; // the multiple with coprime integers and a positive leading coefficient
    bool is_squarefree() const;
    std::vector<RationalPolynomial> irreducible_factors() const; // each once, and primitive
    std::vector<Real> power_sums(int count) const;               // of its roots, from the 0-th powers on
    Ball at(const Ball& x, slong precision) const;

    // Arithmetic modulo an irreducible polynomial, which does not divide a number that is inverted.
    RationalPolynomial inverse_modulo(const RationalPolynomial& modulus) const;
    RationalPolynomial after(const RationalPolynomial& inner, const RationalPolynomial& modulus) const;
    // For each target, the weights that make it a combination of the basis, as the coefficients of a polynomial.
    // The basis spans the polynomials of degree below its size, and the targets are among those.
    static std::vector<RationalPolynomial> weights(const std::vector<RationalPolynomial>& targets,
                                                   const std::vector<RationalPolynomial>& basis);

    friend RationalPolynomial operator+(const RationalPolynomial& a, const RationalPolynomial& b);
    friend RationalPolynomial operator-(const RationalPolynomial& a, const RationalPolynomial& b);
    friend RationalPolynomial operator*(const RationalPolynomial& a, const RationalPolynomial& b);
    friend RationalPolynomial operator%(const RationalPolynomial& a, const RationalPolynomial& b);
    bool operator==(const RationalPolynomial& other) const { return fmpq_poly_equal(value_, other.value_) != 0; }

private:
    fmpq_poly_t value_;
};

} // namespace arcproof
