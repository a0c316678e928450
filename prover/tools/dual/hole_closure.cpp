// If a disk D is to stay free of w over K_i, then S⁻¹(D + a) must stay free over K_j, for each branch a from K_j onto
// K_i. Starting from one disk over all pieces, this rule is applied until each new hole lies within the old ones.
#include <deque>

#include "prover/tools/dual/guess.hpp"
#include "prover/tools/dual/holes.hpp"

namespace arcproof::dual {
namespace {

constexpr std::size_t most_holes = 48; // over one piece
constexpr double farthest_digit = 12;  // that is tried for a half-plane or a huge disk; prove() covers the others

// The branches under which the hole, moved by the digit, may come within `reach` of 0.
std::vector<BackwardOrbits::Arrow> arrows_for(const Form& hole, std::size_t piece, double reach,
                                              const BackwardOrbits& orbits) {
    if (!hole.is_line()) {
        const double radius = std::sqrt(hole.squared_radius(orbits.space()).to_double());
        if (radius < farthest_digit) return orbits.arrows(piece, to_point(hole.centre(orbits.space())), radius + reach);
    }
    return orbits.arrows(piece, 0, farthest_digit + reach);
}

} // namespace

std::optional<Guess> close_holes(const BackwardOrbits& orbits, const Real& squared_radius, const Limits& limits) {
    Decider decider(orbits.space(), limits);
    const Form seed = Form::disk(0, squared_radius).primitive();
    const double reach = std::abs(orbits.invert(std::sqrt(squared_radius.to_double())));
    std::vector<std::vector<Form>> holes(orbits.piece_count(), {seed});
    std::deque<std::pair<std::size_t, Form>> open;
    for (std::size_t piece = 0; piece < holes.size(); ++piece) open.emplace_back(piece, seed);
    for (; !open.empty(); open.pop_front()) {
        const auto& [piece, hole] = open.front();
        for (const auto& arrow : arrows_for(hole, piece, reach, orbits)) {
            const Form before = orbits.before(hole, arrow);
            std::vector<Form>& known = holes[arrow.source];
            if (std::ranges::count(known, before) > 0 || decider.subset(Shape(before), union_of(known))) continue;
            const bool holds_infinity = before.a.sign() > 0;
            if (holds_infinity || known.size() == most_holes) return std::nullopt;
            known.push_back(before);
            open.emplace_back(arrow.source, before);
        }
    }
    Guess guess;
    for (const std::vector<Form>& disks : holes)
        guess.push_back(complement_text(fewest_covering(Shape::all(), disks, decider), orbits.space()));
    return guess;
}

} // namespace arcproof::dual
