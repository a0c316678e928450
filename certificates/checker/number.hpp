// The certificate's field. A Number is a + b√−d in the plane, and a + b√d or a polynomial in θ on the line.
// With a parameter, it may also be a rational function whose coefficients are such numbers.
// On the line every number is real: conj and re do nothing, and im and omega are 0. So one set of formulas serves both.
#pragma once

#include "pool.hpp"
#include "rational.hpp"
#include "root_field.hpp"

#include <optional>

namespace arcproof::checker {

// The space of the running check.
inline thread_local constinit bool in_plane = true;
inline thread_local Rational radicand = 1;               // d
inline thread_local std::optional<RootField> root_field; // then d is 1

// A polynomial in θ that is not constant, and whose value has been shown not to be 0.
struct RootNumber {
    Polynomial polynomial;
    int sign;
};

struct RationalFunction;

// Nothing, or a shared RootNumber or RationalFunction. Most numbers need neither, so this is one word and quick to
// copy.
class Symbolic {
public:
    Symbolic() = default;
    explicit Symbolic(RootNumber value);
    explicit Symbolic(RationalFunction value);
    Symbolic(const Symbolic& other) : held_(other.held_) {
        if (held_) share();
    }
    Symbolic(Symbolic&& other) noexcept : held_(std::exchange(other.held_, nullptr)) {}
    Symbolic& operator=(Symbolic other) noexcept {
        std::swap(held_, other.held_);
        return *this;
    }
    ~Symbolic() {
        if (held_) release();
    }

    explicit operator bool() const { return held_ != nullptr; }

private:
    friend struct Number;
    struct Held;

    // Out of line, so that copying and destroying stay small enough to be inlined.
    [[gnu::noinline]] void share() const;
    [[gnu::noinline]] void release() const;

    Held* held_ = nullptr;
};

struct Number {
    Rational a, b;
    Symbolic symbolic; // if there is one, it is the number, and a and b are 0

    Number(long integer = 0) : a(integer) {}
    Number(Rational rational) : a(std::move(rational)) {}
    Number(Rational rational, Rational root) : a(std::move(rational)), b(std::move(root)) {}
    explicit Number(Symbolic value) : symbolic(std::move(value)) {}
    explicit Number(Polynomial in_theta); // of a lower degree than the field's
    // Each is null unless the number is of that kind.
    const RootNumber* in_root() const;
    const RationalFunction* in_parameter() const;
    // With a parameter, each of these two is about all its values, so neither is the negation of the other.
    bool is_nonzero() const;
    bool is_zero() const { return a.is_zero() && is_rational(); }
    bool is_one() const { return a == 1 && is_rational(); } // as it is written
    // Whether it is written as a rational. If the polynomial of θ is reducible, a number that is not may still be one.
    bool is_rational() const { return b.is_zero() && !symbolic; }
    // These two are about the value, however it is written.
    bool is_integer() const;
    bool operator==(const Number& other) const {
        return symbolic || other.symbolic ? equals_symbolic(other) : a == other.a && b == other.b;
    }

private:
    bool equals_symbolic(const Number& other) const;
};

// For operands that are not both rational. They are out of line, so that the usual case stays small.
[[gnu::noinline]] Number irrational_sum(const Number& x, const Number& y);
[[gnu::noinline]] Number irrational_product(const Number& x, const Number& y);
[[gnu::noinline]] std::strong_ordering irrational_order(const Number& x, const Number& y);
[[gnu::noinline]] Number symbolic_negative(const Number& x);

inline Number operator+(const Number& x, const Number& y) {
    return x.is_rational() && y.is_rational() ? Number(x.a + y.a) : irrational_sum(x, y);
}
inline Number operator*(const Number& x, const Number& y) {
    return x.is_rational() && y.is_rational() ? Number(x.a * y.a) : irrational_product(x, y);
}
inline Number operator-(const Number& x) { return x.symbolic ? symbolic_negative(x) : Number(-x.a, -x.b); }
Number operator-(const Number& x, const Number& y);
Number operator/(const Number& x, const Number& y);

Number omega();
Number conj(const Number& z);
Number re(const Number& z); // x, for z = x + yω
Number im(const Number& z); // y
Number norm(const Number& z);

// For real numbers only.
inline std::strong_ordering operator<=>(const Number& x, const Number& y) {
    return x.is_rational() && y.is_rational() ? x.a <=> y.a : irrational_order(x, y);
}
Rational floor(const Number& x);

std::string text(const Number& z); // as in the .cf language
std::size_t hash_of_irrational(const Number& z);
inline std::size_t hash(const Number& z) {
    return z.is_zero() ? 0 : z.is_rational() ? hash(z.a) : hash_of_irrational(z);
}

} // namespace arcproof::checker
