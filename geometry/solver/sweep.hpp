// All digits at once: covers Z² by digit sets on each of which a formula no longer depends on the variables.
#pragma once

#include "geometry/solver/solver.hpp"

namespace arcproof {

class EachFace;

// Values of the variables, and coordinates of z and w.
struct Sample {
    Index variables{};
    std::array<Complex, 2> points{};
};

struct SweepResult {
    std::optional<StepId> proof;   // the formula is empty for all values of the variables
    std::optional<Sample> opening; // otherwise: here it is true or, unless `certain`, unknown
    bool certain = false;
};

// Searches "f and windows", where `windows` is the conjunction of the sides of the points' windows. With `faces`, the
// formula must be false unless z is in one of them.
SweepResult sweep(Solver& solver, Formula f, Formula windows, Order order, EachFace* faces = nullptr);

// What the formula is on each digit set, leaving out those where it is plainly false. Its points must have windows.
// Where an atom changes at a digit that runs off to ∞ with a parameter, it is left unknown.
std::vector<std::pair<DigitSet, Formula>> positions(Solver& solver, Formula f);

} // namespace arcproof
