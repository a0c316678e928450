// Adds a partition to a theorem: its circles, perhaps its pieces, and claims about them. Where the map has a symmetry,
// only one set of each orbit is written out. The names do not clash with those of the theorem's document.
#pragma once

#include "prover/dynamics/theorem.hpp"
#include "prover/language/print/shape_text.hpp"
#include "prover/search/partition/closure/closure.hpp"
#include "prover/search/partition/partition.hpp"

namespace arcproof {

// Defines the circles, and claims that they cut out a building partition. Returns their names.
FormNames add_circles(Theorem& theorem, const Closure& closure, const Statement& statement);

// Both define the pieces, and claim under this name that they are building. They throw Undecided.
inline constexpr const char* pieces_claim = "the pieces are building";
void add_pieces(Theorem& theorem, const Partition& partition, const FormNames& circles, const Decider& decider,
                const Space& space);
void add_pieces(Theorem& theorem, const std::vector<Shape>& pieces, const Space& space);

} // namespace arcproof
