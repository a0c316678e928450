// Natural extensions for all values of a parameter: splits its interval where the formula changes, and proves each
// part. The document has a free parameter, and its claims are ignored.
#pragma once

#include "prover/search/extension/dual.hpp"

namespace arcproof {

// Each theorem defines its pieces and then its sets L_i, and has one claim, which is `bijective`.
struct Subdivision {
    struct Part {
        ValueInterval values;
        std::optional<ProvedTheorem> found{};
    };
    // The intervals are open, so the value between two parts needs a theorem of its own.
    struct Junction {
        RealAlgebraic value;
        std::optional<ProvedTheorem> found{};
    };

    // From left to right, each starting where the one before ends. Two without a theorem are never neighbours.
    std::vector<Part> parts;
    std::vector<Junction> junctions{}; // one between each two neighbours that both have a theorem
    Reason last_failure{};             // at a value inside a part without a theorem
    std::optional<Reason> stopped{};   // if the time was up, or the search was cancelled
};

// The search prefers the longest stretches that it knows nothing about, so it tends to find the largest parts first.
// The work limit bounds the number of values that it tries. It does not throw Undecided: what it has not proved is a
// part without a theorem.
Subdivision subdivide_parameter(const Document& document, const Context& context = {});

// Such a theorem for one value. Throws Undecided, with the reason, if it finds none.
ProvedTheorem extension_at(const Document& document, const RealAlgebraic& value, const Context& context);

} // namespace arcproof
