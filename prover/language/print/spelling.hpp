// Numbers are printed with cos(pi/q), but a file may give `pi` a meaning of its own.
//
// No other word of printed text can be hidden: the rest are reserved, or are functions, which are no names.
#pragma once

#include "prover/language/document.hpp"

namespace arcproof {

// The printed text, spelled so that it keeps its meaning after the document's definitions: with π for `pi` if that is
// taken, and with `root` for the cosine if both are.
std::string spelled_for(const Document& document, std::string text);

} // namespace arcproof
