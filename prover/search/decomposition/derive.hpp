// The equations of a partition, in closed form: the image of each K_i under the Möbius map M of each family of
// branches as a union of translates, and each L_i as a union of sets −a + M(L_j).
#pragma once

#include "base/context.hpp"
#include "prover/language/document.hpp"
#include "prover/search/decomposition/equation.hpp"
#include "prover/search/decomposition/explicit_domain.hpp"

namespace arcproof::derive {

// The document has nothing to derive from; what() says why.
class NoPartition : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct Derivation {
    std::vector<Equation> equations; // prove() has proved each
    std::vector<std::string> notes;  // sentences for the reader
    bool has_digit_rules = true;     // or else a domain with branches
    // With a free parameter there are no equations, but this.
    std::optional<ExplicitDomain> domain{};
    Theorem theorem{}; // the document's definitions, and one claim for each equation or each explicit set
};

// For the partition of the claim with this name; if the name is empty, for the best that the document has.
// Throws NoPartition and Undecided.
Derivation derive_equations(const Document& document, const std::string& claim_name, const Context& context = {});

} // namespace arcproof::derive
