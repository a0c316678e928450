// Finds the claims that are true only because they say nothing, such as one about cylinders that are all empty.
#pragma once

#include "prover/language/document.hpp"

namespace arcproof {

// Adds a warning to the source of each such claim, and to the document. It has no bearing on a verdict, so no checker
// sees it; and where a limit is reached, there is no warning. Returns those that it added.
std::vector<Warning> warn_of_vacuous_claims(Document& document, const Context& context = {});

} // namespace arcproof
