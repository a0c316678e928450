// The domain Ω of a proved claim about every value of a parameter, with its end points written out as functions.
#pragma once

#include "prover/dynamics/system.hpp"
#include "prover/search/extension/line/exact_ends.hpp"

namespace arcproof::derive {

struct ExplicitSet {
    std::string label; // a region of the .cf language: "K[2]", "-1/L[1]"
    // Proved to be that region for every value. Nothing if no one list of intervals was found to be.
    std::optional<dual::LineSet> intervals{};
};

struct ExplicitDomain {
    Claim claim; // `bijective`, `system` or `trapping`; it is proved
    std::vector<ExplicitSet> pieces{}, duals{};
    std::vector<ExplicitSet> inverted{}; // the sets −1/L_i if they are all explicit and bounded, and otherwise empty
};

// For the claim with this name; if the name is empty, for the strongest that is proved. The file has a free
// parameter. Throws NoPartition and Undecided.
ExplicitDomain explicit_domain(System& system, const std::string& claim_name);

// The document's definitions, the claim, and one claim for each explicit set.
Theorem theorem_of(const Document& document, const ExplicitDomain& domain);

} // namespace arcproof::derive
