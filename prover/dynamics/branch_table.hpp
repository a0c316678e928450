// The branches of the Gauss map in terms of the pieces of a partition, for all digits at once.
#pragma once

#include <map>

#include "prover/dynamics/digit_family.hpp"
#include "prover/proof/model.hpp"

namespace arcproof::derive {

// A union of tiles, by their sorted positions in BranchTable::tiles().
using Body = std::vector<std::size_t>;

// Digits by their coordinates in BranchTable::frame(). The sets are disjoint.
using DigitSets = std::vector<DigitSet>;

bool holds(const DigitSets& sets, const Site& v);

// S(X) is the union of a + body over the digits a of each body, and each point of a + body has the digit a.
using Decomposition = std::map<Body, DigitSets>;

// Exact, but unchecked, like the model that it reads. Throws Undecided.
class BranchTable {
public:
    BranchTable(const Statement& statement, Model& model, const std::vector<RegionId>& pieces);

    // The lattice in the coordinates of the digit rules, where they have any.
    const Offset& frame() const { return frame_; }
    // The pieces; then, if they are not building, what the images that were met hold besides whole pieces.
    const std::vector<Shape>& tiles() const { return tiles_; }
    std::size_t piece_count() const { return piece_count_; }
    const Complex& point_in(std::size_t tile) const { return points_[tile]; }

    Decomposition decompose(const Shape& x);
    Body body_of(const Shape& shape);

private:
    void add_tile(const Shape& shape);
    Shape union_of(const Body& body) const;
    DigitSet in_frame(DigitSet set) const;

    Model& model_;
    int rank_;
    Offset frame_;
    std::vector<Shape> tiles_;
    std::vector<Complex> points_;
    std::size_t piece_count_;
};

} // namespace arcproof::derive
