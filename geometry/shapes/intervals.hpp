// A shape on the line as a list of intervals.
#pragma once

#include "geometry/shapes/box.hpp"
#include "geometry/shapes/shape.hpp"

namespace arcproof {

// From left to right; no two touch. Throws Undecided if an end point is not in the field.
std::vector<Range> intervals_of(const Shape& shape, const Space& space);

} // namespace arcproof
