// The numbers of the language: any complex algebraic number, so that a file can compute before its own field is known.
// Most are held as sums of rational multiples of square roots of squarefree integers, which is much the faster way.
// On the line a number may also be a rational function of the file's parameter, with no pole in its interval.
#pragma once

#include "geometry/numbers/algebraic.hpp"
#include "geometry/numbers/complex.hpp"
#include "prover/language/evaluate/algebra/parametric.hpp"
#include "prover/language/evaluate/algebra/terms.hpp"
#include "prover/language/limits.hpp"

namespace arcproof::language {

// √−d is i·√d. Operations throw ValueError where they are undefined or pass a limit, and SignVaries where they need
// the sign of a function that is 0 for some value of the parameter.
class Surd {
public:
    Surd() = default;
    Surd(const Real& value);
    Surd(int value) : Surd(Real(value)) {}
    explicit Surd(const Complex& value);
    explicit Surd(const RealAlgebraic& real, const RealAlgebraic& imaginary = 0);

    static Surd root(std::int64_t squarefree);
    static Surd i() { return root(-1); }
    static Surd from_decimal(std::string_view digits); // "12", "0.635"

    // The sum of roots, by radicand; 1 marks the rational part. It is empty for 0, and if the number is not held so.
    const Terms<std::int64_t, Real>& terms() const { return terms_; }
    bool is_zero() const { return terms_.empty() && is_sum_of_roots(); }
    bool is_real() const { return parts_ ? parts_->im.is_zero() : terms_.empty() || terms_[0].first > 0; }
    bool is_single_root() const {
        return terms_.size() <= 1 && is_sum_of_roots();
    } // s·√d, where s may be 0 and d may be 1
    bool is_parametric() const { return !function_.is_zero(); }
    bool has_sign() const { return !has_zero(function_); } // the same one for all values of the parameter
    void require_nowhere_zero(const std::string& problem) const { language::require_nowhere_zero(function_, problem); }
    Real as_real() const; // a real number or a parametric one, over a field of its own; throws DegreeTooHigh
    std::optional<Real> rational() const;
    std::optional<Real> quadratic() const; // if it is real and has at most one root
    std::optional<Real> real() const;      // in a field of its own, if it is a real constant within the limit of degree
    RealAlgebraic algebraic() const;       // of a real constant; throws DegreeTooHigh
    int sign() const;                      // of a real number
    std::size_t bits() const;              // a measure of the work that it takes to write it
    std::string str() const;

    Surd conj() const;
    Surd re() const;
    Surd im() const;
    Surd abs() const;
    Surd inverse() const;
    Surd power(const Real& exponent) const; // an integer
    Surd sqrt() const;                      // the principal root of a real number

    Surd operator-() const;
    friend Surd operator+(const Surd& a, const Surd& b);
    friend Surd operator-(const Surd& a, const Surd& b) { return a + -b; }
    friend Surd operator*(const Surd& a, const Surd& b);
    friend Surd operator/(const Surd& a, const Surd& b) { return a * b.inverse(); }
    bool operator==(const Surd& other) const;
    // An arbitrary order, for sorting.
    std::strong_ordering operator<=>(const Surd& other) const;

private:
    struct Parts {
        RealAlgebraic re, im;
    };

    bool is_sum_of_roots() const { return !parts_ && !is_parametric(); }
    Parts parts() const;
    std::optional<Surd> sqrt_as_sum_of_roots() const;
    void add(std::int64_t radicand, Real coefficient);
    void check_size() const;
    std::int64_t splitting_radicand() const;
    Surd with_root_negated(std::int64_t radicand) const;

    Terms<std::int64_t, Real> terms_;
    std::shared_ptr<const Parts> parts_; // instead of the terms; one of the two parts is not r + s·√d
    Real function_;                      // instead of both, if it is not 0
};

// Returns what the calculation does, and turns DegreeTooHigh into a ValueError.
template <class Calculation>
auto within_degree(Calculation calculation) {
    try {
        return calculation();
    } catch (const DegreeTooHigh& error) {
        throw ValueError(error.what());
    }
}

// Throws ValueError if the number passes limit::number_bits.
void check_size(const Real& number);

} // namespace arcproof::language
