// Helps a reader to recognise an algebraic number. All that is said of it is computed exactly.
#pragma once

#include "root_field.hpp"

namespace arcproof::checker {

// For the number f(θ), where f is not constant and reads as `written`: a chain of equal values, such as
// "theta = 1/2 + 1/2*sqrt(5) = 2*cos(pi/5) = 1.6180339887..., a root of -1 - z + z^2".
std::string recognise(const std::string& written, RootField& field, const Polynomial& f);

} // namespace arcproof::checker
