// Writes a shape as a short region of the .cf language.
#pragma once

#include <string>
#include <unordered_map>

#include "geometry/shapes/shape.hpp"
#include "prover/language/print/expression.hpp"

namespace arcproof {

// Names for disks and half-planes, by their primitive forms. A name serves for the complement too.
using FormNames = std::unordered_map<Form, std::string, Hash>;

// "{ Re z <= 1/2, |z - i| >= 1 }", or "W[1] and W[4] minus W[2]" where the forms have names. On the line it
// is a union of intervals, and names are not used. Put the text in brackets before using it as an operand.
Expression shape_expression(const Shape& shape, const Space& space, const FormNames& names = {});
std::string shape_text(const Shape& shape, const Space& space, const FormNames& names = {});

} // namespace arcproof
