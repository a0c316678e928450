// Tightens a trapping region U towards the sets L_i that it holds.
//
// If Ĝ maps U into itself, it does so for any set between Ĝ(U) and U. A round takes away the heaviest parts of
// U − Ĝ(U) and leaves the rest, so that the region keeps a short description. Floating point only chooses those parts.
#pragma once

#include "prover/search/extension/dual.hpp"

namespace arcproof {

struct TightenedTrap {
    // The rounds behind the text. If there are none, the text and the certificate are empty.
    int rounds = 0;
    // The preface, the tightest region that was proved, and its `trapping` claim.
    std::string text{}, certificate{};
    // Why there are fewer rounds than were asked for. There is no reason if nothing more could be taken away.
    std::optional<std::string> unfinished{};
};

// The preface must define building pieces, and its claims must be true. The trap is one that find_dual_sets() gave for
// them. The result does not depend on the number of threads.
TightenedTrap tighten_trap(const std::string& preface, const DualSets& trap, int rounds, const Context& context = {});

} // namespace arcproof
