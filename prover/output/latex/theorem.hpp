// A theorem about every value of a parameter, in words and in LaTeX.
#pragma once

#include "prover/search/decomposition/explicit_domain.hpp"

namespace arcproof::derive {

// It states the interval, the map as the document gives it, and the domain Ω. It is a latex_file().
std::string theorem_latex(const Document& document, const ExplicitDomain& domain);

} // namespace arcproof::derive
