// Choosing views in which a comparison can be seen.
#pragma once

#include "prover/output/figures/refutations/comparison.hpp"

namespace arcproof::figures {

// It holds the spots and, if it can, some boundary of the two sides.
View overview_of(const Comparison& comparison, const Space& space);

// Nothing if the part of the sides around the spot is plain to see in the overview. Otherwise the widest view, centred
// on the spot, in which it is.
std::optional<View> closer_view(const Comparison& comparison, const Comparison::Spot& spot, const View& overview);

} // namespace arcproof::figures
