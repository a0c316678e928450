// The disks on which the transfer operator acts, each with a Taylor series of its own.
//
// Most pieces lie in a single disk. A piece that is too large for a Taylor series to converge on is covered by several,
// which overlap. A point of it may then have several values, and that does no harm: each inverse branch takes the
// piece's part of a disk into one chosen disk, so the iterates of the operator on the disks are those of the true one.
#pragma once

#include "prover/ergodic/transfer/graph.hpp"

namespace arcproof::transfer {

struct CoveringDisk {
    struct Preimage {
        std::size_t inverse; // a position in PieceGraph::inverses; it has no pole on the disk
        std::size_t source;  // the disk that it leads into
    };

    std::size_t piece;
    RationalDisk disk;
    std::vector<Preimage> preimages{};
    std::vector<std::size_t> tails{}; // positions in Covering::tails
};

// It leaves out the pieces that are not recurrent, where the invariant density is 0, and the inverses that lead there.
struct Covering {
    struct TailPreimage {
        std::size_t tail;   // a position in PieceGraph::tails
        std::size_t source; // the disk that all its inverses lead into
        double rate;        // an estimate of that at which the series of their sum converges
    };

    PieceGraph graph;
    std::vector<CoveringDisk> disks{};
    std::vector<TailPreimage> tails{};
};

// Both check the hypotheses of the theorem on expanding maps of docs/measure.md: that the graph has one recurrent
// class, and that an iterate of G is uniformly expanding, with bounded distortion. They throw NotErgodic, or else an
// Undecided that names the hypothesis that cannot be shown.
void require_ergodic(const PieceGraph& graph, const Context& context);
Covering covering_of(PieceGraph graph, const Context& context);

} // namespace arcproof::transfer
