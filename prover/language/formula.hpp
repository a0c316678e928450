// Expressions in z and the integer variables: quotients of sums of roots of polynomials, defined by cases.
#pragma once

#include "certificates/statement.hpp"
#include "prover/language/polynomial.hpp"

namespace arcproof::language {

// A sum of terms factor·√radicand. For all values of the variables, each radicand is positive almost everywhere.
struct RootSum {
    RootSum() = default;
    RootSum(Polynomial factor, const Polynomial& radicand = Surd(1)) { add_term(terms, radicand, std::move(factor)); }

    std::optional<Polynomial> polynomial() const; // if it has no root
    bool is_real() const;
    RootSum conj() const;
    RootSum operator-() const;
    friend RootSum operator+(const RootSum& a, const RootSum& b);
    friend RootSum operator*(const RootSum& a, const RootSum& b);
    bool operator==(const RootSum&) const = default;

    Terms<Polynomial, Polynomial> terms; // (radicand, factor)
};

struct Quotient {
    RootSum above;
    std::optional<RootSum> below{}; // one term, not constant, and almost nowhere 0

    Quotient with_real_denominator() const;
    bool operator==(const Quotient&) const = default;
};

// The value where all the guards hold.
struct Case {
    Quotient value;
    std::vector<RootSum> nonnegative{};
    std::vector<RegionId> conditions{};
};

// The cases cover everything, and agree where they overlap. Operations throw ValueError or Inexpressible.
struct Formula {
    // A Maximum or Minimum is that of all its cases' values, guards or not: |t| is max(t, −t).
    enum class Shape { Single, Maximum, Minimum, Other };

    Formula(Polynomial polynomial) : cases{{.value = {RootSum(std::move(polynomial))}}} {}
    Formula(std::vector<Case> all_cases, Shape known_shape);

    std::optional<Polynomial> polynomial() const; // if it is just that
    std::optional<Surd> constant() const;

    Formula conj() const;
    Formula re() const;
    Formula im() const;
    Formula abs() const;
    Formula inverse() const;
    Formula power(const Real& exponent) const;
    Formula operator-() const;
    friend Formula operator+(const Formula& a, const Formula& b);
    friend Formula operator-(const Formula& a, const Formula& b) { return a + -b; }
    friend Formula operator*(const Formula& a, const Formula& b);

    std::vector<Case> cases;
    Shape shape = Shape::Single;
};

// Throws ValueError past limit::cases.
void check_cases(const Real& count);

} // namespace arcproof::language
