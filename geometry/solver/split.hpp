// Chooses how to split a set of digits, so that a claim about infinitely many digits comes down to finitely many cases.
//
// A moving atom, such as "z + m + n·i is in this disk", is settled on a digit set if it no longer depends on the digit
// there: it is true throughout, false throughout, or one fixed literal.
#pragma once

#include "geometry/solver/moving.hpp"
#include "geometry/solver/proof.hpp"

namespace arcproof {

// One of the steps under "Splitting the digits" in docs/certificates.md.
struct Split {
    Rule rule = Rule::Cone; // Halves, Cut, Mod or Cone
    int axis = 0;           // 0 or 1; a Cone has none
    Real at{};              // where the second part of a Cut begins; the modulus of a Mod

    // They cover the set exactly once. That page must allow the step on this set.
    std::vector<DigitSet> parts(const DigitSet& set) const;
    // The step, given one for each part.
    StepId add_to(Proof& proof, std::span<const StepId> children) const;
};

// The atom must not be settled on the set. Repeating this settles it on finitely many parts, unless its point has no
// window or its steps have an irrational ratio. Throws LimitReached.
Split split_for(const MovingAtom& atom, const DigitSet& set, Budget& budget);
// The same, for a set that this many splits have led to. Throws Undecided if they are too many.
Split next_split(const MovingAtom& atom, const DigitSet& set, int depth, Budget& budget);

} // namespace arcproof
