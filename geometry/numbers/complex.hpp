// Points of the plane Q(√−d) or of the line, and affine functions of two integer variables.
#pragma once

#include <algorithm>
#include <array>

#include "geometry/numbers/real.hpp"

namespace arcproof {

class Parameter;

// The plane, with coordinates in Q(√−d); or the line, with coordinates in one real number field.
struct Space {
    bool line = false;
    // On the line the field is Q(√d), where d = 1 stands for Q, unless there is a general field. Then d is 1.
    std::int64_t d = 1;
    FieldHandle general_field{};
    // On the line, coordinates may also be rational functions of this, with coefficients in the field.
    std::shared_ptr<const Parameter> parameter{};

    static Space line_over(const FieldHandle& field);

    // The d in |z|² = x² + d·y².
    std::int64_t stretch() const { return line ? 1 : d; }
    // The field of the coordinates x and y, which is Q in the plane.
    FieldHandle real_field() const;
    int degree() const; // of that field
    // The root >= 0 of a number of that field, if it lies in the field.
    std::optional<Real> sqrt(const Real& x) const;
    bool operator==(const Space& other) const;
};

// x + y·√−d. On the line, y is 0. While y is 0, d may be left at 1. Otherwise operands must agree on it, or the
// operation throws std::domain_error.
struct Complex {
    Real x, y;
    std::int64_t d = 1;

    Complex() = default;
    Complex(Real real) : x(std::move(real)) {}
    Complex(int real) : x(real) {}
    Complex(Real real, Real imaginary, std::int64_t field) : x(std::move(real)), y(std::move(imaginary)), d(field) {}

    bool is_zero() const { return x.is_zero() && y.is_zero(); }
    Complex conj() const { return {x, -y, d}; }
    Real norm() const; // |z|²
    std::size_t hash() const { return hash_combine(x.hash() * 0x100000001B3ULL, y.hash()); }
    std::string str() const; // in the .cf language: "3/4 - 1/2*i", "1/2 + 1/2*sqrt(-3)"

    // The d of a result.
    static std::int64_t common_d(const Complex& a, const Complex& b) { return a.d == b.d ? a.d : differing_d(a, b); }
    Complex operator-() const { return {-x, -y, d}; }
    friend Complex operator+(const Complex& a, const Complex& b) { return {a.x + b.x, a.y + b.y, common_d(a, b)}; }
    friend Complex operator-(const Complex& a, const Complex& b) { return {a.x - b.x, a.y - b.y, common_d(a, b)}; }
    friend bool operator==(const Complex& a, const Complex& b) { return a.x == b.x && a.y == b.y; }

private:
    static std::int64_t differing_d(const Complex& a, const Complex& b);
};

Complex operator*(const Complex& a, const Complex& b);
Complex operator/(const Complex& a, const Complex& b);

// Values of the variables (m, n).
using Index = std::array<Real, 2>;

// c + m·dm + n·dn.
struct Affine {
    Real c, dm, dn;

    bool is_constant() const { return dm.is_zero() && dn.is_zero(); }
    [[gnu::noinline]] Real along(const Index& v) const;
    Real at(const Index& v) const;
    // With the variables replaced by affine functions.
    Affine after(const std::array<Affine, 2>& v) const;
    std::size_t hash() const { return hash_combine(hash_combine(c.hash(), dm.hash() * 8191), dn.hash()); }
    Affine operator-() const { return {-c, -dm, -dn}; }
    bool operator==(const Affine&) const = default;
};

// base + m·p + n·q.
struct Offset {
    Complex base, p, q;

    Offset() = default;
    Offset(Complex constant) : base(std::move(constant)) {}
    Offset(Complex constant, Complex per_m, Complex per_n)
        : base(std::move(constant)), p(std::move(per_m)), q(std::move(per_n)) {}

    bool is_constant() const { return p.is_zero() && q.is_zero(); }
    Complex along(const Index& v) const;
    Complex at(const Index& v) const { return base + along(v); }
    Offset after(const std::array<Affine, 2>& v) const;
    std::size_t hash() const {
        return is_constant() ? base.hash() : hash_combine(hash_combine(base.hash(), p.hash() * 8191), q.hash());
    }
    Offset operator-() const { return {-base, -p, -q}; }
    friend Offset operator+(const Offset& a, const Offset& b) { return {a.base + b.base, a.p + b.p, a.q + b.q}; }
    bool operator==(const Offset&) const = default;
};

} // namespace arcproof
