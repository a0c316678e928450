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
    Map,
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

// They refer to the claim, which must outlive them. `reaches` is for Spill, Gap and Overlap.
std::vector<Obligation> obligations(Part part, const Claim& claim, const Facts& facts,
                                    const std::vector<Reach>& reaches);

} // namespace arcproof
