// Exact rationals: two machine words where the value fits, and GMP where it does not.
// A value is always reduced, and is held in words whenever it can be, so each has one representation.
#pragma once

#include <climits>
#include <compare>
#include <cstddef>
#include <gmpxx.h>
#include <string>
#include <utility>

namespace arcproof::checker {

class Rational {
public:
    Rational(long integer = 0) : top_{integer} {} // not the least long
    explicit Rational(const mpq_class& reduced);
    Rational(const Rational& other) : top_(other.top_), bottom_(other.bottom_) {
        if (is_big()) share();
    }
    Rational(Rational&& other) noexcept
        : top_(std::exchange(other.top_, {})), bottom_(std::exchange(other.bottom_, 1)) {}
    Rational& operator=(Rational other) noexcept {
        std::swap(top_, other.top_);
        std::swap(bottom_, other.bottom_);
        return *this;
    }
    ~Rational() {
        if (is_big()) release();
    }

    [[gnu::noinline]] mpq_class exact() const;
    bool is_zero() const { return bottom_ == 1 && top_.word == 0; }
    bool is_integer() const { return bottom_ == 1 || (is_big() && exact().get_den() == 1); }
    Rational denominator() const { return is_big() ? Rational(mpq_class(exact().get_den())) : bottom_; }

    // Most operands are integers in one word, so that case is inline.
    friend Rational operator+(const Rational& x, const Rational& y) {
        long word = 0;
        return are_words(x, y) && add(x.top_.word, y.top_.word, word) ? Rational(word) : sum(x, y);
    }
    friend Rational operator*(const Rational& x, const Rational& y) {
        long word = 0;
        return are_words(x, y) && multiply(x.top_.word, y.top_.word, word) ? Rational(word) : product(x, y);
    }
    friend std::strong_ordering operator<=>(const Rational& x, const Rational& y) {
        return are_words(x, y) ? x.top_.word <=> y.top_.word : order(x, y);
    }
    friend Rational operator-(const Rational& x) {
        return x.is_big() ? x.big_negative() : Rational(-x.top_.word, x.bottom_);
    }
    friend Rational inverse(const Rational& x); // x is not 0
    friend Rational floor(const Rational& x);
    friend bool operator==(const Rational& x, const Rational& y) {
        return x.bottom_ == y.bottom_ && (x.is_big() ? std::is_eq(order(x, y)) : x.top_.word == y.top_.word);
    }
    friend std::size_t hash(const Rational& x);

private:
    struct Big;
    union Top {
        long word;
        Big* big; // if bottom_ is 0
    };

    Rational(long top, long bottom) : top_{top}, bottom_(bottom) {}
    bool is_big() const { return bottom_ == 0; }
    static bool are_words(const Rational& x, const Rational& y) { return x.bottom_ == 1 && y.bottom_ == 1; }
    // These fail on overflow, and on the least long, which has no negative.
    static bool add(long x, long y, long& sum) { return !__builtin_add_overflow(x, y, &sum) && sum != LONG_MIN; }
    static bool multiply(long x, long y, long& product) {
        return !__builtin_mul_overflow(x, y, &product) && product != LONG_MIN;
    }
    [[gnu::noinline]] static Rational sum(const Rational& x, const Rational& y);
    [[gnu::noinline]] static Rational product(const Rational& x, const Rational& y);
    [[gnu::noinline]] static std::strong_ordering order(const Rational& x, const Rational& y);
    [[gnu::noinline]] Rational big_negative() const;
    // Out of line, so that copying and destroying stay small enough to be inlined.
    [[gnu::noinline]] void share() const;
    [[gnu::noinline]] void release() const;

    Top top_;
    long bottom_ = 1;
};

inline Rational operator-(const Rational& x, const Rational& y) { return x + -y; }
inline Rational operator/(const Rational& x, const Rational& y) { return x * inverse(y); }

} // namespace arcproof::checker
