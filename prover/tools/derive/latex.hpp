// Equations as LaTeX, in the notation of the paper.
#pragma once

#include "prover/tools/derive/derive.hpp"

namespace arcproof::derive {

// A number, condition or region of the .cf language, for math mode.
std::string latex_of(const std::string& expression);

// It compiles on its own, and can also be \input into a document that loads amsmath.
std::string latex_text(const Derivation& derivation);

} // namespace arcproof::derive
