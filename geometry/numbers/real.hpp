// Exact real numbers, each in one real number field: rationals, r + s·√d, and polynomials in a root θ of higher degree.
// A Real may also be a rational function of a parameter; see parameter.hpp.
#pragma once

#include <bit>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <gmp.h>

namespace arcproof {

class NumberField;
class RationalPolynomial;
struct FieldElement;
struct RationalFunction;
struct Summand;
using FieldHandle = std::shared_ptr<const NumberField>;

// Small rationals live in two machine words; anything else, and any overflow, goes to GMP.
// An irrational number knows its field, and a rational belongs to every field. Within a field values are canonical,
// so equal numbers compare and hash alike. Arithmetic or ordering across two fields throws std::domain_error, even if
// one contains the other (RealAlgebraic joins them), and so does dividing by 0.
class Real {
public:
    Real() = default;
    Real(std::int64_t value) : word_{value} {
        if (value == INT64_MIN) hold_least_integer();
    }
    Real(int value) : word_{value} {}
    Real(double) = delete;
    [[gnu::noinline]] Real(std::int64_t numerator, std::int64_t denominator);
    Real(const Real& other) : word_(other.word_), den_(other.den_) {
        if (!is_small()) retain();
    }
    Real(Real&& other) noexcept : word_(other.word_), den_(other.den_) { other.den_ = 1; }
    Real& operator=(Real other) noexcept {
        std::swap(word_, other.word_);
        std::swap(den_, other.den_);
        return *this;
    }
    ~Real() {
        if (!is_small()) release();
    }

    static Real from_gmp(mpq_srcptr value);
    static Real parse(std::string_view text); // "-12" or "3/4"
    // r + s·√d, for rationals r, s and a squarefree d > 1.
    static Real quadratic(const Real& r, const Real& s, std::int64_t d);
    static Real general(FieldElement element); // for NumberField::element()
    static Real of_parameter(RationalFunction function);

    bool is_zero() const { return den_ == 1 && word_.num == 0; }
    bool is_rational() const { return is_small() || radicand() == 1; }
    bool is_integer() const { return den_ == 1 || (!is_small() && big_is_integer()); }
    [[gnu::always_inline]] int sign() const {
        return is_small() ? int{word_.num > 0} - int{word_.num < 0} : big_sign();
    }

    // A function of a parameter has no field, polynomial or coordinates. Its denominator() is 1, and its floor() throws
    // Undecided if it is not bounded.
    bool is_parametric() const { return !is_small() && radicand() < 0; }
    const RationalFunction& function() const;

    FieldHandle field() const;             // Q for a rational
    RationalPolynomial polynomial() const; // in the field's θ
    std::vector<Real> coordinates() const; // its coefficients, from the constant term to the last that is not 0
    std::vector<Summand> summands() const; // as a person would write it, in terms of the field's generators
    std::int64_t radicand() const; // d for r + s·√d, 1 for a rational, 0 in any other field, −1 if parametric
    Real rational_part() const;    // r; the radicand is not 0
    Real root_part() const;        // s; the radicand is not 0
    Real numerator() const;        // of a rational
    Real denominator() const;      // the least positive integer that clears those of the coordinates
    Real floor() const;
    Real ceil() const { return -(-*this).floor(); }
    Real abs() const { return sign() < 0 ? -*this : *this; }
    // The root that is >= 0, if it lies in Q(√d). Pass d = 1 for the rationals. Space::sqrt() serves any field.
    std::optional<Real> sqrt(std::int64_t d = 1) const;
    // A rational upper bound of the root of a number >= 0: exact if that is rational, else within a few percent.
    Real sqrt_above() const;

    // The reduced fraction of a small rational. For any other number the denominator is 0.
    struct Words {
        std::int64_t numerator, denominator;
    };
    Words words() const { return {std::bit_cast<std::int64_t>(word_), den_}; }
    // If it is an integer that fits.
    std::optional<std::int64_t> to_int() const { return den_ == 1 ? std::optional(word_.num) : std::nullopt; }
    void to_gmp(mpq_ptr out) const; // of a rational
    // For guesses and pictures only.
    double to_double() const { return den_ == 1 ? static_cast<double>(word_.num) : fraction_to_double(); }
    std::size_t bits() const; // of the longest numerator or denominator
    std::size_t hash() const { return is_small() ? static_cast<std::size_t>(word_.num) * 31 + den_ : big_hash(); }
    std::string str() const; // in the .cf language: "3/4", "-1/2 + 1/2*sqrt(5)"

    [[gnu::always_inline]] Real operator-() const {
        return is_small() ? Real(Word{-word_.num}, den_) : subtract(Real(), *this);
    }
    friend Real operator+(const Real& a, const Real& b) {
        std::int64_t r = 0;
        if (integers(a, b) && !__builtin_add_overflow(a.word_.num, b.word_.num, &r) && r != INT64_MIN)
            return {Word{r}, 1};
        return add(a, b);
    }
    friend Real operator-(const Real& a, const Real& b) {
        std::int64_t r = 0;
        if (integers(a, b) && !__builtin_sub_overflow(a.word_.num, b.word_.num, &r) && r != INT64_MIN)
            return {Word{r}, 1};
        return subtract(a, b);
    }
    friend Real operator*(const Real& a, const Real& b) {
        std::int64_t r = 0;
        if (integers(a, b) && !__builtin_mul_overflow(a.word_.num, b.word_.num, &r) && r != INT64_MIN)
            return {Word{r}, 1};
        return multiply(a, b);
    }
    friend Real operator/(const Real& a, const Real& b);
    Real& operator+=(const Real& other) { return *this = *this + other; }
    Real& operator-=(const Real& other) { return *this = *this - other; }
    Real& operator*=(const Real& other) { return *this = *this * other; }
    Real& operator/=(const Real& other) { return *this = *this / other; }

    [[gnu::always_inline]] friend bool operator==(const Real& a, const Real& b) {
        return a.den_ == b.den_ && (a.is_small() ? a.word_.num == b.word_.num : big_equal(a, b));
    }
    friend std::strong_ordering operator<=>(const Real& a, const Real& b) {
        return integers(a, b) ? a.word_.num <=> b.word_.num : compare(a, b) <=> 0;
    }

    // Of two rationals: the largest number >= 0 of which both are integer multiples.
    friend Real gcd(const Real& a, const Real& b);

private:
    struct Big;
    union Word {
        std::int64_t num; // never INT64_MIN
        const Big* big;
    };
    __extension__ using Wide = __int128;

    Real(Word word, std::int64_t den) : word_(word), den_(den) {}
    bool is_small() const { return den_ != 0; }
    static bool integers(const Real& a, const Real& b) { return a.den_ == 1 && b.den_ == 1; }
    static Real from_wide(Wide numerator, Wide denominator);
    // Out of line, so that the operations on small integers stay small enough to be inlined.
    [[gnu::noinline]] static Real add(const Real& a, const Real& b);
    [[gnu::noinline]] static Real subtract(const Real& a, const Real& b);
    [[gnu::noinline]] static Real multiply(const Real& a, const Real& b);
    [[gnu::noinline]] static int compare(const Real& a, const Real& b);
    [[gnu::noinline]] static bool big_equal(const Real& a, const Real& b);
    [[gnu::noinline]] void hold_least_integer();
    [[gnu::noinline]] void retain() const;
    [[gnu::noinline]] void release();
    [[gnu::noinline]] int big_sign() const;
    double fraction_to_double() const; // of any number but a small integer
    Real big_inverse() const;
    [[gnu::noinline]] bool big_is_integer() const;
    [[gnu::noinline]] std::size_t big_hash() const;

    Word word_{0};
    std::int64_t den_ = 1; // 0 marks a shared, immutable Big
};

Real gcd(const Real& a, const Real& b);

// A rational other than 0 times a product in the .cf language, such as "sqrt(5)" or "sqrt(2)*cos(pi/7)^2".
struct Summand {
    Real coefficient;
    std::string unit; // empty for 1
};

std::string sum_text(const std::vector<Summand>& summands); // "-1/2 + 1/2*sqrt(5)"

inline std::size_t hash_combine(std::size_t seed, std::size_t value) {
    seed = (seed ^ value) * 0x9E3779B97F4A7C15ULL;
    return seed ^ (seed >> 29U);
}

// For unordered containers of anything with a hash() member.
struct Hash {
    template <class T>
    std::size_t operator()(const T& value) const {
        return value.hash();
    }
};

} // namespace arcproof
