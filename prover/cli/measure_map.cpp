#include "prover/cli/measure_map.hpp"

#include <fmt/format.h>

#include "prover/dynamics/derivative.hpp"
#include "prover/ergodic/transfer/invariant_measure.hpp"
#include "prover/search/building.hpp"

namespace arcproof::cli {
namespace {

// Unless the user asks for a number of places, a run should take seconds and not minutes.
constexpr std::size_t most_pieces_unasked = 1000;

int places_unasked(const Space& space, std::size_t disks) {
    if (space.line) return measure::Request{}.places;
    return disks <= 60 ? 6 : 3;
}

void add_means(MeasuredMap& map, System& system, const std::vector<Shape>& pieces,
               const std::vector<measure::Symbol>& symbols, std::optional<int> asked, const Context& context) {
    const Space& space = system.map().space;
    transfer::InvariantMeasure invariant(system.map(), pieces, context);
    map.ergodicity = transfer::Ergodicity::shown();
    const int places = asked.value_or(places_unasked(space, invariant.disks()));
    // With one more place, rounding outwards leaves the bounds within 10^−places of each other.
    const auto bounds = [&](const ComplexBall& ball) { return measure::outward_bounds(ball, places + 1); };
    const transfer::EnclosedMean entropy = invariant.entropy(places);
    map.entropy = bounds(entropy.ball);
    map.shortfall = entropy.shortfall;
    if (has_convergents(system.map())) {
        const transfer::EnclosedMean log_scale = invariant.log_scale(places);
        map.levy = bounds(measure::levy_constant(entropy.ball, log_scale.ball, space));
        if (map.shortfall.empty()) map.shortfall = log_scale.shortfall;
    }
    for (const measure::Symbol& symbol : symbols) {
        const transfer::EnclosedMean frequency =
            invariant.frequency(measure::branches_of(system.map(), symbol), places);
        measure::DecimalBounds share = bounds(frequency.ball);
        if (share.lower.starts_with('-')) share.lower = "0";
        map.frequencies.emplace_back(symbol, std::move(share));
        if (map.shortfall.empty()) map.shortfall = frequency.shortfall;
    }
}

} // namespace

std::optional<MeasuredMap> map_from_extension(const measure::Measurement& measurement) {
    MeasuredMap map{MeasuredMap::Method::NaturalExtension};
    if (measurement.mass.is_infinite()) {
        map.reason = "the natural extension has infinite mass";
        return map;
    }
    if (!measurement.entropy) return std::nullopt;
    map.entropy = *measurement.entropy;
    map.levy = measurement.levy;
    for (const measure::Measurement::Frequency& entry : measurement.frequencies) {
        map.frequencies.emplace_back(entry.symbol, entry.frequency.value());
    }
    map.shortfall = measurement.shortfall;
    return map;
}

MeasuredMap map_from_operator(const Document&, System& system, const std::vector<measure::Symbol>& symbols,
                              std::optional<int> places, const Context& context) {
    MeasuredMap map{MeasuredMap::Method::TransferOperator};
    try {
        const auto pieces = building_partition(system, {{context}, places ? SIZE_MAX : most_pieces_unasked}).pieces;
        if (pieces.empty()) {
            throw Undecided(fmt::format(
                "the building partition has more than {} pieces, so a run takes long. Start one with --digits 2",
                most_pieces_unasked));
        }
        map.pieces = pieces.size();
        add_means(map, system, pieces, symbols, places, context);
    } catch (const Undecided& undecided) {
        map.reason = undecided.what();
        if (!map.ergodicity) map.ergodicity = transfer::Ergodicity::after(undecided);
    }
    return map;
}

} // namespace arcproof::cli
