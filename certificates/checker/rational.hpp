// Exact rationals: two machine words where the value fits, and GMP where it does not.
// A value is always reduced, and is held in words whenever it can be, so each has one representation.
#pragma once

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

    mpq_class exact() const;
    bool is_zero() const { return bottom_ == 1 && top_.word == 0; }
    bool is_integer() const { return bottom_ == 1 || (is_big() && exact().get_den() == 1); }
    Rational denominator() const { return is_big() ? Rational(mpq_class(exact().get_den())) : bottom_; }

    friend Rational operator+(const Rational& x, const Rational& y);
    friend Rational operator*(const Rational& x, const Rational& y);
    friend Rational operator-(const Rational& x);
    friend Rational inverse(const Rational& x); // x is not 0
    friend Rational floor(const Rational& x);
    friend bool operator==(const Rational& x, const Rational& y);
    friend std::strong_ordering operator<=>(const Rational& x, const Rational& y);
    friend std::size_t hash(const Rational& x);

private:
    struct Big;
    union Top {
        long word;
        Big* big; // if bottom_ is 0
    };

    Rational(long top, long bottom) : top_{top}, bottom_(bottom) {}
    bool is_big() const { return bottom_ == 0; }
    // Out of line, so that copying and destroying stay small enough to be inlined.
    [[gnu::noinline]] void share() const;
    [[gnu::noinline]] void release() const;

    Top top_;
    long bottom_ = 1;
};

inline Rational operator-(const Rational& x, const Rational& y) { return x + -y; }
inline Rational operator/(const Rational& x, const Rational& y) { return x * inverse(y); }

} // namespace arcproof::checker
