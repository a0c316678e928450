#include "geometry/solver/digit_set.hpp"

namespace arcproof {
namespace {

[[gnu::flatten]] Index moved(const Index& from, const Real& times, const Index& step) {
    return {from[0] + times * step[0], from[1] + times * step[1]};
}

} // namespace

Index DigitSet::at(const Real& s, const Real& t) const { return moved(moved(base, s, step[0]), t, step[1]); }

[[gnu::flatten]] Range DigitSet::range_of(const Affine& function, const Range& start) const {
    const Real at_base = function.at(base);
    Range out;
    if (start.lo) out.lo = *start.lo + at_base;
    if (start.hi) out.hi = *start.hi + at_base;
    for (const int axis : {0, 1}) {
        if (is_single(axis)) continue;
        const Real slope = function.along(step[axis]);
        if (slope.is_zero()) continue;
        if (is_two_sided(axis)) return {};
        std::optional<Real>& end = slope.sign() > 0 ? out.hi : out.lo;
        if (!range[axis].hi) end.reset();
        if (end) *end += slope * *range[axis].hi;
    }
    return out;
}

std::vector<DigitSet> DigitSet::halves(int axis) const {
    std::vector<DigitSet> parts(2, *this);
    parts[0].range[axis].lo = parts[1].range[axis].lo = 0;
    parts[1].base = moved(base, -1, step[axis]);
    parts[1].step[axis] = moved({}, -1, step[axis]);
    return parts;
}

DigitSet DigitSet::cut_part(int axis, const Real& at, std::size_t part) const {
    DigitSet out = *this;
    if (part == 0) {
        out.range[axis].hi = at - 1;
    } else {
        out.base = moved(base, at, step[axis]);
        if (range[axis].hi) *out.range[axis].hi -= at;
    }
    return out;
}

std::vector<DigitSet> DigitSet::cut(int axis, const Real& at) const {
    std::vector<DigitSet> parts;
    parts.reserve(2);
    for (const std::size_t part : {0, 1}) parts.push_back(cut_part(axis, at, part));
    return parts;
}

std::vector<DigitSet> DigitSet::residues(int axis, std::int64_t modulus) const {
    std::vector<DigitSet> parts;
    for (std::int64_t residue = 0; residue < modulus; ++residue) {
        DigitSet& part = parts.emplace_back(*this);
        part.base = moved(base, residue, step[axis]);
        part.step[axis] = moved({}, modulus, step[axis]);
        if (range[axis].hi) part.range[axis].hi = ((*range[axis].hi - residue) / modulus).floor();
    }
    return parts;
}

std::vector<DigitSet> DigitSet::cones() const {
    std::vector<DigitSet> parts(2, *this);
    parts[0].step[1] = parts[1].step[0] = moved(step[0], 1, step[1]);
    parts[1].base = moved(base, 1, step[1]);
    return parts;
}

} // namespace arcproof
