// The points whose density, and the things whose frequency in an expansion, can be asked for.
#pragma once

#include <variant>

#include "prover/dynamics/map.hpp"
#include "prover/language/document.hpp"

namespace arcproof::measure {

// A digit, which several branches may share, or one branch as a Möbius map.
using Symbol = std::variant<Complex, Mobius>;

// The text may use the file's numbers. Both throw InputError unless every number in the result is in the field of the
// file, and Undecided.
Complex read_exact_point(const std::string& text, const Document& document, const Context& context);
// A text that mentions z is the formula of a branch, and any other is a digit.
Symbol read_symbol(const std::string& text, const Document& document, const Context& context);

// The branches that the symbol stands for, at most one of each family. Some of them may apply nowhere.
std::vector<Branch> branches_of(const PiecewiseMap& map, const Symbol& symbol);

} // namespace arcproof::measure
