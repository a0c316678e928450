// Which pieces of a partition each branch of a map covers, for all digits at once.
//
// The table is exact, but no checker has seen it: only prove() may say "proved".
#pragma once

#include <map>

#include "geometry/solver/decide.hpp"
#include "geometry/solver/solver.hpp"
#include "prover/dynamics/digit_family.hpp"
#include "prover/dynamics/map.hpp"

namespace arcproof {

// A union of tiles, by their sorted positions in TransitionGraph::tiles(). It is a term's X in the translate a + X.
using Body = std::vector<std::size_t>;

// Digits of one family, by their coordinates in TransitionGraph::frame(). The sets are disjoint.
using DigitSets = std::vector<DigitSet>;

bool holds(const DigitSets& sets, const Site& v);

// The images of a set X under the branches of one family: each listed digit takes X onto its body, and any other digit
// applies nowhere in X. So the family's Möbius map takes the part of X on which the family applies to the union of
// the translates a + body, which do not overlap.
using Decomposition = std::map<Body, DigitSets>;

// Not for several threads at once. Everything throws Undecided at a limit.
class TransitionGraph {
public:
    // The pieces must partition the map's domain; if one is empty, this throws Undecided. The map and the decider must
    // outlive the table. `digit_rules` are those that the map was given by, if any: they only suggest coordinates.
    TransitionGraph(const PiecewiseMap& map, const std::vector<Shape>& pieces, Decider& decider, const Context& context,
                    const std::vector<DigitRule>& digit_rules = {});

    const PiecewiseMap& map() const { return map_; }
    // A lattice that holds the digits of the family at this position in map().families. Its coordinates are the
    // variables that the user wrote, if those cover the whole lattice.
    const Offset& frame(std::size_t family) const { return frames_.at(family); }

    // The pieces come first. If they are not building, an image may hold parts of pieces too: each such remainder
    // becomes one more tile when it is first met.
    const std::vector<Shape>& tiles() const { return tiles_; }
    std::size_t piece_count() const { return piece_count_; }
    // A point of the tile that is on none of its lines and circles.
    const Complex& point_in(std::size_t tile) const { return points_.at(tile); }

    // These may add tiles. The shape must lie in the domain.
    Decomposition decompose(std::size_t family, const Shape& shape);
    Body body_of(const Shape& shape);

private:
    void add_tile(const Shape& shape);
    Shape union_of(const Body& body) const;
    DigitSet in_frame(std::size_t family, DigitSet set) const;

    const PiecewiseMap& map_;
    Decider& decider_;
    Context context_;
    Solver solver_;
    std::vector<Offset> frames_;
    std::vector<Shape> tiles_;
    std::vector<Complex> points_;
    std::size_t piece_count_;
};

} // namespace arcproof
