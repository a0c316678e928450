// Chooses how to split a digit set so that a moving atom gets closer to being settled.
#pragma once

#include "geometry/solver/moving.hpp"
#include "geometry/solver/proof.hpp"

namespace arcproof {

struct Split {
    Rule rule = Rule::Cone; // Halves, Cut, Mod or Cone
    int axis = 0;
    Real at{}; // of a Cut; the modulus of a Mod

    std::vector<DigitSet> parts(const DigitSet& set) const;
};

// For an atom that is neither constant nor idle on the set. Unless the atom is loose, or its steps have an irrational
// ratio, repeating this settles it on finitely many parts.
Split split_for(const MovingAtom& atom, const DigitSet& set, Budget& budget);

} // namespace arcproof
