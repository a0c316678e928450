// Shorter formulas for the same set.
#pragma once

#include "geometry/solver/solver.hpp"

namespace arcproof {

// Drops the parts of a formula over literals that it does not need; of two that would both do, the older stays.
// The result agrees with f almost everywhere that `care` holds.
Formula simplify(Solver& solver, Formula f, Formula care = Formula::True);

} // namespace arcproof
