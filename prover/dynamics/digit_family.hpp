// Sets of digits in the form in which a person writes them: an offset such as m + n*i, and a condition on its
// variables.
#pragma once

#include <string>
#include <vector>

#include "geometry/solver/digit_set.hpp"

namespace arcproof {

// The coordinates of a digit, where they fit in machine words.
using Site = std::array<std::int64_t, 2>;

// Digits of one family, by their coordinates. The sets are disjoint.
using DigitSets = std::vector<DigitSet>;

// The comparison `left OP right`, or the chain `least <= left <= right`. The left side stands as |left| if `absolute`
// is set, and as `left mod modulus` if the modulus is not 0.
struct Relation {
    enum class Op { AtMost, AtLeast, Equal, Unequal };

    Affine left;
    Op op = Op::AtLeast;
    Affine right;
    std::optional<Affine> least{}; // with AtMost only
    bool absolute = false;
    Real modulus = 0;
};

using Clause = std::vector<Relation>; // at least one of them holds

// The values of `offset` over the integers that meet every clause. Only the first `arity` variables are used.
struct DigitFamily {
    int arity = 0;
    Offset offset;
    std::vector<Clause> condition{};
};

// Relations that all hold exactly where every function is >= 0, with lower and upper bounds paired up.
// The coefficients are integers.
std::vector<Relation> relations_of(std::vector<Affine> non_negative);

// Holds at the integers where not all of the relations do.
Clause negation(const std::vector<Relation>& relations);

// The digits frame.at(v), for v in the set. Exact, but not always short.
DigitFamily family_of(const DigitSet& set, const Offset& frame);

// Whether v is a member.
bool holds(const DigitSet& set, const Index& v);
bool holds(const DigitSets& sets, const Site& v);

// The v with offset.along(v) = x that uses only the first `arity` steps, if there is one. They must be independent.
std::optional<Index> coordinates(const Complex& x, const Offset& offset, int arity);

inline bool is_integral(const std::optional<Index>& v) { return v && (*v)[0].is_integer() && (*v)[1].is_integer(); }

// Whether each value of `other` is a value that `offset` takes with its first `arity` variables.
bool spans(const Offset& offset, const Offset& other, int arity);

} // namespace arcproof
