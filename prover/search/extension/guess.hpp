// Guesses for the sets L_i. None of them is known to be right until prove() says so. All may throw Undecided.
#pragma once

#include "prover/dynamics/theorem.hpp"
#include "prover/search/extension/backward_orbits.hpp"
#include "prover/search/extension/line/attractor.hpp"

namespace arcproof::dual {

// One set for each piece.
using Guess = std::vector<WrittenSet>;

// On the line: the solution of the equations, or a trapping region around it, as `gaps` says. Equal sets get equal
// formulas. Nothing if they do not look like a few intervals.
std::optional<Guess> guess_intervals(const PiecewiseMap& map, const std::vector<SetEquation>& equations, Gaps gaps,
                                     const Context& context);

// The union of the products pieces[i] × fibres[i].
struct Rectangles {
    Guess pieces, fibres;

    bool operator==(const Rectangles&) const = default;
};

// On the line: a natural extension whose fibre is constant over each of the intervals, which must partition the domain
// from left to right. Neighbours with the same fibre are joined.
std::optional<Rectangles> guess_rectangles(const PiecewiseMap& map, const std::vector<Range>& intervals,
                                           const Context& context);

// In the plane: lists of circles that may cut out the exact sets, the shortest first. None if the sets look fractal.
// The first holds the edges of all sets, read off a grid with this many points along each axis. But a face of these
// circles may fall into several parts, of which a set holds only some; so the next adds the edges of the pieces.
// With finitely many branches these are offered even if the grid shows no circles, as its chart may be a poor one.
// The orbits must have views.
std::vector<std::vector<Form>> guess_circles(const BackwardOrbits& orbits, int grid);

// Each set as a union of the faces that the circles cut out.
Guess guess_faces(const BackwardOrbits& orbits, const std::vector<Form>& circles);

// The largest trapping region that keeps w out of a disk around the pole of each family with several digits. With a
// share of 1 it is about the disk that the family's Möbius map turns inside out; the share scales its radius.
// Nothing if there is none, or if it takes too many circles.
std::optional<Guess> close_holes(const FloatGraph& table, const Real& share, const Context& context);

// A trapping region that leaves out, over each piece, the piece itself and disks from a grid.
// The formulas use the names of the pieces. Nothing if no such disk can be left out.
std::optional<Guess> sift_holes(const FloatGraph& table, const NamedSets& pieces, const Context& context);

// For each piece, the largest of all the disks of that grid that can be left out. Nothing if that takes too long.
std::optional<std::vector<std::vector<Form>>> sifted_disks(const FloatGraph& table, const Context& context);

} // namespace arcproof::dual
