// Finds what is valid in a file, but probably not what its author meant.
#pragma once

#include "prover/language/syntax.hpp"

namespace arcproof::language {

// Whole messages, in the order of the text.
std::vector<std::string> warnings_about(const std::vector<Sentence>& sentences);

} // namespace arcproof::language
