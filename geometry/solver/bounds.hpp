// Boxes around the points z at which a formula can be true.
#pragma once

#include "geometry/solver/solver.hpp"

namespace arcproof {

// A box of positive size, not always the least; nothing if there is none. The formula has no moving atoms, and an
// unknown counts as possibly true.
std::optional<Box> bounding_box(Solver& solver, Formula f);

} // namespace arcproof
