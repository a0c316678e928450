// Says in words what fails at a witness.
#pragma once

#include "prover/proof/obligations/obligation.hpp"

namespace arcproof {

using PieceNames = std::vector<std::pair<std::string, RegionId>>;

// For an obligation of the claim that fails at the sample. The names are used to say in which piece a point lies.
Witness explain(const Obligation& obligation, const std::optional<Sample>& sample, const Claim& claim,
                const PieceNames& names, Solver& solver, const Facts& facts);

// A further sentence for a point that is in no piece, which names the pieces around it. It starts with a space.
std::string words_for_neighbours(const Claim& claim, const std::vector<std::size_t>& pieces);

} // namespace arcproof
