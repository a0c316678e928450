// The numbers of the language: sums of rational multiples of square roots of squarefree integers.
// They form a field that holds every Q(√d), so a file can compute before its own field is known.
#pragma once

#include "geometry/numbers/complex.hpp"
#include "prover/language/terms.hpp"

namespace arcproof::language {

// √−d is i·√d. Operations throw ValueError where they are undefined or pass a limit.
class Surd {
public:
    Surd() = default;
    Surd(const Real& value);
    Surd(int value) : Surd(Real(value)) {}
    explicit Surd(const Complex& value);

    static Surd root(std::int64_t squarefree);
    static Surd i() { return root(-1); }
    static Surd from_decimal(std::string_view digits); // "12", "0.635"

    // By radicand; 1 marks the rational part.
    const Terms<std::int64_t, Real>& terms() const { return terms_; }
    bool is_zero() const { return terms_.empty(); }
    bool is_real() const { return terms_.empty() || terms_[0].first > 0; }
    std::optional<Real> rational() const;
    std::optional<Real> quadratic() const; // if it is real and has at most one root
    int sign() const;                      // of a real number
    std::size_t bits() const;              // of all its coefficients
    std::string str() const;

    Surd conj() const;
    Surd re() const;
    Surd im() const;
    Surd abs() const;
    Surd inverse() const;
    Surd power(const Real& exponent) const; // an integer
    std::optional<Surd> try_sqrt() const;   // the principal root, if it is found among these numbers
    Surd sqrt() const;

    Surd operator-() const;
    friend Surd operator+(const Surd& a, const Surd& b);
    friend Surd operator-(const Surd& a, const Surd& b) { return a + -b; }
    friend Surd operator*(const Surd& a, const Surd& b);
    friend Surd operator/(const Surd& a, const Surd& b) { return a * b.inverse(); }
    bool operator==(const Surd&) const = default;
    // An arbitrary total order, for sorting.
    std::strong_ordering operator<=>(const Surd& other) const { return terms_ <=> other.terms_; }

private:
    void add(std::int64_t radicand, Real coefficient);
    void check_size() const;
    std::int64_t splitting_radicand() const;
    Surd with_root_negated(std::int64_t radicand) const;

    Terms<std::int64_t, Real> terms_;
};

// Throws ValueError if the number passes limit::number_bits.
void check_size(const Real& number);

} // namespace arcproof::language
