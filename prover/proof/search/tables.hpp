// Guesses the tables of the rules `nearest`, `nearest to` and `walk`. A table is only a hint, to be proved.
#pragma once

#include "geometry/solver/solver.hpp"
#include "prover/proof/obligations/facts.hpp"

namespace arcproof {

RegionId add_shape(Regions& regions, const Shape& shape);

// A family with the condition `all` that holds every digit of the rules. Throws Undecided if there is none.
Family digit_lattice(const Digits& digits, const Space& space);

// These add regions to the facts, and need their lattice.

struct NearestTable {
    std::vector<DigitRule> entries;
    Real radius; // at which the cells are cut off; it cuts nothing off, if that is possible
    std::vector<Complex> rivals;
};

NearestTable nearest_table(Solver& solver, Facts& facts);

// Follows the walks from the digits with |m|, |n| <= radius, and supposes that the pattern goes on. Nothing if there
// is no pattern yet.
std::optional<std::vector<DigitRule>> walk_table(Solver& solver, Facts& facts, const Box& home_box, int radius);

} // namespace arcproof
