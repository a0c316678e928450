// The faces of a closure on the line, which are the intervals between its end points, and the automaton on them.
#pragma once

#include "prover/search/partition/closure/closure.hpp"
#include "prover/search/partition/faces/arrangement.hpp"
#include "prover/search/partition/faces/automaton.hpp"

namespace arcproof {

// The faces are numbered from left to right. `circles` must be those of the closure, in their order.
Arrangement line_arrangement(const Closure& closure, const CircleSet& circles);
// Each letter takes the face of x to that of its preimage of x. Throws LimitReached.
Automaton line_automaton(const Closure& closure, const Arrangement& arrangement, const Context& context);

} // namespace arcproof
