// Reads the points, digits and branches that `arcproof measure` is asked about. They may use the file's numbers.
#pragma once

#include "prover/ergodic/mass/measurement.hpp"
#include "prover/language/document.hpp"

namespace arcproof::cli {

// Both throw InputError or UsageError unless every number in the result is in the field of the file.
Complex read_exact_point(const std::string& text, const Document& document, const Context& context);
// A text that mentions z is the formula of a branch, and any other is a digit.
measure::Symbol read_symbol(const std::string& text, const Document& document, const Context& context);

} // namespace arcproof::cli
