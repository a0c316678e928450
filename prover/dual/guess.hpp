// Guesses for the sets L_i. None of them is known to be right until prove() says so.
#pragma once

#include "prover/dual/backward_orbits.hpp"

namespace arcproof::dual {

// One region of the .cf language for each piece.
using Guess = std::vector<std::string>;

// The exact sets, read off a grid with about this many points along each axis. Nothing if they look fractal.
// Both need orbits.reach().
std::optional<Guess> guess_intervals(const BackwardOrbits& orbits, int grid); // on the line
std::optional<Guess> guess_arcs(const BackwardOrbits& orbits, int grid);      // in the plane

// The largest trapping region that keeps w out of the disk around 0 with this squared radius.
// Nothing if there is none, or if it takes too many circles.
std::optional<Guess> guess_trapping(const BackwardOrbits& orbits, const Real& squared_radius, const Limits& limits);

// The complement of a union of holes, each of which is where all its forms are positive.
std::string complement_text(const std::vector<std::vector<Form>>& holes, const Space& space);

} // namespace arcproof::dual
