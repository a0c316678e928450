// The automaton on the faces of a closure in the plane: the digit a takes the face of x to that of S⁻¹(x + a).
#pragma once

#include "prover/tools/discover/arrangement.hpp"
#include "prover/tools/discover/automaton.hpp"
#include "prover/tools/discover/closure.hpp"

namespace arcproof {

// Throws LimitReached.
Automaton plane_automaton(const Closure& closure, const CircleSet& circles, const Arrangement& arrangement,
                          const Limits& limits);

} // namespace arcproof
