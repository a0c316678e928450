// Chooses the frames in which an obligation's formula has only finitely many positions.
#pragma once

#include "prover/proof/obligations/obligation.hpp"

namespace arcproof {

struct Placing {
    Frames frames{};
    std::optional<Point> grid{}; // this point's shift and window tile the space; the other windows need a proof
};

// The placings worth trying, the best first.
std::vector<Placing> placings(const Obligation& obligation, Solver& solver, const Facts& facts);

} // namespace arcproof
