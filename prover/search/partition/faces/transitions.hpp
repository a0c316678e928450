// The automaton on the faces of a closure: each letter takes the face of x to that of its preimage of x.
#pragma once

#include "prover/search/partition/closure/closure.hpp"
#include "prover/search/partition/faces/arrangement.hpp"
#include "prover/search/partition/faces/automaton.hpp"

namespace arcproof {

// In the plane. `circles` must be those of the closure, in their order, and the arrangement theirs. Throws
// LimitReached.
Automaton plane_automaton(const Closure& closure, const CircleSet& circles, const Arrangement& arrangement,
                          const Context& context);

// For each circle, about how many transitions differ between the faces on its two sides.
std::vector<std::size_t> crossing_costs(const Closure& closure);

// On the line the faces are the intervals between the end points, numbered from left to right. `circles` must be those
// of the closure, in their order.
Arrangement line_arrangement(const Closure& closure, const CircleSet& circles);
// Throws LimitReached.
Automaton line_automaton(const Closure& closure, const Arrangement& arrangement, const Context& context);

} // namespace arcproof
