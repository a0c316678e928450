// Writes numbers, offsets, circles and lines in the .cf language, as a person would. The text reads back exactly.
#pragma once

#include "geometry/shapes/form.hpp"

namespace arcproof {

// "2 + 2i", "(1 + i)/2", "(-1 + sqrt(5))/2"
std::string number_text(const Complex& number);

// "m + n*i", "n + 1 + (n - 1)*i". It binds like a sum. A family with one variable uses the first name.
std::string offset_text(const Offset& offset, const std::array<std::string, 2>& variables = {"m", "n"});

// The set form > 0, up to its boundary, as a comparison for use in braces: "|z - (1 + i)/2| <= 1/sqrt(2)".
std::string condition_text(const Form& form, const Space& space);

// The same set as a region: "B(1 + i)", "not B(0)", "{ Re z <= 1/2 }", "interval(0, inf)".
std::string region_text(const Form& form, const Space& space);

} // namespace arcproof
