// Tightens a trapping region U towards the sets L_i that it holds.
//
// If Ĝ maps U into itself, it does so for any set between Ĝ(U) and U. A round takes away the heaviest parts of
// U − Ĝ(U) and leaves the rest, so that the region keeps a short description. Floating point only chooses those parts.
#pragma once

#include "prover/search/extension/dual.hpp"

namespace arcproof {

struct TightenedTrap {
    int rounds = 0;                         // behind the theorem
    std::optional<ProvedTheorem> theorem{}; // about the tightest region that was proved, if there are any rounds
    // Why there are fewer rounds than were asked for. There is no reason if nothing more could be taken away.
    std::optional<Reason> unfinished{};
};

// The trap is one that find_dual_sets() added to a theorem with building pieces. The result does not depend on the
// number of threads.
TightenedTrap tighten_trap(const ProvedTheorem& trap, int rounds, const Context& context = {});

} // namespace arcproof
