// Circles and lines as vectors, and the Möbius maps that act on them.
#pragma once

#include "geometry/numbers/complex.hpp"

namespace arcproof {

// u ↦ (a·u + b)/(c·u + d), applied to conj(u) if `mirror` is set.
struct Mobius {
    Complex a = 1, b = 0, c = 0, d = 1;
    bool mirror = false;

    static Mobius translation(const Complex& t) { return {1, t, 0, 1, false}; }
    static Mobius scaling(const Complex& factor) { return {factor, 0, 0, 1, false}; }
    static Mobius conjugation() { return {1, 0, 0, 1, true}; }
    static Mobius inversion(const Complex& numerator, bool mirrored) { return {0, numerator, 1, 0, mirrored}; }

    bool is_affine() const { return c.is_zero(); }
    std::optional<Complex> apply(const Complex& u) const; // nothing at the pole
    std::optional<Complex> pole() const;                  // nothing if the map is affine
    Complex apply_linear(const Complex& u) const;         // of an affine map: M(u) − M(0)
    Mobius inverse() const;
    std::size_t hash() const;
    bool operator==(const Mobius&) const = default;
};

// outer ∘ inner, scaled so that c = 1, or c = 0 and d = 1.
Mobius operator*(const Mobius& outer, const Mobius& inner);

// f = a·|z|² + p·x + q·y + c at z = x + y·√−d. It stands for the disk or half-plane f > 0.
struct Form {
    Real a, p, q, c;

    static Form disk(const Complex& centre, const Real& squared_radius);

    bool is_line() const { return a.is_zero(); }
    bool is_constant() const { return a.is_zero() && p.is_zero() && q.is_zero(); }
    Real at(const Complex& z) const;
    Form shifted(const Complex& t) const;    // u ↦ f(u + t)
    Form pulled_back(const Mobius& m) const; // has the sign of f(m(u))
    Form image(const Mobius& m) const { return pulled_back(m.inverse()); }
    // A positive multiple: coprime integers, or with a leading ±1 if the ratios are irrational.
    Form primitive() const;
    int leading_sign() const; // of the first non-zero coefficient
    // Of a circle. The squared radius is <= 0 if the form has one sign everywhere.
    Complex centre(const Space& space) const;
    Real squared_radius(const Space& space) const;

    std::size_t hash() const;
    Form operator-() const { return {-a, -p, -q, -c}; }
    friend Form operator+(const Form& f, const Form& g) { return {f.a + g.a, f.p + g.p, f.q + g.q, f.c + g.c}; }
    friend Form operator*(const Real& k, const Form& f) { return {k * f.a, k * f.p, k * f.q, k * f.c}; }
    bool operator==(const Form&) const = default;
};

// The one form that stands for a circle, whichever side is meant: primitive, with a positive leading coefficient.
inline Form unoriented(const Form& form) { return form.leading_sign() < 0 ? -form.primitive() : form.primitive(); }

} // namespace arcproof
