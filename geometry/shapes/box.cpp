#include "geometry/shapes/box.hpp"

#include "geometry/numbers/words.hpp"

namespace arcproof {
namespace {

using End = std::optional<Real>;

} // namespace

Range operator+(const Range& a, const Range& b) {
    return {a.lo && b.lo ? End(*a.lo + *b.lo) : End(), a.hi && b.hi ? End(*a.hi + *b.hi) : End()};
}

Range operator*(const Real& factor, const Range& range) {
    if (factor.is_zero()) return Range::point(0);
    const auto scaled = [&](const End& end) { return end ? End(*end * factor) : End(); };
    return factor.sign() > 0 ? Range{scaled(range.lo), scaled(range.hi)} : Range{scaled(range.hi), scaled(range.lo)};
}

Range hull(const Range& a, const Range& b) {
    return {a.lo && b.lo ? End(std::min(*a.lo, *b.lo)) : End(), a.hi && b.hi ? End(std::max(*a.hi, *b.hi)) : End()};
}

Box Box::square(const Real& radius, const Space& space) {
    const Range side{-radius, radius};
    return {side, space.line ? Range::point(0) : side};
}

std::vector<Form> Box::sides(const Space& space) const {
    std::vector<Form> out{{0, 1, 0, -*x.lo}, {0, -1, 0, *x.hi}};
    if (!space.line) out.insert(out.end(), {{0, 0, 1, -*y.lo}, {0, 0, -1, *y.hi}});
    return out;
}

std::vector<Complex> Box::corners(const Space& space) const {
    const std::int64_t d = space.stretch();
    return {{*x.lo, *y.lo, d}, {*x.hi, *y.lo, d}, {*x.hi, *y.hi, d}, {*x.lo, *y.hi, d}};
}

Range quadratic_range(const Real& a, const Real& b, const Range& x) {
    if (a.is_zero()) return b * x;
    const auto value = [&](const Real& at) {
        return in_words<WordFraction>([](const auto& s, const auto& t, const auto& u) { return (s * u + t) * u; }, a, b,
                                      at);
    };
    // One end of the range is taken nearest to the vertex, and the other at an end of x.
    const bool opens_up = a.sign() > 0;
    const End at_lo = x.lo ? End(value(*x.lo)) : End();
    const End at_hi = x.hi ? End(value(*x.hi)) : End();
    const Real vertex = b / (a * -2);
    End nearest = x.lo && vertex < *x.lo ? at_lo : x.hi && *x.hi < vertex ? at_hi : value(vertex);
    End farthest;
    if (x.is_bounded()) farthest = opens_up ? std::max(*at_lo, *at_hi) : std::min(*at_lo, *at_hi);
    return opens_up ? Range{std::move(nearest), std::move(farthest)} : Range{std::move(farthest), std::move(nearest)};
}

Range range_of(const Form& form, const Box& box, const Space& space) {
    return quadratic_range(form.a, form.p, box.x) + quadratic_range(form.a * space.stretch(), form.q, box.y) +
           Range::point(form.c);
}

} // namespace arcproof
