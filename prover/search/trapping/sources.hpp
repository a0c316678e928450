// Which branches can bring a trapping region to a given place.
#pragma once

#include "prover/dynamics/float_graph.hpp"

namespace arcproof::dual {

// It serves for one trapping region and for all that lie inside it. It is immutable.
class Sources {
public:
    // The pieces must be building, and there is one fibre for each. Throws Undecided.
    Sources(const PointedPartition& partition, const std::vector<Shape>& fibres, Decider& decider);

    const FloatGraph& table() const { return arrows_; }
    const Space& space() const { return arrows_.map().space; }

    // The arrows onto the piece whose image of a fibre may come within `radius` of w. Where infinitely many images are
    // unbounded, those of far digits are left out: that is a guess.
    std::vector<Arrow> near(std::size_t piece, FloatPoint w, double radius = 0) const;

    // The most that |M(w)| is taken to be on the piece's fibre, for the families with several digits that apply there.
    double reach(std::size_t piece) const { return reaches_[piece]; }
    // Those of them for which it is unbounded in truth. The prover's work grows with the area of M(D) for each hole D,
    // so new holes must keep within the reach.
    const std::vector<std::size_t>& unbounded_families(std::size_t piece) const { return unbounded_[piece]; }
    bool is_bounded() const { return std::ranges::all_of(unbounded_, &std::vector<std::size_t>::empty); }

    // A round changes nothing beyond this distance from 0, as infinitely many images may lie there. It is rational, and
    // grows with the number of the round.
    Real horizon(int round) const;

private:
    FloatGraph arrows_;
    std::vector<double> reaches_;
    double most_reach_ = 0;
    std::vector<std::vector<std::size_t>> unbounded_;
    double unit_ = 0; // the scale of the map, such as the size of its least digits
};

} // namespace arcproof::dual
