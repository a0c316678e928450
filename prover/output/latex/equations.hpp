// Equations as a LaTeX document, in the notation of the paper.
#pragma once

#include "prover/search/decomposition/derive.hpp"

namespace arcproof::derive {

// The body as a file that compiles on its own, and can also be \input into a document that loads amsmath.
std::string latex_file(const std::string& body);

// Such a file of the equations.
std::string latex_document(const Derivation& derivation);

} // namespace arcproof::derive
