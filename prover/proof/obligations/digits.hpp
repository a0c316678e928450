// The obligations of the facts: that a table gives the digits of the digit rules, and that its cells tile.
#pragma once

#include "prover/proof/obligations/obligation.hpp"

namespace arcproof {

// The non-zero steps of the lattice shorter than twice the radius, the shortest first. Nothing if they exceed `most`.
std::optional<std::vector<Complex>> rivals(const Facts& facts, const Real& radius, std::size_t most);
// "a(v) is the best digit for z + a(v), and within the radius of it".
Formula is_nearest(Translator& translator, const Real& radius, const std::vector<Complex>& rivals);

std::array<Complex, 4> units(); // 1, i, -1, -i
Formula in_sector(Translator& translator, const Complex& unit, PointId x);

// The digits that z may have, if `box` holds every cell: each with "z has it".
BranchList covers(Translator& translator, const Box& box);

Obligation bound_obligation(RegionId union_region, const Box& box);
Obligation nearest_obligation(const Real& radius, const std::vector<Complex>& rivals);
Obligation stuck_obligation();
Obligation walked_obligation(const Box& home_box);
std::vector<Obligation> tiles_obligations(const Box& box);
std::vector<Obligation> choice_obligations(const Facts& facts);

} // namespace arcproof
