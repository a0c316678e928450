// If a disk D is to stay free of w over K_i, then S⁻¹(D + a) must stay free over K_j, for each branch a from K_j onto
// K_i. Starting from one disk over all pieces, this rule is applied until each new hole lies within the old ones.
#include <deque>
#include <unordered_set>

#include "prover/dual/guess.hpp"

namespace arcproof::dual {
namespace {

constexpr std::size_t most_holes = 48; // over one piece
constexpr double farthest_digit = 12;  // that is tried for a half-plane or a huge disk; prove() covers the others

class Holes {
public:
    const std::vector<Form>& list() const { return list_; }

    // False if it adds nothing.
    bool add(const Form& hole, Decider& decider) {
        if (!seen_.insert(hole).second || covered(hole, decider)) return false;
        list_.push_back(hole);
        return true;
    }

    void drop_needless(Decider& decider) {
        for (auto k = std::ssize(list_) - 1; k >= 0; --k) {
            const Form hole = list_[k];
            list_.erase(list_.begin() + k);
            if (!covered(hole, decider)) list_.push_back(hole);
        }
    }

private:
    bool covered(const Form& hole, Decider& decider) const {
        return decider.subset(Shape(hole), Shape::any_of(std::vector<Shape>(list_.begin(), list_.end())));
    }

    std::vector<Form> list_;
    std::unordered_set<Form, Hash> seen_;
};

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

std::optional<Guess> guess_trapping(const BackwardOrbits& orbits, const Real& squared_radius, const Limits& limits) {
    Decider decider(orbits.space(), limits);
    const Form seed = Form::disk(0, squared_radius).primitive();
    const double reach = std::abs(orbits.invert(std::sqrt(squared_radius.to_double())));
    std::vector<Holes> holes(orbits.piece_count());
    std::deque<std::pair<std::size_t, Form>> open;
    for (std::size_t piece = 0; piece < holes.size(); ++piece) {
        holes[piece].add(seed, decider);
        open.emplace_back(piece, seed);
    }
    for (; !open.empty(); open.pop_front()) {
        const auto& [piece, hole] = open.front();
        for (const auto& arrow : arrows_for(hole, piece, reach, orbits)) {
            const Form before = hole.shifted(-orbits.digit(arrow)).pulled_back(orbits.inversion()).primitive();
            if (!holes[arrow.source].add(before, decider)) continue;
            const bool holds_infinity = before.a.sign() > 0;
            if (holds_infinity || holes[arrow.source].list().size() > most_holes) return std::nullopt;
            open.emplace_back(arrow.source, before);
        }
    }
    Guess guess;
    for (Holes& over_piece : holes) {
        over_piece.drop_needless(decider);
        std::vector<std::vector<Form>> alone;
        for (const Form& hole : over_piece.list()) alone.push_back({hole});
        guess.push_back(complement_text(alone, orbits.space()));
    }
    return guess;
}

} // namespace arcproof::dual
