// Rational functions of atoms, such as π or log 2, with algebraic coefficients. This is the algebra alone:
// TranscendentalField says what the atoms are.
#pragma once

#include <functional>
#include <map>

#include "prover/language/evaluate/algebra/surd.hpp"

namespace arcproof::expand {

// A quotient of two sums of terms. Atoms are numbered, and their exponents are rational. The denominator is 1 if it
// divides the numerator, but other common factors stay. Operations throw language::ValueError or DegreeTooHigh if a
// result is too long, and report their work to the ArithmeticMeter.
class Symbolic {
public:
    using Exponents = std::vector<Real>; // by atom; the last is not 0

    struct Term {
        language::Surd coefficient;
        Exponents exponents{};
    };

    Symbolic(const Term& term);
    Symbolic(const language::Surd& constant) : Symbolic(Term{constant}) {}
    Symbolic(const Real& constant) : Symbolic(Term{constant}) {}
    Symbolic(int constant = 0) : Symbolic(Term{constant}) {}
    static Symbolic atom(std::size_t index, const Real& exponent = 1);

    bool is_zero() const { return above_.empty(); }
    bool is_sum() const { return below_.size() == 1; } // whether the denominator is 1
    std::vector<Term> numerator() const { return terms_of(above_); }
    std::vector<Term> denominator() const { return terms_of(below_); }
    std::optional<Term> single_term() const;
    std::optional<language::Surd> constant() const;
    std::optional<Real> rational() const;
    bool has_atom(std::size_t index) const;

    Symbolic power(const Real& exponent) const; // an integer
    // One of the two square roots, if this is the square of a quotient whose leading coefficients have real squares.
    std::optional<Symbolic> square_root() const;
    // With each term of the numerator and of the denominator replaced.
    Symbolic substituted(const std::function<Symbolic(Term)>& value) const;

    Symbolic operator-() const { return *this * -1; }
    friend Symbolic operator+(const Symbolic& x, const Symbolic& y);
    friend Symbolic operator-(const Symbolic& x, const Symbolic& y) { return x + -y; }
    friend Symbolic operator*(const Symbolic& x, const Symbolic& y);
    friend Symbolic operator/(const Symbolic& x, const Symbolic& y);

private:
    // Lexicographic, so that the leading term of a product is the product of the leading terms.
    struct Order {
        bool operator()(const Exponents& a, const Exponents& b) const;
    };
    using Sum = std::map<Exponents, language::Surd, Order>; // no coefficient is 0

    Symbolic(Sum above, Sum below);
    static std::vector<Term> terms_of(const Sum& sum);
    static Term leading_term(const Sum& sum) { return {sum.rbegin()->second, sum.rbegin()->first}; }
    static void add_multiple(Sum& sum, const Term& factor, const Sum& other);
    static Sum product(const Sum& a, const Sum& b);
    static std::optional<Sum> exact_quotient(Sum dividend, const Sum& divisor);
    static std::optional<Sum> exact_root(Sum square);

    Sum above_, below_;
};

// The exponents of a·b^times.
Symbolic::Exponents exponents_of_product(Symbolic::Exponents a, const Symbolic::Exponents& b, const Real& times = 1);

} // namespace arcproof::expand
