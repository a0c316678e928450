// Reads the points, digits and branches that `arcproof measure` is asked about. They may use the file's numbers.
#pragma once

#include "prover/language/document.hpp"
#include "prover/tools/measure/measurement.hpp"

namespace arcproof::cli {

// Both throw InputError or UsageError unless every number in the result is in the field of the file.
Complex read_exact_point(const std::string& text, const Document& document, const Limits& limits);
// A text that mentions z is the formula of a branch, and any other is a digit.
measure::Symbol read_symbol(const std::string& text, const Document& document, const Limits& limits);

} // namespace arcproof::cli
