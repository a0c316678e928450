// Bounding boxes of the sets that formulas describe. A point that is kept in a box meets only finitely many translates
// of a bounded set, which is what makes a claim about all digits finite.
#pragma once

#include "geometry/solver/solver.hpp"

namespace arcproof {

// A bounded box with an interior that holds almost every z at which the formula can be true; nothing if those z are
// unbounded. It need not be the least such box. An unknown counts as possibly true. The formula must have no moving
// atoms. Throws Undecided.
std::optional<Box> bounding_box(Solver& solver, Formula f);

} // namespace arcproof
