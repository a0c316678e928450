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
    EachPiece, // the obligations of the fact `faces`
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

// They refer to the claim, which must outlive them. `reaches` is for Spill, Gap and Overlap, and so are the `faces` of
// the claim's pieces, if they are known.
std::vector<Obligation> obligations(Part part, const Claim& claim, const Facts& facts,
                                    const std::vector<Reach>& reaches, const FaceTable* faces = nullptr);

// For each of the claim's sets: x lies in it.
std::vector<Formula> in_pieces(Translator& translator, const Claim& claim, PointId x);

} // namespace arcproof
