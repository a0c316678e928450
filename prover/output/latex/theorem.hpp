// A theorem about every value of a parameter, in words and in LaTeX.
#pragma once

#include "prover/search/parameter/explicit_domain.hpp"

namespace arcproof::families {

// It states the interval, the map as the document gives it, and the domain Ω. It compiles on its own, and can also be
// \input into a document that loads amsmath and amssymb.
std::string theorem_latex(const Document& document, const ExplicitDomain& domain);

} // namespace arcproof::families
