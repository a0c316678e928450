#include "prover/search/extension/line/equations.hpp"

#include <cmath>
#include <limits>

#include "base/precondition.hpp"
#include "geometry/shapes/intervals.hpp"
#include "prover/dynamics/images.hpp"

namespace arcproof::dual {
namespace {

constexpr double endless = std::numeric_limits<double>::infinity();

// graph[j][i] says that some branch takes a part of K_j into K_i.
using PieceGraph = std::vector<std::vector<bool>>;

std::vector<FloatInterval> float_intervals(const Shape& shape, const Space& space) {
    std::vector<FloatInterval> out;
    for (const Range& range : intervals_of(shape, space))
        out.push_back({range.lo ? range.lo->to_double() : -endless, range.hi ? range.hi->to_double() : endless});
    return out;
}

// The iteration needs samples near both ends, or it may fail to shrink a set that starts out beside the piece.
std::array<double, 2> samples_in(const std::vector<FloatInterval>& piece) {
    constexpr double share = 3.819660112501051e-5; // no simple fraction, so that no image is likely to end there
    const auto near = [](double end, double other) {
        return std::tan(std::lerp(std::atan(end), std::atan(other), share));
    };
    return {near(piece.front().lo, piece.front().hi), near(piece.back().hi, piece.back().lo)};
}

bool meets(const std::vector<FloatInterval>& intervals, const FloatInterval& other) {
    return std::ranges::any_of(intervals, [&](const FloatInterval& part) { return part.overlaps(other); });
}

// Adds the runs to the equations whose sample points their image holds. False if the image misses the piece.
bool add_runs(SetEquation& equation, const std::vector<DigitRun>& runs, const std::vector<FloatInterval>& image) {
    if (std::ranges::none_of(equation.piece, [&](const FloatInterval& part) { return meets(image, part); }))
        return false;
    const std::array<double, 2> samples = samples_in(equation.piece);
    for (std::size_t k = 0; k < samples.size(); ++k) {
        if (meets(image, {samples[k], samples[k]})) std::ranges::copy(runs, std::back_inserter(equation.runs[k]));
    }
    return true;
}

std::vector<DigitRun> runs_of(const DigitSet& digits, const Offset& lattice, std::size_t family, std::size_t source) {
    const Real first = lattice.at(digits.base).x;
    const Real step = lattice.along(digits.step[0]).x;
    const std::optional<Real>& last = digits.range[0].hi;
    std::vector<DigitRun> out{{family, source, first, step, last ? last->to_double() : endless}};
    if (digits.is_two_sided(0)) out.push_back({family, source, first - step, -step, endless});
    return out;
}

std::vector<bool> reachable(const PieceGraph& graph, std::size_t start, bool backwards) {
    std::vector<bool> seen(graph.size());
    seen[start] = true;
    for (std::vector<std::size_t> open{start}; !open.empty();) {
        const std::size_t from = open.back();
        open.pop_back();
        for (std::size_t to = 0; to < graph.size(); ++to) {
            if (seen[to] || !(backwards ? graph[to][from] : graph[from][to])) continue;
            seen[to] = true;
            open.push_back(to);
        }
    }
    return seen;
}

// A piece is recurrent if it can be reached again from wherever it leads. The equations of the others would be solved
// by Cantor sets of measure zero, whose images would clutter up all the other sets.
void empty_transient_sets(const PieceGraph& graph, std::vector<SetEquation>& equations) {
    std::vector<bool> settled(graph.size());
    for (std::size_t piece = 0; piece < graph.size(); ++piece) {
        if (settled[piece]) continue;
        const std::vector<bool> later = reachable(graph, piece, false);
        const std::vector<bool> earlier = reachable(graph, piece, true);
        const bool is_recurrent = std::ranges::equal(later, earlier, std::less_equal<bool>());
        for (std::size_t other = 0; other < graph.size(); ++other) {
            if (!earlier[other]) continue;
            settled[other] = true;
            if (!is_recurrent || !later[other]) equations[other].runs = {};
        }
    }
}

} // namespace

bool FloatInterval::overlaps(const FloatInterval& other) const { return lo < other.hi && other.lo < hi; }

std::vector<SetEquation> set_equations(const PiecewiseMap& map, const std::vector<Shape>& pieces,
                                       const Context& context) {
    ARCPROOF_EXPECTS(map.space.line);
    std::vector<SetEquation> equations;
    for (const Shape& piece : pieces) {
        equations.push_back({float_intervals(piece, map.space)});
        if (equations.back().piece.empty()) throw Undecided("a piece is empty");
    }
    PieceGraph graph(pieces.size(), std::vector<bool>(pieces.size()));
    Solver solver(map.space, context);
    for (std::size_t source = 0; source < pieces.size(); ++source) {
        for (std::size_t family = 0; family < map.families.size(); ++family) {
            solver.budget = Budget(context);
            for (const auto& [digits, image] : branch_images(map.families[family], pieces[source], solver)) {
                const std::vector<DigitRun> runs = runs_of(digits, map.families[family].lattice, family, source);
                const std::vector<FloatInterval> intervals = float_intervals(image, map.space);
                for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
                    if (add_runs(equations[piece], runs, intervals)) graph[source][piece] = true;
                }
            }
        }
    }
    empty_transient_sets(graph, equations);
    return equations;
}

} // namespace arcproof::dual
