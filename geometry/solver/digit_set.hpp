// Parts of Z² of the form base + s·step[0] + t·step[1], and the ways to split them.
#pragma once

#include "geometry/shapes/box.hpp"

namespace arcproof {

// The default is all of Z². `axis` is 0 for s and 1 for t.
struct DigitSet {
    Index base{0, 0};
    std::array<Index, 2> step{Index{1, 0}, Index{0, 1}};
    std::array<Range, 2> range{}; // of s and t: all integers, or from 0 to an end that may be infinite

    bool is_two_sided(int axis) const { return !range[axis].lo; }
    bool is_single(int axis) const { return range[axis].hi && range[axis].hi->is_zero(); }
    Index at(const Real& s, const Real& t) const;
    // Of function(v) + x, for v in the set and x in `start`.
    [[gnu::noinline]] Range range_of(const Affine& function, const Range& start = Range::point(0)) const;

    // Each returns parts that cover the set exactly once; docs/certificates.md gives the preconditions.
    std::vector<DigitSet> halves(int axis) const;
    std::vector<DigitSet> cut(int axis, const Real& at) const;
    std::vector<DigitSet> residues(int axis, std::int64_t modulus) const;
    std::vector<DigitSet> cones() const;
    DigitSet cut_part(int axis, const Real& at, std::size_t part) const; // cut(axis, at)[part]
};

} // namespace arcproof
