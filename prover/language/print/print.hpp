// Writes numbers, offsets, circles and lines in the .cf language, as a person would. The text reads back exactly.
// They are built as trees, for other notations and for larger expressions; cf_text() prints any of them.
#pragma once

#include "geometry/shapes/form.hpp"
#include "prover/language/print/notation.hpp"

namespace arcproof {

using VariableNames = std::array<std::string, 2>;

// The least positive integer whose product with the number is written without fractions. For a function of the
// parameter it is a polynomial with integers, which is positive for all values.
Real common_denominator(const Complex& number);

// "2 + 2i", "(1 + i)/2", "(-1 + sqrt(5))/2"
Expression number_expression(const Complex& number);
std::string number_text(const Complex& number);

// "m + n*i", "n + 1 + (n - 1)*i". It binds like a sum. A family with one variable uses the first name.
Expression offset_expression(const Offset& offset, const VariableNames& variables = {"m", "n"});

// "2*m - n + 1". The coefficients are rational.
Expression affine_expression(const Affine& function, const VariableNames& variables);

// The set form > 0, up to its boundary, as a comparison for use in braces: "|z - (1 + i)/2| <= 1/sqrt(2)".
Expression condition_expression(const Form& form, const Space& space);

// The same set as a region: "B(1 + i)", "not B(0)", "{ Re z <= 1/2 }", "interval(0, inf)".
Expression region_expression(const Form& form, const Space& space);
std::string region_text(const Form& form, const Space& space);

// A missing end is infinite.
Expression interval_expression(const std::optional<Complex>& from, const std::optional<Complex>& to);

} // namespace arcproof
