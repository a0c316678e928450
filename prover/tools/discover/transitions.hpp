// The automaton on the faces of a closure in the plane: each letter takes the face of x to that of its preimage of x.
#pragma once

#include "prover/tools/discover/arrangement.hpp"
#include "prover/tools/discover/automaton.hpp"
#include "prover/tools/discover/closure.hpp"

namespace arcproof {

// `circles` must be those of the closure, in their order, and the arrangement theirs. Throws LimitReached.
Automaton plane_automaton(const Closure& closure, const CircleSet& circles, const Arrangement& arrangement,
                          const Limits& limits);

// For each circle, about how many transitions differ between the faces on its two sides.
std::vector<std::size_t> crossing_costs(const Closure& closure);

} // namespace arcproof
