// The obligations of the facts about a map that is given by its branches, and of the images under any map.
#pragma once

#include "prover/proof/obligations/obligation.hpp"

namespace arcproof {

// The census holds for the branches of the family that apply anywhere.
Obligation members_obligation(const Facts& facts, std::size_t family, const Census& census);
// Some branch applies at each point of the domain, and no two do.
std::vector<Obligation> map_obligations(const Facts& facts);

// "z is in the image of the region under the branch"; with no region, "z is in the branch's target".
Formula is_reached(Translator& translator, std::optional<RegionId> region, const MovingBranch& branch);
// The hint is the union of these sets, and the listed branches suffice to make it up.
std::vector<Obligation> image_obligations(const Facts& facts, std::optional<RegionId> region, RegionId hint,
                                          const std::vector<MovingBranch>& listed);

// A box around the targets of all the families that have one.
std::optional<Box> box_of_targets(const Facts& facts);

} // namespace arcproof
