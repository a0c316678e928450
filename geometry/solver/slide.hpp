// The step `slide` of docs/certificates.md: on the line, a moving point is treated as a coordinate of its own, and cut
// where its atoms change. It is needed where such a place runs off to ∞ as a parameter varies, since no cut of the
// digits then settles the atom for all values of the parameter.
#pragma once

#include "geometry/solver/solver.hpp"

namespace arcproof {

// Whether the atom has a window, and changes at a place that depends on the parameter.
bool wanders(const MovingAtom& atom);

// How far out the atom's last change is. Nothing if that is beyond every number.
std::optional<Real> last_change(const MovingAtom& atom, const Space& space);

struct Slide {
    std::vector<Real> cuts;
    std::vector<Formula> parts; // what the formula is on each interval between them
};

// For all the atoms of the formula that move like this one, which has a window.
Slide slide(Solver& solver, Formula f, const MovingAtom& like, const DigitSet& set);

} // namespace arcproof
