// The sets L_i of a map of the plane in floating point, for guessing.
//
// A backward step from (K_i, w) along an arrow M − a leads to (K_source, M⁻¹(w + a)). A point w is in L_i if the
// derivative grows without bound along some chain of such steps, for it is then a limit of forward orbits.
#pragma once

#include "base/context.hpp"
#include "prover/dynamics/float_graph.hpp"
#include "prover/search/extension/sphere.hpp"

namespace arcproof::dual {

class BackwardOrbits {
public:
    // A chart v = chart(w) in which one set L_i lies within the disk |v| <= radius.
    struct View {
        View(const Mobius& exact, double bound) : chart(exact), forth(exact), back(exact.inverse()), radius(bound) {}

        Mobius chart;
        FloatMobius forth, back;
        double radius;
    };

    // A point between the inside and the outside of a set.
    struct Edge {
        FloatPoint at;
        double error;
    };

    // The table must outlive this.
    BackwardOrbits(const FloatGraph& table, const Context& context);

    const Space& space() const { return table_.map().space; }
    std::size_t piece_count() const { return table_.piece_count(); }
    const Shape& piece(std::size_t index) const { return table_.piece(index); }
    bool has_finitely_many_branches() const {
        return std::ranges::all_of(table_.map().families, &BranchFamily::has_single_digit);
    }

    // False if some M(L_i) seems unbounded, for a family with several digits, so that a point might have infinitely
    // many backward steps. The functions below need views, and their points are in the piece's chart.
    bool has_views() const { return !views_.empty(); }
    const View& view(std::size_t piece) const { return views_.at(piece); }
    // Whether v is in L_i. Nothing if the orbit lingers at an indifferent fixed point. A point that is magnified by the
    // factor `resolution` counts as inside, so the answer may be wrong within about 1/resolution of the edge.
    static constexpr double finest_resolution = 1e12;
    std::optional<bool> contains(std::size_t piece, FloatPoint v, double resolution = finest_resolution) const;
    Edge edge_between(std::size_t piece, FloatPoint inside, FloatPoint outside) const;
    // Throws LimitReached if the time is up.
    void check_time() const { context_.throw_if_stopped(); }

private:
    class Extremes;

    bool estimate_reach();
    void follow_extremes(std::size_t piece, double digit_bound, std::vector<Extremes>& extremes);

    const FloatGraph& table_;
    Context context_;
    // Whether some family has a single digit. No such digit brings w back from far out in one step, so orbits take
    // longer, and derivatives must be measured on the sphere.
    bool is_slow_;
    FloatDisk sphere_{0, 1};
    std::vector<FloatShape> pieces_;
    std::vector<View> views_;
    double reach_ = 0; // somewhat more than the largest |M(w)|, over those families and the sets where they apply
    // An orbit counts as outside the sets once its derivative has fallen by this factor.
    double most_shrinking_ = 1;
};

} // namespace arcproof::dual
