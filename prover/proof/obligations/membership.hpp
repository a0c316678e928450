// Formulas that say that a digit, which may depend on the integer variables, belongs to a family.
// They are those of "Members" in section 3 of docs/certificates.md.
#pragma once

#include "certificates/statement.hpp"
#include "geometry/solver/solver.hpp"

namespace arcproof {

// Values for a family's or a region's variables, as functions of those that a formula speaks of.
using Variables = std::array<Affine, 2>;

// Each variable stands for itself.
inline Variables free_variables() { return {Affine{0, 1, 0}, Affine{0, 0, 1}}; }
inline Variables fixed_variables(const Index& values) { return {Affine{values[0], 0, 0}, Affine{values[1], 0, 0}}; }

// The values are integers, are 0 where the family has no variable, and meet its condition.
Formula admits(Solver& solver, const Regions& regions, const Family& family, const Variables& v);
// The digit is a member. It is unknown if the digit's steps are no rational multiples of the family's.
Formula belongs(Solver& solver, const Regions& regions, const Family& family, const Offset& digit);

} // namespace arcproof
