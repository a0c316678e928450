// Whether two circles or lines meet, and the points where they do. Everything here is exact.
#pragma once

#include "geometry/numbers/quadratic_surd.hpp"
#include "geometry/shapes/form.hpp"

namespace arcproof {

class ComplexBall;

// The symmetric product of forms that Möbius maps keep, up to a positive factor. A form describes a true circle or
// line if and only if its product with itself is positive. For two that meet, it is the dot product of their
// gradients at a common point.
Real inversive_product(const Form& f, const Form& g, const Space& space);

// On the sphere: parallel lines are tangent, at ∞.
enum class Meeting { Apart, Tangent, Crossing, Same };

// Both forms must describe true circles or lines.
Meeting meeting(const Form& f, const Form& g, const Space& space);

// The point base + step·√radicand, where radicand >= 0. Every common point of two circles or lines can be written so.
// Points are ordered by x and then by y.
struct SurdPoint {
    Complex base, step{};
    Real radicand{};

    QuadraticSurd x() const { return {base.x, step.x, radicand}; }
    QuadraticSurd y() const { return {base.y, step.y, radicand}; }
    bool lies_on(const Form& form) const;
    ComplexBall ball(long precision) const;

    friend std::strong_ordering operator<=>(const SurdPoint& u, const SurdPoint& v);
    friend bool operator==(const SurdPoint& u, const SurdPoint& v) { return std::is_eq(u <=> v); }
};

} // namespace arcproof
