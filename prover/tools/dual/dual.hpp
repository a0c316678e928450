// Finds the sets L_i of a natural extension. They are guessed in floating point, and offered only once proved.
#pragma once

#include "geometry/budget.hpp"
#include "prover/language/document.hpp"

namespace arcproof {

struct DualSets {
    // Whether `text` claims `bijective`. Otherwise no exact sets were found, and it claims `trapping`.
    bool exact = false;
    // Definitions and one claim, which prove() has proved. It can be appended to the document's text.
    std::string text;
};

// The document defines a building partition NAME[1], ..., NAME[N], where NAME is `pieces`; its claims are ignored.
// The sets are called L, or LL if that name is taken. Deterministic. Nothing is returned if nothing is
// found or a limit is reached.
std::optional<DualSets> find_dual_sets(const Document& document, const std::string& pieces, const Limits& limits = {});

} // namespace arcproof
