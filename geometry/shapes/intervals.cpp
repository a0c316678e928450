#include "geometry/shapes/intervals.hpp"

#include <set>

#include "geometry/budget.hpp"

namespace arcproof {
namespace {

std::set<Real> roots_of(const Shape& shape, const Space& space) {
    std::set<Real> roots;
    for (const Form& f : shape.forms()) {
        if (f.is_line()) {
            if (!f.is_constant()) roots.insert(-f.c / f.p);
            continue;
        }
        const Real discriminant = f.p * f.p - f.a * f.c * 4;
        if (discriminant.sign() < 0) continue;
        const auto root = discriminant.sqrt(space.d);
        if (!root) throw Undecided("an end point lies outside the field of the file");
        for (const Real& signed_root : {-*root, *root}) roots.insert((signed_root - f.p) / (f.a * 2));
    }
    return roots;
}

Real point_inside(const Range& range) {
    if (range.is_bounded()) return (*range.lo + *range.hi) / 2;
    return range.lo ? *range.lo + 1 : range.hi ? *range.hi - 1 : 0;
}

} // namespace

std::vector<Range> intervals_of(const Shape& shape, const Space& space) {
    std::vector<Range> gaps(1);
    for (const Real& root : roots_of(shape, space)) {
        gaps.back().hi = root;
        gaps.push_back({root, std::nullopt});
    }
    std::vector<Range> intervals;
    for (const Range& gap : gaps) {
        if (!shape.contains(point_inside(gap)).value()) continue;
        if (!intervals.empty() && intervals.back().hi == gap.lo) {
            intervals.back().hi = gap.hi;
        } else {
            intervals.push_back(gap);
        }
    }
    return intervals;
}

} // namespace arcproof
