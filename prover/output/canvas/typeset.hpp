// Typesets formulas and numbers for the labels of a figure.
#pragma once

#include "geometry/numbers/complex.hpp"
#include "prover/output/canvas/text.hpp"

namespace arcproof::figures {

// A lone letter is italic, K[3] and K_{3} are subscripts, ^3 and ^{3} are superscripts, and <= is ≤.
Text math(std::string_view formula);

// Formulas for math(). "(3 - 2i)/4", or after "≈" if that would be long.
std::string number_formula(const Complex& number);
// The same without spaces, for where room is short.
std::string digit_formula(const Complex& number);
// To three digits, at any size: "0.25", "4×10^{-60}".
std::string rounded_formula(const Real& number);

} // namespace arcproof::figures
