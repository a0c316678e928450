// Points with one square root in their coordinates: where two circles meet, and where a form changes sign on the line.
#pragma once

#include "geometry/shapes/form.hpp"
#include "prover/tools/measure/complex_ball.hpp"

namespace arcproof::measure {

// a + b·√radicand, with radicand >= 0. The root may be rational, so a number has many spellings; all compare exactly.
struct Surd {
    Real a, b{}, radicand{};

    int sign() const;
    friend std::strong_ordering operator<=>(const Surd& u, const Surd& v);
    friend bool operator==(const Surd& u, const Surd& v) { return std::is_eq(u <=> v); }
};

// base + step·√radicand, ordered by x and then by y.
struct Point {
    Complex base, step{};
    Real radicand{};

    Surd x() const { return {base.x, step.x, radicand}; }
    Surd y() const { return {base.y, step.y, radicand}; }
    ComplexBall ball(slong precision) const;
    friend std::strong_ordering operator<=>(const Point& u, const Point& v);
    friend bool operator==(const Point& u, const Point& v) { return std::is_eq(u <=> v); }
};

int sign_at(const Form& form, const Point& point);

} // namespace arcproof::measure
