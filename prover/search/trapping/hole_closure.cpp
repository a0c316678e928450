// If a disk D is to stay free of w over K_i, then M⁻¹(D + a) must stay free over K_j, for each branch M − a from K_j
// onto K_i. Starting from disks around the poles, this rule is applied until each new hole lies within the old ones.
#include <deque>

#include "geometry/shapes/inexact_mobius.hpp"
#include "prover/search/extension/guess.hpp"
#include "prover/search/trapping/holes.hpp"

namespace arcproof::dual {
namespace {

constexpr std::size_t most_holes = 48; // over one piece
constexpr double farthest_digit = 12;  // that is tried for a half-plane or a huge disk; prove() covers the others

// The arrows under which the hole, moved by the digit, may come within `reach` of 0.
std::vector<Arrow> arrows_for(const std::optional<FloatDisk>& hole, std::size_t piece, double reach,
                              const FloatGraph& table) {
    if (hole && hole->radius < farthest_digit) return table.onto(piece, hole->centre, hole->radius + reach);
    return table.onto(piece, 0, farthest_digit + reach);
}

// Whether the arrow takes the hole back into one of the disks. That is the usual case, and floating point can tell.
bool leads_into(const std::vector<FloatDisk>& disks, const std::optional<FloatDisk>& hole, const Arrow& arrow,
                const FloatGraph& table) {
    if (!hole) return false;
    const auto before = FloatDisk{hole->centre + arrow.digit, hole->radius}.image(table.inverse(arrow.family));
    return before && std::ranges::any_of(disks, [&](const FloatDisk& disk) { return disk.holds(*before); });
}

// Holes over each piece that keep |M(w)| within the reach, for each family with several digits that applies there.
struct Seeds {
    std::vector<std::vector<Form>> holes;
    double reach = 0;
};

Seeds seeds_for(const FloatGraph& table, const Real& share) {
    Seeds seeds{std::vector<std::vector<Form>>(table.piece_count())};
    for (std::size_t piece = 0; piece < table.piece_count(); ++piece) {
        for (const std::size_t family : table.lattice_families_on(piece)) {
            const Mobius& mobius = table.map().families[family].mobius;
            const MobiusScale scale(mobius, table.map().space);
            const Real squared_reach = scale.norm / (scale.squared_unit * share * share);
            const Form seed = (-Form::disk(0, squared_reach)).pulled_back(mobius).primitive();
            if (std::ranges::count(seeds.holes[piece], seed) == 0) seeds.holes[piece].push_back(seed);
            seeds.reach = std::max(seeds.reach, std::sqrt(squared_reach.to_double()));
        }
    }
    return seeds;
}

} // namespace

std::optional<Guess> close_holes(const FloatGraph& table, const Real& share, const Context& context) {
    const Space& space = table.map().space;
    Decider decider(space, context);
    auto [holes, reach] = seeds_for(table, share);
    std::vector<std::vector<FloatDisk>> disks(holes.size());
    std::deque<std::tuple<std::size_t, Form, std::optional<FloatDisk>>> open;
    const auto follow_later = [&](std::size_t piece, const Form& hole) {
        const std::optional<FloatDisk> disk = disk_of(hole, space);
        if (disk) disks[piece].push_back(*disk);
        open.emplace_back(piece, hole, disk);
    };
    for (std::size_t piece = 0; piece < holes.size(); ++piece) {
        for (const Form& seed : holes[piece]) follow_later(piece, seed);
    }
    if (open.empty()) return std::nullopt;
    for (; !open.empty(); open.pop_front()) {
        const auto& [piece, hole, disk] = open.front();
        for (const Arrow& arrow : arrows_for(disk, piece, reach, table)) {
            if (leads_into(disks[arrow.source], disk, arrow, table)) continue;
            const Form before = table.before(hole, arrow);
            std::vector<Form>& known = holes[arrow.source];
            if (std::ranges::count(known, before) > 0 || decider.subset(Shape(before), union_of(known))) continue;
            // The far digits of an inversion take w close to ∞, so no hole can be there.
            const bool shuts_out_far_digits =
                before.a.sign() > 0 && std::ranges::none_of(table.map().families, &BranchFamily::has_single_digit);
            if (shuts_out_far_digits || known.size() == most_holes) return std::nullopt;
            known.push_back(before);
            follow_later(arrow.source, before);
        }
    }
    Guess guess;
    for (const std::vector<Form>& own : holes)
        guess.push_back(complement_of(fewest_covering(Shape::all(), own, decider), space));
    return guess;
}

} // namespace arcproof::dual
