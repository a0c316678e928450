// Finds the sets L_i of a natural extension. They are guessed in floating point, and offered only once proved.
//
// Both searches ignore the document's claims, and are deterministic. They return nothing if they find nothing or reach
// a limit. On the line, the text that they return may need a larger field than the document does.
#pragma once

#include <functional>

#include "base/context.hpp"
#include "prover/language/document.hpp"

namespace arcproof {

struct DualSets {
    // Whether `text` claims `bijective`. Otherwise no exact sets were found, and it claims `trapping`.
    bool exact = false;
    // Definitions and one claim, which prove() has proved. It can be appended to the document's text.
    std::string text;
};

// Whether the claim of the sets is proved, given the document's definitions. It may throw Undecided.
using DualProver = std::function<bool(const DualSets& sets)>;

// The document must define a partition NAME[1], ..., NAME[N], where NAME is `pieces`. In the plane nothing is found
// unless it is building. The sets are called L, or LL if that name is taken. A caller that proves `building` and needs
// a certificate can pass its own prover, so that each claim is proved only once.
std::optional<DualSets> find_dual_sets(const Document& document, const std::string& pieces, const Context& context = {},
                                       const DualProver& prover = {});

struct NaturalExtension {
    std::size_t pieces = 0;
    // It defines the pieces too, as K, or KK if that name is taken. The sets are exact.
    DualSets sets;
};

// From the map alone, on the line; in the plane it returns nothing. The pieces are the longest intervals over which
// the fibre is constant. They need not be building, so this works even if the orbits of the end points are infinite,
// provided that they meet within a few dozen steps.
std::optional<NaturalExtension> find_natural_extension(const Document& document, const Context& context = {},
                                                       const DualProver& prover = {});

} // namespace arcproof
