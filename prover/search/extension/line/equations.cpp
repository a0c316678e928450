#include "prover/search/extension/line/equations.hpp"

#include <cmath>
#include <limits>

#include "base/precondition.hpp"
#include "prover/dynamics/transition_graph.hpp"

namespace arcproof::dual {
namespace {

constexpr double endless = std::numeric_limits<double>::infinity();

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

std::vector<DigitRun> runs_of(const Transition& edge, const Offset& frame, std::size_t source) {
    std::vector<DigitRun> out;
    for (const DigitSet& digits : edge.digits) {
        const Real first = frame.at(digits.base).x;
        const Real step = frame.along(digits.step[0]).x;
        const std::optional<Real>& last = digits.range[0].hi;
        out.push_back({edge.family, source, first, step, last ? last->to_double() : endless});
        if (digits.is_two_sided(0)) out.push_back({edge.family, source, first - step, -step, endless});
    }
    return out;
}

// Adds the runs to the equations whose sample points their image holds.
void add_runs(SetEquation& equation, const std::vector<DigitRun>& runs, const std::vector<FloatInterval>& image) {
    const std::array<double, 2> samples = samples_in(equation.piece);
    for (std::size_t k = 0; k < samples.size(); ++k) {
        const auto holds_it = [&](const FloatInterval& part) { return part.lo < samples[k] && samples[k] < part.hi; };
        if (std::ranges::any_of(image, holds_it)) std::ranges::copy(runs, std::back_inserter(equation.runs[k]));
    }
}

} // namespace

std::vector<SetEquation> set_equations(const PiecewiseMap& map, const std::vector<Shape>& pieces,
                                       const Context& context) {
    ARCPROOF_EXPECTS(map.space.line);
    const TransitionGraph graph(map, pieces, context);
    std::vector<SetEquation> equations;
    equations.reserve(pieces.size());
    for (const Shape& piece : pieces) equations.push_back({float_intervals(piece, map.space)});
    // The equations of transient pieces would be solved by Cantor sets of measure zero, whose images would clutter up
    // all the other sets. No edge leaves a recurrent class, so those from its pieces are all that count.
    for (const RecurrentClass& recurrent : graph.recurrent_classes()) {
        for (const std::size_t source : recurrent.pieces) {
            for (const Transition& edge : graph.edges_from(source)) {
                const std::vector<DigitRun> runs = runs_of(edge, graph.frame(edge.family), source);
                const std::vector<FloatInterval> image = float_intervals(edge.image, map.space);
                for (const std::size_t piece : edge.covered) add_runs(equations[piece], runs, image);
                for (const std::size_t piece : edge.cut) add_runs(equations[piece], runs, image);
            }
        }
    }
    return equations;
}

} // namespace arcproof::dual
