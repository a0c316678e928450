// Finds the sets L_i of a natural extension. They are guessed in floating point, and offered only once proved.
//
// Both searches add to a theorem about the statement's map, and are deterministic. The statement has no free parameter,
// and its claims are ignored. The result has no theorem if they find nothing or reach a limit.
#pragma once

#include "prover/search/extension/guess_prover.hpp"

namespace arcproof {

// The pieces are a partition, which the theorem or its document defines. In the plane they must be building.
DualSets find_dual_sets(const Statement& statement, const Theorem& theorem, const NamedSets& pieces,
                        const Context& context = {});

// From the map alone, on the line; in the plane it finds nothing. The sets are exact, and the pieces are the longest
// intervals over which the fibre is constant. They need not be building, so this works even if the orbits of the end
// points are infinite, provided that they meet within a few dozen steps.
DualSets find_natural_extension(const Statement& statement, const Theorem& theorem, const Context& context = {});

// The theorem, with such intervals as K, or as KK if that name is taken.
Theorem with_intervals(Theorem theorem, std::vector<WrittenSet> pieces);

} // namespace arcproof
