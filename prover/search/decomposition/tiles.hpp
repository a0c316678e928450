// The sets whose translates a decomposition lists: the pieces of a partition, and if those are not building, the
// remainders of images.
#pragma once

#include <map>

#include "prover/dynamics/pointed_partition.hpp"

namespace arcproof::derive {

// A union of tiles, by their sorted positions. It is a term's X in the translate a + X.
using TileSet = std::vector<std::size_t>;

// The images of a set under the branches of one family: each listed digit takes it onto these tiles. So the family's
// Möbius map takes the part of the set on which it applies to the union of the translates, which do not overlap.
using Decomposition = std::map<TileSet, DigitSets>;

// The pieces come first, and each remainder becomes one more tile when it is first met. Throws Undecided at a limit.
class Tiles {
public:
    // Both must outlive this.
    Tiles(const PointedPartition& partition, Decider& decider) : partition_(partition), decider_(decider) {
        for (std::size_t k = 0; k < piece_count(); ++k) add(partition.piece(k), partition.point_in(k));
    }

    const Offset& frame(std::size_t family) const { return partition_.frame(family); }
    std::size_t piece_count() const { return partition_.piece_count(); }
    const std::vector<Shape>& tiles() const { return tiles_; }
    const Complex& point_in(std::size_t tile) const { return points_.at(tile); }

    // These may add tiles. The shape must lie in the domain.
    TileSet tiles_of(const Shape& shape) { return tiles_of(shape, partition_.overlap(shape, decider_)); }
    Decomposition decompose(std::size_t family, const std::vector<Transition>& transitions) {
        Decomposition out;
        for (const Transition& transition : transitions) {
            if (transition.family == family) out[tiles_of(transition.image, transition)] = transition.digits;
        }
        return out;
    }

private:
    void add(const Shape& tile, const Complex& point) {
        tiles_.push_back(tile);
        points_.push_back(point);
    }

    TileSet tiles_of(const Shape& shape, const Overlap& overlap) {
        TileSet out = overlap.covered;
        if (!overlap.has_remainder) return out;
        const Shape rest = shape - partition_.union_of(out);
        std::size_t& tile = out.emplace_back(piece_count());
        while (tile < tiles_.size() && !decider_.equal(rest, tiles_[tile])) ++tile;
        if (tile == tiles_.size()) {
            const Shape simple = decider_.simplify(rest);
            add(simple, decider_.find_point(simple).value());
        }
        return out;
    }

    const PointedPartition& partition_;
    Decider& decider_;
    std::vector<Shape> tiles_;
    std::vector<Complex> points_;
};

} // namespace arcproof::derive
