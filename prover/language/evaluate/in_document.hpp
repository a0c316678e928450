// Evaluates one more expression for a file that has been loaded. The expression may use the file's numbers.
#pragma once

#include "prover/language/document.hpp"
#include "prover/language/syntax/syntax.hpp"

namespace arcproof::language {

// Whether it is a formula in z. The z of `root(z^3 - 2, 1, 2)` is bound.
bool has_free_z(const Node& node);

// Both throw InputError, or Interrupted.
Surd number_in(const Document& document, const Node& node);
// The formula must be that of a single branch, with its coefficients in the file's field.
Mobius branch_in(const Document& document, const Node& formula);

} // namespace arcproof::language
