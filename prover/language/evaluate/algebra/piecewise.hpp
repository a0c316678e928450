// Expressions in z and the integer variables: quotients of sums of roots of polynomials, defined by cases.
#pragma once

#include "certificates/statement.hpp"
#include "prover/language/evaluate/algebra/polynomial.hpp"

namespace arcproof::language {

// A sum of terms factor·√radicand. For all values of the variables, each radicand is positive almost everywhere.
struct RootSum {
    RootSum() = default;
    RootSum(Polynomial factor, const Polynomial& radicand = Surd(1)) { add_term(terms, radicand, std::move(factor)); }

    std::optional<Polynomial> polynomial() const; // if it has no root
    std::optional<Surd> constant() const;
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

    bool is_real() const { return above.is_real() && (!below || below->is_real()); } // as it is written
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
struct Piecewise {
    // A Maximum or Minimum is that of all its cases' values, guards or not: |t| is max(t, −t).
    enum class Kind { Single, Maximum, Minimum, Other };

    Piecewise(Polynomial polynomial) : cases{{.value = {RootSum(std::move(polynomial))}}} {}
    Piecewise(std::vector<Case> all_cases, Kind known_kind);

    std::optional<Polynomial> polynomial() const; // if it is just that
    std::optional<Surd> constant() const;
    // Whether it depends on the parameter, and neither on z nor on the variables. Then every value and guard is a
    // number.
    bool is_parametric_number() const;
    // Throws SignVaries if the value of the parameter decides between its cases, as it does for |α − 1/2|.
    void require_one_case() const;

    Piecewise conj() const;
    Piecewise re() const;
    Piecewise im() const;
    Piecewise abs() const;
    Piecewise inverse() const;
    Piecewise power(const Real& exponent) const;
    Piecewise operator-() const;
    friend Piecewise operator+(const Piecewise& a, const Piecewise& b);
    friend Piecewise operator-(const Piecewise& a, const Piecewise& b) { return a + -b; }
    friend Piecewise operator*(const Piecewise& a, const Piecewise& b);

    std::vector<Case> cases;
    Kind kind = Kind::Single;
};

// Throws ValueError past limit::cases.
void check_cases(const Real& count);

} // namespace arcproof::language
