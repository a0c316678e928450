#include "prover/search/extension/line/exact_ends.hpp"

#include <cmath>
#include <limits>
#include <unordered_map>
#include <unordered_set>

#include "geometry/numbers/algebraic.hpp"
#include "prover/search/extension/line/interval_shape.hpp"

namespace arcproof::dual {
namespace {

constexpr double largest_misfit = 1e-7; // between an exact end and the rough one, on the projective line

// Nothing stands for ∞.
using ExactEnd = std::optional<RealAlgebraic>;

ExactEnd image_of(const ExactEnd& end, const Mobius& map) {
    const RealAlgebraic above = end ? *end * map.a.x + map.b.x : map.a.x;
    const RealAlgebraic below = end ? *end * map.c.x + map.d.x : map.c.x;
    return below.is_zero() ? ExactEnd() : above / below;
}

// Those other than ∞. The identity counts as having none.
std::vector<RealAlgebraic> fixed_points(const Mobius& map) {
    const Real slope = map.a.x - map.d.x;
    if (map.is_affine())
        return slope.is_zero() ? std::vector<RealAlgebraic>() : std::vector<RealAlgebraic>{-map.b.x / slope};
    const Real middle = slope / (map.c.x * 2);
    const RealAlgebraic square = middle * middle + map.b.x / map.c.x;
    if (square.sign() < 0) return {};
    const RealAlgebraic root = square.sqrt();
    return {middle - root, middle + root};
}

double misfit(const ExactEnd& exact, double rough) {
    return projective_distance(exact ? exact->to_double() : std::numeric_limits<double>::infinity(), rough);
}

class EndSolver {
public:
    EndSolver(const PiecewiseMap& map, const std::vector<TracedSet>& sets) : map_(map), sets_(sets) {}

    // Follows the links to a known end or around a cycle, and then comes back. False if that fails.
    bool solve(const TracedEnd& start) {
        std::vector<const TracedEnd*> path;
        std::unordered_set<const TracedEnd*> on_path;
        const TracedEnd* end = &start;
        for (; !is_known(end) && on_path.insert(end).second; end = source_of(*end)) {
            if (end->run == nullptr || sets_[end->run->source].empty()) return false;
            path.push_back(end);
        }
        if (!is_known(end) && !solve_cycle(*end)) return false;
        for (auto next = path.rbegin(); next != path.rend(); ++next) {
            const ExactEnd exact = image_of(value(*source_of(**next)), branch_of(**next));
            if (misfit(exact, (*next)->at) > largest_misfit) return false;
            finite_[*next] = exact;
        }
        return true;
    }

    // Of an end that has been solved.
    ExactEnd value(const TracedEnd& end) const { return std::isinf(end.at) ? ExactEnd() : finite_.at(&end); }

private:
    static constexpr TracedEnd end_at_infinity{std::numeric_limits<double>::infinity()};

    bool is_known(const TracedEnd* end) const { return std::isinf(end->at) || finite_.contains(end); }

    const TracedEnd* source_of(const TracedEnd& end) const {
        if (std::isinf(end.source_at)) return &end_at_infinity;
        std::vector<const TracedEnd*> ends;
        for (const auto& [lo, hi] : sets_[end.run->source]) ends.insert(ends.end(), {&lo, &hi});
        return std::ranges::min(ends, {},
                                [&](const TracedEnd* other) { return projective_distance(other->at, end.source_at); });
    }

    Mobius branch_of(const TracedEnd& end) const {
        const Real index = static_cast<std::int64_t>(end.index);
        return map_.families[end.run->family].branch(end.run->first + index * end.run->step);
    }

    bool solve_cycle(const TracedEnd& end) {
        Mobius cycle = branch_of(end);
        for (const TracedEnd* next = source_of(end); next != &end; next = source_of(*next))
            cycle = cycle * branch_of(*next);
        const std::vector<RealAlgebraic> fixed = fixed_points(cycle);
        if (fixed.empty()) return false;
        finite_[&end] = std::ranges::min(fixed, {}, [&](const RealAlgebraic& point) { return misfit(point, end.at); });
        return true;
    }

    const PiecewiseMap& map_;
    const std::vector<TracedSet>& sets_;
    std::unordered_map<const TracedEnd*, ExactEnd> finite_;
};

std::optional<std::vector<LineSet>> in_common_field(const std::vector<TracedSet>& sets, const EndSolver& solver,
                                                    const std::vector<RealAlgebraic>& finite_ends, const Space& space) {
    const std::vector<Real> numbers = in_one_field(finite_ends, space.real_field()).numbers;
    auto next = numbers.begin();
    const auto take = [&](const TracedEnd& end) { return solver.value(end) ? std::optional(*next++) : std::nullopt; };
    std::vector<LineSet> out;
    for (const TracedSet& set : sets) {
        LineSet& exact = out.emplace_back();
        for (const auto& [lo, hi] : set) {
            const Range& interval = exact.emplace_back(Range{take(lo), take(hi)});
            if (interval.is_bounded() && *interval.lo >= *interval.hi) return std::nullopt;
        }
    }
    return out;
}

Expression end_expression(const std::optional<Real>& end) {
    return end ? value_expression(*end) : expression::name("inf");
}

} // namespace

std::optional<std::vector<LineSet>> exact_sets(const PiecewiseMap& map, const std::vector<TracedSet>& sets) try {
    EndSolver solver(map, sets);
    std::vector<RealAlgebraic> finite_ends;
    for (const TracedSet& set : sets) {
        for (const auto& [lo, hi] : set) {
            for (const TracedEnd* end : {&lo, &hi}) {
                if (!solver.solve(*end)) return std::nullopt;
                if (const ExactEnd exact = solver.value(*end)) finite_ends.push_back(*exact);
            }
        }
    }
    return in_common_field(sets, solver, finite_ends, map.space);
} catch (const DegreeTooHigh&) {
    return std::nullopt;
}

WrittenSet written(const LineSet& set) {
    if (set.empty()) return {Shape(), expression::name("empty")};
    LineSet intervals = set;
    if (!set.front().lo && !set.back().hi) {
        if (set.size() == 1) return {Shape::all(), expression::name("all")};
        intervals.front().lo = set.back().lo;
        intervals.pop_back();
    }
    std::vector<Shape> shapes;
    std::ranges::transform(set, std::back_inserter(shapes), interval_shape);
    std::vector<Expression> parts;
    for (const auto& [from, to] : intervals)
        parts.push_back(expression::call("interval", {end_expression(from), end_expression(to)}));
    return {Shape::any_of(std::move(shapes)), expression::join_all(std::move(parts), Operator::Or)};
}

} // namespace arcproof::dual
