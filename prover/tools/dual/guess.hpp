// Guesses for the sets L_i. None of them is known to be right until prove() says so.
#pragma once

#include "prover/tools/dual/backward_orbits.hpp"

namespace arcproof::dual {

// One region of the .cf language for each piece.
using Guess = std::vector<std::string>;

// The exact sets, read off a grid with about this many points along each axis. Nothing if they look fractal.
// Both need orbits.reach().
std::optional<Guess> guess_intervals(const BackwardOrbits& orbits, int grid); // on the line
std::optional<Guess> guess_arcs(const BackwardOrbits& orbits, int grid);      // in the plane

// The largest trapping region that keeps w out of the disk around 0 with this radius squared.
// Nothing if there is none, or if it takes too many circles.
std::optional<Guess> close_holes(const BackwardOrbits& orbits, const Real& squared_radius, const Limits& limits);

// A trapping region that leaves out, over each piece, the piece itself and disks on a grid of the given unit of length.
// `labels` are the names of the pieces. Nothing if no such disk can be left out.
std::optional<Guess> sift_holes(const BackwardOrbits& orbits, const Real& unit, const std::vector<std::string>& labels,
                                const Limits& limits);

} // namespace arcproof::dual
