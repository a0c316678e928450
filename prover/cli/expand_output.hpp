// An expansion as a table or as JSON.
#pragma once

#include "prover/ergodic/orbits/expansion.hpp"

namespace arcproof::cli {

// `map` is the one that the steps belong to. It is null if the file's rules are no map, and there is then no step.
std::string expansion_table(const expand::Expansion& expansion, const PiecewiseMap* map);
std::string expansion_json(const expand::Expansion& expansion, const PiecewiseMap* map);

} // namespace arcproof::cli
