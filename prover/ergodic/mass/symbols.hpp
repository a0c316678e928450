// The things whose frequency in an expansion can be asked for.
#pragma once

#include <variant>

#include "prover/dynamics/map.hpp"

namespace arcproof::measure {

// A digit, which several branches may share, or one branch as a Möbius map.
using Symbol = std::variant<Complex, Mobius>;

// The branches that the symbol stands for, at most one of each family. Some of them may apply nowhere.
std::vector<Branch> branches_of(const PiecewiseMap& map, const Symbol& symbol);

} // namespace arcproof::measure
