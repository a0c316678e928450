// A piecewise Möbius map G: the one description of "the map" that every tool works from.
//
// Each branch of G is z ↦ M(z) − a, for a Möbius map M and a digit a. Branches that share M come in families. Digit
// rules give a single family, whose M is the inversion S. Each `branch` statement gives a family of its own.
#pragma once

#include "certificates/statement.hpp"
#include "geometry/shapes/box.hpp"
#include "geometry/shapes/shape.hpp"

namespace arcproof {

// The branches z ↦ mobius(z) − a. That of the digit a applies at z if z is in `source` and mobius(z) − a in target(a).
struct BranchFamily {
    // These digits have this target.
    struct Entry {
        Family digits;
        Shape target;
    };

    Space space;
    Mobius mobius;
    Shape source; // a part of the domain
    std::vector<Entry> table;
    std::shared_ptr<const Regions> conditions; // holds the conditions of the entries' digits

    // Holds every digit, and maybe more. Its step p is a positive real; its step q is 0 on the line only.
    Offset lattice;
    // Around every target. It is bounded, unless the family has a single digit, which is then lattice.base.
    Box target_box;
    // The statement's rule that it comes from. Digit rules have none.
    std::optional<BranchRule> rule{};

    bool has_single_digit() const { return table.size() == 1 && table[0].digits.arity == 0; }
    // The positions in `table` of the entries that hold the digit.
    std::vector<std::size_t> entries_of(const Complex& digit) const;
    // Plainly empty if the digit is in no entry. Under digit rules, digit + target(digit) is the digit's cell.
    Shape target(const Complex& digit) const;
    // Every digit a for which a + target(a) may meet the box, and maybe a few more. The box must be bounded, unless
    // the family has a single digit.
    std::vector<Complex> digits_near(const Box& box) const;

    // The branch of this digit as one Möbius map.
    Mobius branch(const Complex& digit) const { return Mobius::translation(-digit) * mobius; }
    // The points at which it applies.
    Shape cylinder(const Complex& digit) const { return source & target(digit).image(branch(digit).inverse()); }
    // Where it takes the points of x at which it applies.
    Shape image(const Complex& digit, const Shape& x) const {
        return (x & source).image(branch(digit)) & target(digit);
    }
};

// Exactly one branch applies at almost every point of the domain, and takes it into the domain.
// Immutable, and safe to share between threads.
struct PiecewiseMap {
    Space space;
    Shape domain; // K, the fundamental set; it may be unbounded
    std::vector<BranchFamily> families;

    // Whether it was given by digit rules. There is then one family, and its cells tile the whole space.
    bool has_digit_rules() const { return !families.front().rule; }
    const BranchFamily& family_of(const Branch& branch) const { return families[branch.family]; }
    Mobius mobius_of(const Branch& branch) const { return family_of(branch).branch(branch.digit); }
    Shape cylinder(const Branch& branch) const { return family_of(branch).cylinder(branch.digit); }
    // The branch that applies at z. Nothing if z is outside the domain, at a pole, or on a boundary that matters.
    std::optional<Branch> branch_at(const Complex& z) const;
};

} // namespace arcproof
