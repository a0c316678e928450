// The inverse branches along the edges of a building partition's transition graph. If a branch takes a part of one
// piece, its source, onto the whole of another, then its inverse takes that other piece into the source. All of this is
// exact.
#pragma once

#include "prover/dynamics/transition_graph.hpp"
#include "prover/ergodic/transfer/far_points.hpp"
#include "prover/ergodic/transfer/rational_disk.hpp"

namespace arcproof::transfer {

// Each piece has a coordinate of its own in which it is bounded, and everything in the graph is in these coordinates.
// That multiplies |G′| by a factor whose logarithm has the mean 0.
struct GraphPiece {
    Mobius chart; // from z to the coordinate; the identity if the piece is bounded
    Shape shape;
    // The inverses that are defined on this piece, as positions in the graph's two lists.
    std::vector<std::size_t> inverses{}, tails{};
};

struct InverseBranch {
    Branch branch;
    std::size_t source;
    Mobius map;
};

// The inverses of the large digits of one family that have the same source and are defined on the same pieces.
// They are z ↦ limit + residue/(z − domain.centre + b), for the points b. If `mirror` is set, the denominator is
// conjugated.
struct Tail {
    std::size_t family, source;
    Offset lattice;
    DigitSets digits; // in that lattice; they include the small digits that are listed as InverseBranch
    Complex limit, residue;
    bool mirror;
    RationalDisk domain; // it holds the pieces, and is the same for all tails of the family
    FarPoints points;
    Real distance; // that of the points, which is several times the domain's radius

    // A positive number that no denominator is smaller than: |z − centre + b| >= |b| − radius on the domain.
    Real clearance() const;
};

struct PieceGraph {
    Space space;
    std::vector<RecurrentClass> classes;
    std::vector<GraphPiece> pieces;
    std::vector<InverseBranch> inverses{};
    std::vector<Tail> tails{};
};

// The pieces must be a building partition of the map's domain. Throws Undecided.
PieceGraph graph_of(const PiecewiseMap& map, const std::vector<Shape>& pieces, const Context& context);

// The graph refutes that G is ergodic, by the theorem on recurrent classes of docs/measure.md.
class NotErgodic : public Undecided {
public:
    using Undecided::Undecided;
};

// For each piece, whether G leads to it from every piece. Throws NotErgodic if it does so to none, which is when the
// graph has more than one recurrent class, or if that class is a single cycle.
std::vector<bool> recurrent_pieces(const PieceGraph& graph);

} // namespace arcproof::transfer
