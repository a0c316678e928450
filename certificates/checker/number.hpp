// The certificate's field. A Number is a + b√−d in the plane, and a + b√d on the line.
// On the line every number is real: conj and re do nothing, and im and omega are 0. So one set of formulas serves both.
#pragma once

#include "pool.hpp"
#include "rational.hpp"

namespace arcproof::checker {

// The space of the running check.
inline thread_local constinit bool in_plane = true;
inline thread_local Rational radicand = 1; // d

struct Number {
    Rational a, b;

    Number(long integer = 0) : a(integer) {}
    Number(Rational rational, Rational root = 0) : a(std::move(rational)), b(std::move(root)) {}
    bool is_zero() const { return a.is_zero() && b.is_zero(); }
    bool is_rational() const { return b.is_zero(); }
    bool is_integer() const { return is_rational() && a.is_integer(); }
    bool operator==(const Number&) const = default;
};

Number operator+(const Number& x, const Number& y);
Number operator-(const Number& x);
Number operator-(const Number& x, const Number& y);
Number operator*(const Number& x, const Number& y);
Number operator/(const Number& x, const Number& y);

Number omega();
Number conj(const Number& z);
Number re(const Number& z); // x, for z = x + yω
Number im(const Number& z); // y
Number norm(const Number& z);

// For real numbers only.
std::strong_ordering operator<=>(const Number& x, const Number& y);
Rational floor(const Number& x);

std::string text(const Number& z); // as in the .cf language
inline std::size_t hash(const Number& z) { return z.is_rational() ? hash(z.a) : hash_all(z.a, z.b); }

} // namespace arcproof::checker
