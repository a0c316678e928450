// What the compositions of inverse branches do to a disk around a part of a piece.
#pragma once

#include "prover/ergodic/transfer/graph.hpp"
#include "prover/ergodic/transfer/operator/arithmetic.hpp"

namespace arcproof::transfer {

// It is immutable. The graph must outlive it.
class InverseWords {
public:
    // Balls grow with each composition, so long words need more than a double's precision.
    static constexpr slong precision = 128;

    explicit InverseWords(const PieceGraph& graph);

    // The map of the inverse at this position in the graph.
    const NumericMobius<ComplexBall>& map(std::size_t inverse) const { return maps_[inverse]; }

    // An estimate of the disk's radius, divided by the distance from its centre to the nearest pole of a composition
    // that is defined on the piece. The Taylor series of the invariant density converges at this rate on the disk.
    double convergence_rate(std::size_t piece, const RationalDisk& disk) const;

    // Whether it could be shown that every long enough composition that is defined on the piece begins with one whose
    // derivative is below a fixed constant less than 1 on the piece's part of the disk, and that none of those up to
    // there has a pole on the disk. If such disks cover all pieces, an iterate of G is uniformly expanding, and its
    // distortion is bounded.
    bool contract(std::size_t piece, const RationalDisk& disk) const;

private:
    // `word` takes the unit disk into the coordinate of the piece. `goal` is the derivative that it has to get below.
    // The search gives up when it has prolonged `words_left` more words.
    bool contract_after(const NumericMobius<ComplexBall>& word, std::size_t piece, double goal, int length,
                        int& words_left) const;

    const PieceGraph& graph_;
    std::vector<NumericMobius<ComplexBall>> maps_;
    std::vector<NumericMobius<FloatPoint>> float_maps_;
    std::vector<ComplexBall> tail_derivatives_; // an upper bound for each tail
};

} // namespace arcproof::transfer
