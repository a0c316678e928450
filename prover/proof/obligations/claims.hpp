// The obligations of the claims.
#pragma once

#include "certificates/writer.hpp"
#include "prover/proof/obligations/obligation.hpp"

namespace arcproof {

// A run of obligations that several claims may have in common.
enum class Part {
    Subset,
    Superset,
    Disjoint,
    Choice,
    Partition,
    Building,
    WeakBuilding,
    BuildingBy,
    Tiling,
    Markov,
    Spill,
    Gap,
    Overlap
};

std::vector<Part> parts_of(Claim::Kind kind);

// They refer to the claim, which must outlive them. `reach` is for Spill, Gap and Overlap.
std::vector<Obligation> obligations(Part part, const Claim& claim, const Facts& facts,
                                    const std::optional<Reach>& reach);

// "z is in some S(L_j)", and the obligation that this puts it in the box.
Formula in_inverted_duals(Translator& translator, const std::vector<RegionId>& duals);
Obligation reach_obligation(const std::vector<RegionId>& duals, const Box& box);

// The digits under which (z, w) may be the image of a point of Ω, if `reach` holds every S(L_j): each with "it is".
std::vector<std::pair<Offset, Formula>> preimages(Translator& translator, const Claim& claim, const Box& reach);

} // namespace arcproof
