#include "prover/tools/dual/backward_orbits.hpp"

#include <numbers>
#include <queue>

namespace arcproof::dual {
namespace {

constexpr double resolution = 1e12; // a point this much magnified counts as inside
constexpr int most_steps = 3000;
constexpr double largest_reach = 12; // in steps of the lattice

FloatPoint quotient(FloatPoint a, FloatPoint b) { return a * std::conj(b) / std::norm(b); }

struct Ancestor {
    double gain, peak; // the derivative of the way there, and its largest value on the way
    FloatPoint w;
    std::size_t piece;

    bool operator<(const Ancestor& other) const { return gain < other.gain; }
};

} // namespace

BackwardOrbits::BackwardOrbits(const Statement& statement, const std::vector<RegionId>& pieces, const Limits& limits)
    : space_(statement.space), inversion_(statement.inversion), limits_(limits),
      numerator_(to_point(inversion_.b / inversion_.c)), near_(space_.line ? Site{200, 0} : Site{16, 16}) {
    Model model(statement, limits);
    BranchTable table(model.map(), model.shapes(pieces), model.decider(), limits, statement.digits.rules);
    for (const RegionId piece : pieces) images_.push_back(table.decompose(0, model.shape(piece)));
    pieces_ = table.tiles();
    if (pieces_.size() > pieces.size()) throw Undecided("the partition is not building");
    frame_ = table.frame(0);
    base_ = to_point(frame_.base);
    p_ = to_point(frame_.p);
    q_ = space_.line ? p_ * FloatPoint(0, 1) : to_point(frame_.q);
    for (std::int64_t m = -near_[0]; m <= near_[0]; ++m) {
        for (std::int64_t n = -near_[1]; n <= near_[1]; ++n) near_sources_.push_back(sources_at({m, n}));
    }
    reach_ = estimate_reach();
}

Form BackwardOrbits::before(const Form& disk, const Arrow& arrow) const {
    return disk.shifted(-digit(arrow)).pulled_back(inversion_).primitive();
}

FloatPoint BackwardOrbits::invert(FloatPoint w) const {
    return quotient(numerator_, inversion_.mirror ? std::conj(w) : w);
}

FloatPoint BackwardOrbits::uninvert(FloatPoint v) const {
    const FloatPoint w = quotient(numerator_, v);
    return inversion_.mirror ? std::conj(w) : w;
}

std::vector<std::uint32_t> BackwardOrbits::sources_at(const Site& site) const {
    std::vector<std::uint32_t> out(piece_count(), none);
    for (std::uint32_t source = 0; source < piece_count(); ++source) {
        for (const auto& [body, digits] : images_[source]) {
            if (!holds(digits, site)) continue;
            for (const std::size_t piece : body) out[piece] = source;
            if (body.size() == piece_count()) return out;
        }
    }
    return out;
}

std::uint32_t BackwardOrbits::source(std::size_t piece, const Site& site) const {
    if (std::abs(site[0]) > near_[0] || std::abs(site[1]) > near_[1]) return sources_at(site)[piece];
    return near_sources_[(site[0] + near_[0]) * (2 * near_[1] + 1) + site[1] + near_[1]][piece];
}

std::vector<BackwardOrbits::Arrow> BackwardOrbits::arrows(std::size_t piece, FloatPoint w, double radius) const {
    const FloatPoint centre = -w - base_;
    const double area = cross(p_, q_);
    const auto span = [&](double middle, FloatPoint other_step) {
        const double half = radius * std::sqrt(std::norm(other_step)) / std::abs(area);
        return Site{std::llround(std::ceil(middle - half)), std::llround(std::floor(middle + half))};
    };
    const Site columns = span(cross(centre, q_) / area, q_);
    const Site rows = space_.line ? Site{0, 0} : span(cross(p_, centre) / area, p_);
    std::vector<Arrow> out;
    for (std::int64_t m = columns[0]; m <= columns[1]; ++m) {
        for (std::int64_t n = rows[0]; n <= rows[1]; ++n) {
            const FloatPoint digit = base_ + p_ * static_cast<double>(m) + q_ * static_cast<double>(n);
            if (std::norm(w + digit) > radius * radius) continue;
            if (const std::uint32_t from = source(piece, {m, n}); from != none) out.push_back({{m, n}, digit, from});
        }
    }
    return out;
}

// Follows forwards, for each piece, the points of S(L_i) that lie farthest out in each of a few directions.
std::optional<double> BackwardOrbits::estimate_reach() const {
    constexpr int directions = 8;
    constexpr int rounds = 16;
    std::array<FloatPoint, directions> towards;
    for (int k = 0; k < directions; ++k) towards.at(k) = std::polar(1.0, 2 * std::numbers::pi * k / directions);
    const double step = std::sqrt(std::abs(cross(p_, q_)));
    double reach = std::sqrt(std::abs(numerator_));
    if (reach > largest_reach * step) return std::nullopt;
    const double digit_bound = 2 * reach + 3 * step;
    std::vector<std::array<FloatPoint, directions>> farthest(piece_count());
    for (std::size_t turn = 0; turn < rounds * piece_count(); ++turn) {
        const std::size_t piece = turn % piece_count();
        for (const Arrow& arrow : arrows(piece, 0, digit_bound)) {
            for (const FloatPoint from : std::array(farthest[arrow.source])) {
                const FloatPoint v = invert(from - arrow.digit);
                if (!(std::abs(v) <= largest_reach * step)) return std::nullopt;
                reach = std::max(reach, std::abs(v));
                for (int k = 0; k < directions; ++k) {
                    FloatPoint& best = farthest[piece].at(k);
                    if (cross(v - best, towards.at(k)) > 0) best = v;
                }
            }
        }
    }
    return reach * 1.1;
}

std::optional<bool> BackwardOrbits::contains(std::size_t piece, FloatPoint v) const {
    const double stretch = std::abs(numerator_);
    if (std::abs(v) > *reach_) return false;
    // An orbit from outside the sets is drawn towards the pieces, and its derivative dwindles.
    const double most_shrinking = std::pow(*reach_ * *reach_ / stretch, 2);
    const FloatPoint start = uninvert(v);
    std::priority_queue<Ancestor> open;
    open.push({1 + std::norm(start), 0, start, piece});
    for (int step = 0; step < most_steps; ++step) {
        if (open.empty()) return false;
        const Ancestor last = open.top();
        open.pop();
        const double size = 1 + std::norm(last.w);
        if (!(size < resolution * resolution) || last.gain > resolution * size) return true;
        const double peak = std::max(last.peak, last.gain);
        for (const Arrow& arrow : arrows(last.piece, last.w, *reach_)) {
            const FloatPoint u = last.w + arrow.digit;
            const double gain = last.gain * stretch / std::norm(u);
            if (gain * most_shrinking > peak) open.push({gain, peak, uninvert(u), arrow.source});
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
