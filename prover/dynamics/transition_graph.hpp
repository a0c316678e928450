// The transition graph of a partition: its vertices are the pieces, and an edge leads from a piece to all those that
// its image under some digits meets. The partition is building just if no edge has a remainder.
//
// The graph is exact, but no checker has seen it. FloatGraph is its view in floating point.
#pragma once

#include "prover/dynamics/pointed_partition.hpp"

namespace arcproof {

// Pieces that all lead to each other, and to no other piece.
struct RecurrentClass {
    PieceSet pieces;
    std::size_t period; // the greatest common divisor of the lengths of its cycles
};

// Immutable, and safe to share between threads. It does not depend on their number.
class TransitionGraph : public PointedPartition {
public:
    // The pieces must partition the map's domain. Throws Undecided at a limit, or if a piece is empty.
    TransitionGraph(PiecewiseMap map, std::vector<Shape> pieces, const Context& context,
                    const PartitionHints& hints = {});

    // In the order of their families.
    const std::vector<Transition>& edges_from(std::size_t source) const { return edges_.at(source); }
    // In the order of their first pieces. The pieces that are in none are transient.
    const std::vector<RecurrentClass>& recurrent_classes() const { return classes_; }

private:
    std::vector<std::vector<Transition>> edges_;
    std::vector<RecurrentClass> classes_;
};

} // namespace arcproof
