// The obligations of the claims about a natural extension Ω, the union of the products K_i × L_i.
// They refer to the claim, which must outlive them.
#pragma once

#include "certificates/writer.hpp"
#include "prover/proof/obligations/obligation.hpp"

namespace arcproof {

// "z is in some K_i, and w in the i-th of these sets".
Formula in_products(Translator& translator, const Claim& claim, const std::vector<RegionId>& seconds);

// "z is in the image of one of these sets under the Möbius map of the family".
Formula in_mapped_duals(Translator& translator, std::size_t family, const std::vector<RegionId>& duals);
// The facts `reach`, for digit rules, and `fibres`.
Obligation reach_obligation(const std::vector<RegionId>& duals, const Box& box);
Obligation fibres_obligation(const Claim& claim, const Facts& facts, std::size_t family, const Census& census);

// With the faces of the pieces, these take the form of section 8 of docs/certificates.md.
std::vector<Obligation> spill_obligations(const Claim& claim, const Facts& facts, const std::vector<Reach>& reaches,
                                          const FaceTable* faces);
Obligation gap_obligation(const Claim& claim, const Facts& facts, const std::vector<Reach>& reaches,
                          const FaceTable* faces);
Obligation overlap_obligation(const Claim& claim, const Facts& facts, const std::vector<Reach>& reaches,
                              const FaceTable* faces);

} // namespace arcproof
