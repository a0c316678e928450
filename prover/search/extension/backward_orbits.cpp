#include "prover/search/extension/backward_orbits.hpp"

#include <numbers>
#include <queue>

#include "base/precondition.hpp"

namespace arcproof::dual {
namespace {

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

} // namespace

// The points of a set that lie farthest out in each of a few directions, and where each family's map takes them.
class BackwardOrbits::Extremes {
public:
    static constexpr int directions = 8;
    using Points = std::array<FloatPoint, directions>;

    std::vector<Points> images; // for each family, as of the last call of update_images()
    double growth = 0;          // by how much the extremes have moved out

    void add(FloatPoint v) {
        static const Points towards = [] {
            Points out;
            for (int k = 0; k < directions; ++k) out.at(k) = std::polar(1.0, 2 * std::numbers::pi * k / directions);
            return out;
        }();
        if (dot(v, v) <= inner_radius_ * inner_radius_) return;
        inner_radius_ = std::numeric_limits<double>::infinity();
        for (int k = 0; k < directions; ++k) {
            if (const double gain = cross(v - points_[k], towards[k]); gain > 0) {
                points_[k] = v;
                growth += gain;
            }
            inner_radius_ = std::min(inner_radius_, cross(points_[k], towards[k]));
        }
    }

    void update_images(const View& view, const FloatGraph& table) {
        images.resize(table.map().families.size());
        for (std::size_t family = 0; family < images.size(); ++family) {
            for (int k = 0; k < directions; ++k) images[family][k] = table.mobius(family)(view.back(points_[k]));
        }
    }

private:
    Points points_{};
    double inner_radius_ = 0; // no point this close to 0 is extreme
};

BackwardOrbits::BackwardOrbits(const FloatGraph& table, const Context& context)
    : table_(table), context_(context),
      is_slow_(std::ranges::any_of(table.map().families, &BranchFamily::has_single_digit)) {
    ARCPROOF_EXPECTS(!space().line);
    const std::vector<BranchFamily>& families = table.map().families;
    for (std::size_t piece = 0; piece < piece_count(); ++piece) {
        pieces_.emplace_back(table.piece(piece), space());
        const std::vector<std::size_t>& here = table.lattice_families_on(piece);
        views_.push_back(here.empty() ? view_from_inside(table.piece(piece), table.point_in(piece), space())
                                      : View(families[here.front()].mobius, 0));
    }
    if (!estimate_reach()) views_.clear();
    for (std::size_t piece = 0; piece < views_.size(); ++piece) {
        if (!table.lattice_families_on(piece).empty()) views_[piece].radius = reach_;
    }
    if (has_finitely_many_branches()) {
        std::vector<FloatMobius> branches;
        branches.reserve(families.size());
        for (const BranchFamily& family : families) branches.emplace_back(family.branch(family.lattice.base));
        sphere_ = balanced_sphere(branches);
    }
    if (is_slow_) most_shrinking_ = most_slow_shrinking;
    for (std::size_t k = 0; k < families.size(); ++k) {
        if (families[k].has_single_digit()) continue;
        most_shrinking_ = std::max(most_shrinking_, std::pow(reach_ * reach_ / table.mobius(k).scale(), 2));
    }
}

// Follows the extreme points of the sets forwards. False if they stray too far.
bool BackwardOrbits::estimate_reach() {
    constexpr int most_rounds = 16;
    constexpr double settled = 1e-2; // of the reach, which gets a margin of ten times that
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
    for (std::size_t piece = 0; piece < piece_count(); ++piece) extremes[piece].update_images(views_[piece], table_);
    for (int round = 0; round < most_rounds; ++round) {
        check_time();
        double growth = 0;
        for (std::size_t piece = 0; piece < piece_count(); ++piece) {
            follow_extremes(piece, digit_bound, extremes);
            if (reach_ > largest_reach * step) return false;
            growth = std::max(growth, std::exchange(extremes[piece].growth, 0));
        }
        if (growth < settled * reach_) break;
    }
    reach_ *= 1.1;
    return true;
}

void BackwardOrbits::follow_extremes(std::size_t piece, double digit_bound, std::vector<Extremes>& extremes) {
    const std::vector<std::size_t>& families = table_.lattice_families_on(piece);
    double squared_reach = reach_ * reach_;
    table_.visit_onto(piece, 0, digit_bound, [&](const Arrow& arrow) {
        for (const FloatPoint image : extremes[arrow.source].images[arrow.family]) {
            const FloatPoint w = image - arrow.digit;
            const FloatPoint v = views_[piece].forth(w);
            for (const std::size_t family : families) {
                const FloatPoint u = family == families.front() ? v : table_.mobius(family)(w);
                squared_reach = std::max(squared_reach, dot(u, u));
            }
            if (!is_infinite(v)) extremes[piece].add(v);
        }
    });
    reach_ = std::sqrt(squared_reach);
    extremes[piece].update_images(views_[piece], table_);
}

std::optional<bool> BackwardOrbits::contains(std::size_t piece, FloatPoint v, double resolution) const {
    if (dot(v, v) > view(piece).radius * view(piece).radius) return false;
    const auto size_of = [&](FloatPoint w) { return spherical_unit(sphere_, w); };
    const auto unit_at = [&](FloatPoint w) { return is_slow_ ? size_of(w) : 1; };
    const FloatPoint start = view(piece).back(v);
    std::vector<Ancestor> room;
    room.reserve(16);
    std::priority_queue<Ancestor> open({}, std::move(room));
    open.push({size_of(start) / unit_at(start), 0, start, piece});
    for (int step = 0; step < (is_slow_ ? most_slow_steps : most_steps); ++step) {
        if (open.empty()) return false;
        const Ancestor last = open.top();
        open.pop();
        const double size = size_of(last.w);
        const double flat_gain = last.gain * unit_at(last.w);
        if (!(size < finest_resolution * finest_resolution) || flat_gain > resolution * size) return true;
        const double peak = std::max(last.peak, last.gain);
        bool reaches_infinity = false;
        table_.visit_onto(last.piece, last.w, reach_, [&](const Arrow& arrow) {
            const FloatMobius& inverse = table_.inverse(arrow.family);
            const FloatPoint u = last.w + arrow.digit;
            // An orbit from outside the sets is drawn into the pieces, and its derivative dwindles.
            const double next_flat_gain = flat_gain * inverse.magnification(u);
            if (next_flat_gain * most_shrinking_ <= peak) return;
            const FloatPoint w = inverse(u);
            reaches_infinity = reaches_infinity || is_infinite(w);
            const double gain = next_flat_gain / unit_at(w);
            if (gain * most_shrinking_ > peak && !(is_slow_ && pieces_[arrow.source].contains(w)))
                open.push({gain, peak, w, arrow.source});
        });
        if (reaches_infinity) return true;
    }
    return std::nullopt;
}

BackwardOrbits::Edge BackwardOrbits::edge_between(std::size_t piece, FloatPoint inside, FloatPoint outside) const {
    for (bool narrowed = true; narrowed && std::abs(inside - outside) > 100 / finest_resolution;) {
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
