// What `derive` finds as a LaTeX document, in the notation of the paper.
#pragma once

#include "prover/search/decomposition/derive.hpp"

namespace arcproof::derive {

// The body as a file that compiles on its own, and can also be \input into a document that loads amsmath.
std::string latex_file(const std::string& body);

// Such a file of the equations.
std::string latex_document(const Derivation& derivation);

// Such a file for a free parameter: a theorem in words, with the interval, the map as the document gives it, and Ω.
std::string theorem_latex(const Document& document, const ExplicitDomain& domain);

inline std::string latex_document(const Document& document, const Derivation& derivation) {
    return derivation.domain ? theorem_latex(document, *derivation.domain) : latex_document(derivation);
}

} // namespace arcproof::derive
