#include "prover/tools/dual/backward_orbits.hpp"

#include <numbers>
#include <queue>

#include "geometry/precondition.hpp"

namespace arcproof::dual {
namespace {

constexpr double resolution = 1e12; // a point this much magnified counts as inside
constexpr int most_steps = 3000;
constexpr int most_slow_steps = 30'000;
constexpr double most_slow_shrinking = 4;
constexpr double largest_reach = 12; // in steps of the lattice

struct Ancestor {
    double gain, peak; // the derivative of the way there, and its largest value on the way
    FloatPoint w;
    std::size_t piece;

    bool operator<(const Ancestor& other) const { return gain < other.gain; }
};

double distance_to_zeros(const FloatForm& form, FloatPoint z) {
    const double slope_there = std::sqrt(std::max(0.0, std::norm(form.gradient) - 4 * form.a * form.c));
    return 2 * std::abs(form.at(z)) / (std::abs(2 * form.a * z + form.gradient) + slope_there);
}

// L_i misses K_i, so it is bounded in a chart whose pole lies inside K_i.
BackwardOrbits::View view_from_inside(const Shape& piece, const Complex& point, const Space& space) {
    double radius = 0;
    for (const Form& form : piece.forms())
        radius = std::max(radius, 1 / distance_to_zeros(FloatForm(levelled(form), space), to_point(point)));
    return {Mobius::inversion(1, false) * Mobius::translation(-point), radius};
}

// The points of a set that lie farthest out in each of a few directions.
class Extremes {
public:
    static constexpr int directions = 8;

    std::array<FloatPoint, directions> points() const { return points_; }
    void add(FloatPoint v) {
        static const auto towards = [] {
            std::array<FloatPoint, directions> out;
            for (int k = 0; k < directions; ++k) out.at(k) = std::polar(1.0, 2 * std::numbers::pi * k / directions);
            return out;
        }();
        for (int k = 0; k < directions; ++k) {
            if (cross(v - points_.at(k), towards.at(k)) > 0) points_.at(k) = v;
        }
    }

private:
    std::array<FloatPoint, directions> points_{};
};

} // namespace

BackwardOrbits::BackwardOrbits(const ArrowTable& table, const Limits& limits)
    : table_(table), limits_(limits),
      is_slow_(std::ranges::any_of(table.map().families, &BranchFamily::has_single_digit)) {
    ARCPROOF_EXPECTS(!space().line);
    const std::vector<BranchFamily>& families = table.map().families;
    for (std::size_t piece = 0; piece < piece_count(); ++piece) {
        pieces_.emplace_back(table.piece(piece), space());
        const std::vector<std::size_t> here = table.lattice_families_on(piece);
        views_.push_back(here.empty() ? view_from_inside(table.piece(piece), table.point_in(piece), space())
                                      : View(families[here.front()].mobius, 0));
    }
    if (!estimate_reach()) views_.clear();
    for (std::size_t piece = 0; piece < views_.size(); ++piece) {
        if (!table.lattice_families_on(piece).empty()) views_[piece].radius = reach_;
    }
    if (is_slow_) most_shrinking_ = most_slow_shrinking;
    for (std::size_t k = 0; k < families.size(); ++k) {
        if (families[k].has_single_digit()) continue;
        most_shrinking_ = std::max(most_shrinking_, std::pow(reach_ * reach_ / table.mobius(k).scale(), 2));
    }
}

// Follows the extreme points of the sets forwards. False if they stray too far.
bool BackwardOrbits::estimate_reach() {
    constexpr int rounds = 16;
    double step = std::numeric_limits<double>::infinity();
    for (std::size_t piece = 0; piece < piece_count(); ++piece) {
        for (const std::size_t family : table_.lattice_families_on(piece)) {
            step = std::min(step, table_.lattice(family).spacing());
            reach_ = std::max(reach_, std::sqrt(table_.mobius(family).scale()));
        }
    }
    if (std::isinf(step)) return true;
    if (reach_ > largest_reach * step) return false;
    const double digit_bound = 2 * reach_ + 3 * step;
    std::vector<Extremes> extremes(piece_count());
    for (std::size_t turn = 0; turn < rounds * piece_count(); ++turn) {
        const std::size_t piece = turn % piece_count();
        const std::vector<std::size_t> families = table_.lattice_families_on(piece);
        for (const Arrow& arrow : table_.onto(piece, 0, digit_bound)) {
            for (const FloatPoint from : extremes[arrow.source].points()) {
                const FloatPoint w = table_.mobius(arrow.family)(views_[arrow.source].back(from)) - arrow.digit;
                for (const std::size_t family : families) reach_ = std::max(reach_, std::abs(table_.mobius(family)(w)));
                if (reach_ > largest_reach * step) return false;
                if (const FloatPoint v = views_[piece].forth(w); !is_infinite(v)) extremes[piece].add(v);
            }
        }
    }
    reach_ *= 1.1;
    return true;
}

std::optional<bool> BackwardOrbits::contains(std::size_t piece, FloatPoint v) const {
    if (std::abs(v) > view(piece).radius) return false;
    const auto size_of = [](FloatPoint w) { return 1 + dot(w, w); };
    const auto unit_at = [&](FloatPoint w) { return is_slow_ ? size_of(w) : 1; };
    const FloatPoint start = view(piece).back(v);
    std::priority_queue<Ancestor> open;
    open.push({size_of(start) / unit_at(start), 0, start, piece});
    for (int step = 0; step < (is_slow_ ? most_slow_steps : most_steps); ++step) {
        if (open.empty()) return false;
        const Ancestor last = open.top();
        open.pop();
        const double size = size_of(last.w);
        const double flat_gain = last.gain * unit_at(last.w);
        if (!(size < resolution * resolution) || flat_gain > resolution * size) return true;
        const double peak = std::max(last.peak, last.gain);
        for (const Arrow& arrow : table_.onto(last.piece, last.w, reach_)) {
            const FloatMobius& inverse = table_.inverse(arrow.family);
            const FloatPoint u = last.w + arrow.digit;
            // An orbit from outside the sets is drawn into the pieces, and its derivative dwindles.
            const double next_flat_gain = flat_gain * inverse.magnification(u);
            if (next_flat_gain * most_shrinking_ <= peak) continue;
            const FloatPoint w = inverse(u);
            if (is_infinite(w)) return true;
            const double gain = next_flat_gain / unit_at(w);
            if (gain * most_shrinking_ > peak && !(is_slow_ && pieces_[arrow.source].contains(w)))
                open.push({gain, peak, w, arrow.source});
        }
    }
    return std::nullopt;
}

BackwardOrbits::Edge BackwardOrbits::edge_between(std::size_t piece, FloatPoint inside, FloatPoint outside) const {
    if (limits_.expired()) throw LimitReached("the time limit was reached");
    for (bool narrowed = true; narrowed && std::abs(inside - outside) > 10 / resolution;) {
        narrowed = false;
        for (const double share : {0.5, 0.3, 0.7}) {
            const FloatPoint middle = inside + (outside - inside) * share;
            const auto answer = contains(piece, middle);
            if (!answer) continue;
            (*answer ? inside : outside) = middle;
            narrowed = true;
            break;
        }
    }
    return {(inside + outside) / 2.0, std::abs(inside - outside)};
}

} // namespace arcproof::dual
