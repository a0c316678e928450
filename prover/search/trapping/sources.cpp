#include "prover/search/trapping/sources.hpp"

namespace arcproof::dual {
namespace {

// These are in units.
constexpr double unbounded_reach = 6;
constexpr double first_horizon = 4; // with an unbounded M(L_j), the prover follows what a region leaves out no further

double farthest_in(const Box& box, const Space& space) {
    double most = 0;
    for (const Complex& corner : box.corners(space)) most = std::max(most, std::abs(to_point(corner)));
    return most;
}

} // namespace

Sources::Sources(const PointedPartition& partition, const std::vector<Shape>& fibres, Decider& decider)
    : arrows_(partition), reaches_(fibres.size()), unbounded_(fibres.size()) {
    for (std::size_t piece = 0; piece < fibres.size(); ++piece) {
        unit_ = std::max(unit_, std::abs(to_point(arrows_.point_in(piece))));
        for (const std::size_t family : arrows_.lattice_families_on(piece)) {
            const FloatMobius& mobius = arrows_.mobius(family);
            const double spacing = FloatLattice(partition.map().families[family].lattice, space()).spacing();
            const double unit = std::max(spacing, is_infinite(mobius.pole()) ? 0 : mobius.scale() / spacing);
            const auto box = decider.bounding_box(fibres[piece].image(partition.map().families[family].mobius));
            reaches_[piece] = std::max(reaches_[piece], box ? farthest_in(*box, space()) : unbounded_reach * unit);
            most_reach_ = std::max(most_reach_, reaches_[piece]);
            unit_ = std::max(unit_, unit);
            if (!box) unbounded_[piece].push_back(family);
        }
    }
    for (std::size_t family = 0; family < partition.map().families.size(); ++family) {
        const BranchFamily& exact = partition.map().families[family];
        if (!exact.has_single_digit()) continue;
        unit_ = std::max({unit_, std::abs(to_point(exact.lattice.base)), std::sqrt(arrows_.mobius(family).scale())});
    }
}

std::vector<Arrow> Sources::near(std::size_t piece, FloatPoint w, double radius) const {
    std::vector<Arrow> arrows = arrows_.onto(piece, w, radius + most_reach_);
    std::erase_if(arrows, [&](const Arrow& arrow) {
        return !arrows_.map().families[arrow.family].has_single_digit() &&
               std::abs(w + arrow.digit) > radius + reaches_[arrow.source];
    });
    return arrows;
}

Real Sources::horizon(int round) const {
    // The number of digits within the horizon should grow about as the number of the round does.
    const double growth = !is_bounded() ? 1 : space().line ? 1 + round : std::sqrt(1 + round / 4.0);
    return Real(static_cast<std::int64_t>(std::ceil(16 * unit_ * first_horizon * growth)), 16);
}

} // namespace arcproof::dual
