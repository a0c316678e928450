// The coarsest building partition as Proposition 3.8 of the paper reaches it: the pieces are split by their images
// until nothing changes. That is far slower than the closure. But it follows only the arcs that bound pieces, so it
// also ends where the whole circles that these arcs lie on generate infinitely many more.
#pragma once

#include "prover/dynamics/system.hpp"

namespace arcproof {

// The pieces, simplified. Throws LimitReached if there are more than `most`, or another Undecided.
std::vector<Shape> refine_until_stable(System& system, std::size_t most, const Context& context = {});

} // namespace arcproof
