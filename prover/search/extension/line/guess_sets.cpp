#include "prover/language/print/shape_text.hpp"
#include "prover/search/extension/guess.hpp"
#include "prover/search/extension/line/exact_ends.hpp"
#include "prover/search/extension/line/interval_shape.hpp"

namespace arcproof::dual {

std::optional<Guess> guess_intervals(const PiecewiseMap& map, const std::vector<SetEquation>& equations, Gaps gaps,
                                     const Context& context) {
    const auto rough = attractor(map, equations, gaps, context);
    const auto sets = rough ? exact_sets(map, *rough) : std::nullopt;
    if (!sets || std::ranges::all_of(*sets, &LineSet::empty)) return std::nullopt;
    Guess guess;
    std::ranges::transform(*sets, std::back_inserter(guess), written);
    return guess;
}

std::optional<Rectangles> guess_rectangles(const PiecewiseMap& map, const std::vector<Range>& intervals,
                                           const Context& context) {
    std::vector<Shape> pieces;
    pieces.reserve(intervals.size());
    for (const Range& interval : intervals) pieces.push_back(interval_shape(interval));
    const auto fibres = guess_intervals(map, set_equations(map, pieces, context), Gaps::All, context);
    if (!fibres) return std::nullopt;
    Rectangles out;
    for (std::size_t k = 0; k < intervals.size(); ++k) {
        Range joined = intervals[k];
        while (k + 1 < intervals.size() && intervals[k + 1].lo == joined.hi && (*fibres)[k + 1] == (*fibres)[k])
            joined.hi = intervals[++k].hi;
        const Shape piece = interval_shape(joined);
        out.pieces.push_back({piece, shape_expression(piece, map.space)});
        out.fibres.push_back((*fibres)[k]);
    }
    return out;
}

} // namespace arcproof::dual
