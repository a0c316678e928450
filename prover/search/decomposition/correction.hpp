// What a false claim "S(X) = a union of translates" should have said. For a map with branches, the Möbius map of a
// family takes the place of S.
#pragma once

#include "prover/language/document.hpp"
#include "prover/proof/prove.hpp"

namespace arcproof {

// Each text is one line of the .cf language, in the document's own names. All of it has been proved.
struct Correction {
    std::string claim;   // "S(K[1]) = (2 + K[4..10]) or union(n + K for n if n >= 3)"
    std::string missing; // translates that lie in S(X) and hold all that the false claim left out
    std::string extra;   // translates of the false claim that hold all that it has outside S(X)
    // Either is empty if there are none. Both are empty if the difference has no closed form that could be proved.
};

// For a refuted claim, given by its position. Nothing if it has another form, or if a limit is reached.
std::optional<Correction> correct_decomposition(const Document& document, std::size_t claim,
                                                const Context& context = {});

// The same for all refuted claims, side by side, given one outcome for each claim. The keys are their positions.
std::map<std::size_t, Correction> correct_decompositions(const Document& document, const std::vector<Outcome>& outcomes,
                                                         const Context& context = {});

} // namespace arcproof
