// On the line, each end point v of an S(L_i) is 0, or is S(v′ − a) for an end point v′ of another. Floating point
// shows which v′ and a; this finite system of Möbius equations is then solved exactly.
#include "prover/language/print.hpp"
#include "prover/tools/dual/guess.hpp"

namespace arcproof::dual {
namespace {

constexpr std::size_t most_ends = 64; // of one set
constexpr std::int64_t largest_radicand = 100'000;
constexpr double as_good_as_zero = 1e-9;

struct End {
    double rough;
    bool is_lower;
    std::optional<Real> exact{};
    End* source = nullptr; // this end is the image of that one under `map`
    Mobius map{};
    bool visited = false;
};

using Ends = std::vector<End>; // of one S(L_i), from left to right

// Evenly spaced, off all simple fractions, and crowded around 0.
std::vector<double> sample_points(double reach, int grid) {
    const double spacing = 2 * reach / grid;
    std::vector<double> out;
    for (int k = -1; k <= grid; ++k) out.push_back(-reach + spacing * (k + 0.3819660112501051));
    for (int k = 1; k <= 14; ++k)
        out.insert(out.end(), {std::ldexp(spacing, -k) * 0.9069, -std::ldexp(spacing, -k) * 0.9069});
    std::ranges::sort(out);
    return out;
}

std::optional<Ends> rough_ends(const BackwardOrbits& orbits, std::size_t piece, int grid) {
    Ends ends;
    double last = -2 * *orbits.reach();
    for (const double v : sample_points(*orbits.reach(), grid)) {
        const auto inside = orbits.contains(piece, v);
        if (!inside) continue;
        if (*inside != (ends.size() % 2 == 1)) {
            const auto edge = *inside ? orbits.edge_between(piece, v, last) : orbits.edge_between(piece, last, v);
            ends.push_back({edge.at.real(), *inside});
        }
        if (ends.size() > most_ends) return std::nullopt;
        last = v;
    }
    return ends.size() % 2 == 0 ? std::optional(ends) : std::nullopt;
}

bool keeps_order(const BackwardOrbits& orbits) { return orbits.invert(1).real() < 0; }

// Finds the end point that fits best as the source of this one.
bool link(End& end, std::size_t piece, std::vector<Ends>& all, const BackwardOrbits& orbits) {
    if (std::abs(end.rough) < as_good_as_zero) {
        end.exact = 0;
        return true;
    }
    const double w = orbits.uninvert(end.rough).real();
    double least_misfit = *orbits.reach() / 10;
    for (const auto& arrow : orbits.arrows(piece, w, *orbits.reach())) {
        for (End& source : all[arrow.source]) {
            const double misfit = std::abs(w + arrow.digit.real() - source.rough);
            if ((source.is_lower == end.is_lower) != keeps_order(orbits) || misfit >= least_misfit) continue;
            least_misfit = misfit;
            end.source = &source;
            end.map = orbits.inversion() * Mobius::translation(-orbits.digit(arrow));
        }
    }
    return end.source != nullptr;
}

// In the file's field; or in any quadratic field, if the file has only rationals.
std::optional<Real> square_root(const Real& value, const Space& space) {
    if (value.sign() < 0) return std::nullopt;
    auto root = value.sqrt(space.d);
    for (std::int64_t d = 2; !root && space.d == 1 && d <= largest_radicand; ++d) {
        if (const auto factor = (value / d).sqrt()) root = Real::quadratic(0, *factor, d);
    }
    return root;
}

std::optional<Real> fixed_point_near(const Mobius& map, double rough, const Space& space) {
    const Real slope = map.a.x - map.d.x;
    if (map.is_affine()) return slope.is_zero() ? std::nullopt : std::optional(-map.b.x / slope);
    const auto root = square_root(slope * slope + map.b.x * map.c.x * 4, space);
    if (!root) return std::nullopt;
    const auto distance = [&](const Real& v) { return std::abs(v.to_double() - rough); };
    const Real one = (slope + *root) / (map.c.x * 2);
    const Real other = (slope - *root) / (map.c.x * 2);
    return distance(one) <= distance(other) ? one : other;
}

// Follows the sources to a known end point or around a cycle, and then comes back.
bool solve(End& start, const Space& space) {
    std::vector<End*> path;
    End* end = &start;
    for (; !end->exact && !end->visited; end = end->source) {
        end->visited = true;
        path.push_back(end);
    }
    if (!end->exact) {
        Mobius cycle = end->map;
        for (const End* next = end->source; next != end; next = next->source) cycle = cycle * next->map;
        end->exact = fixed_point_near(cycle, end->rough, space);
        if (!end->exact) return false;
    }
    for (; !path.empty(); path.pop_back()) {
        const auto image = path.back()->map.apply(*path.back()->source->exact);
        if (!image) return false;
        path.back()->exact = image->x;
    }
    return true;
}

std::optional<std::string> intervals_text(const Ends& ends, const BackwardOrbits& orbits) {
    const auto text = [&](const End& end) {
        const auto w = orbits.inversion().inverse().apply(*end.exact);
        return w ? number_text(*w) : "inf";
    };
    std::string out;
    for (std::size_t k = 0; k < ends.size(); k += 2) {
        if (*ends[k].exact >= *ends[k + 1].exact) return std::nullopt;
        const std::size_t first = keeps_order(orbits) ? k : k + 1;
        out += (out.empty() ? "interval(" : " or interval(") + text(ends[first]) + ", " + text(ends[first ^ 1U]) + ")";
    }
    return out.empty() ? "empty" : out;
}

std::optional<Guess> solved(std::vector<Ends>& all, const BackwardOrbits& orbits) {
    Guess guess;
    std::int64_t field = 1;
    for (Ends& ends : all) {
        for (End& end : ends) {
            if (!solve(end, {true, std::max(field, orbits.space().d)})) return std::nullopt;
            field = std::max(field, end.exact->radicand());
        }
        auto text = intervals_text(ends, orbits);
        if (!text) return std::nullopt;
        guess.push_back(std::move(*text));
    }
    return guess;
}

} // namespace

std::optional<Guess> guess_intervals(const BackwardOrbits& orbits, int grid) {
    std::vector<Ends> all;
    for (std::size_t piece = 0; piece < orbits.piece_count(); ++piece) {
        auto ends = rough_ends(orbits, piece, grid);
        if (!ends) return std::nullopt;
        all.push_back(std::move(*ends));
    }
    for (std::size_t piece = 0; piece < all.size(); ++piece) {
        for (End& end : all[piece]) {
            if (!link(end, piece, all, orbits)) return std::nullopt;
        }
    }
    return solved(all, orbits);
}

} // namespace arcproof::dual
