// Natural extensions for all values of a parameter: splits its interval where the formula changes, and proves each
// part.
#pragma once

#include "prover/search/parameter/part.hpp"
#include "prover/search/partition/options.hpp"

namespace arcproof::families {

struct ParameterCover {
    struct Part {
        ValueInterval values;
        std::optional<ExtensionTheorem> found{};
    };
    // The intervals are open, so the value between two parts needs a theorem of its own.
    struct Junction {
        RealAlgebraic value;
        std::optional<ExtensionTheorem> found{};
    };

    // From left to right, each starting where the one before ends. Two without a theorem are never neighbours.
    std::vector<Part> parts;
    std::vector<Junction> junctions{}; // one between each two neighbours that both have a theorem
    std::string last_failure{};        // at a value inside a part without a theorem
    bool timed_out = false;
};

// The document has a free parameter, and its claims are ignored. The search prefers the longest stretches
// that it knows nothing about, so it tends to find the largest parts first. The work limit bounds the number of values
// that it tries. It does not throw Undecided: what it has not proved is a part without a theorem.
ParameterCover cover_parameter(const Document& document, const SearchOptions& options = {});

} // namespace arcproof::families
