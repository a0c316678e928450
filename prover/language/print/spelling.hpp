// Numbers are printed with cos(pi/q), but a file may give `pi` a meaning of its own.
//
// No other word of printed text can be hidden: the rest are reserved, or are functions, which are no names.
#pragma once

#include <string>
#include <vector>

namespace arcproof {

// The printed text, spelled so that it keeps its meaning after the definitions of these names: with π for `pi` if that
// is taken, and with `root` for the cosine if both are.
std::string spelled_for(const std::vector<std::string>& defined_names, std::string text);

} // namespace arcproof
