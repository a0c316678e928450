// Closed intervals and boxes with exact ends, and the range of a form over them.
#pragma once

#include <vector>

#include "geometry/shapes/form.hpp"

namespace arcproof {

// A missing end is infinite, so the default is the whole line.
struct Range {
    std::optional<Real> lo, hi;

    static Range point(const Real& value) { return {value, value}; }
    bool is_bounded() const { return lo && hi; }
    // +1 if it is >= 0 throughout, otherwise -1 if it is <= 0 throughout, otherwise 0.
    int weak_sign() const { return lo && lo->sign() >= 0 ? 1 : hi && hi->sign() <= 0 ? -1 : 0; }
    bool operator==(const Range&) const = default;
};

Range operator+(const Range& a, const Range& b);
Range operator*(const Real& factor, const Range& range);
Range hull(const Range& a, const Range& b);

// In the coordinates x, y of x + y·√−d. On the line, y is the point 0.
struct Box {
    Range x, y;

    static Box whole(const Space& space) { return {{}, space.line ? Range::point(0) : Range{}}; }
    static Box point(const Complex& z) { return {Range::point(z.x), Range::point(z.y)}; }
    static Box square(const Real& radius, const Space& space); // |x|, |y| <= radius

    bool is_bounded() const { return x.is_bounded() && y.is_bounded(); }
    // Of a bounded box: the forms that are positive inside it, and its corners.
    std::vector<Form> sides(const Space& space) const;
    std::vector<Complex> corners(const Space& space) const;
    bool operator==(const Box&) const = default;
};

inline Box operator+(const Box& a, const Box& b) { return {a.x + b.x, a.y + b.y}; }
inline Box operator-(const Box& box) { return {Real(-1) * box.x, Real(-1) * box.y}; }
inline Box hull(const Box& a, const Box& b) { return {hull(a.x, b.x), hull(a.y, b.y)}; }

// Both are exact. The first is the range of a·x² + b·x.
Range quadratic_range(const Real& a, const Real& b, const Range& x);
Range range_of(const Form& form, const Box& box, const Space& space);

} // namespace arcproof
