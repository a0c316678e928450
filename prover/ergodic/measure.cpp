#include "prover/ergodic/measure.hpp"

#include <fmt/format.h>

#include "base/precondition.hpp"
#include "prover/dynamics/derivative.hpp"
#include "prover/ergodic/transfer/invariant_measure.hpp"
#include "prover/search/building.hpp"

namespace arcproof::measure {
namespace {

// Unless the user asks for a number of places, a run should take seconds and not minutes.
constexpr std::size_t most_pieces_unasked = 1000;

int places_unasked(const Space& space, std::size_t disks) {
    if (space.line) return Request{}.places;
    return disks <= 60 ? 6 : 3;
}

void add_means(MeasuredMap& map, System& system, const std::vector<Shape>& pieces, const std::vector<Symbol>& symbols,
               std::optional<int> asked) {
    const Space& space = system.map().space;
    transfer::InvariantMeasure invariant(system.map(), pieces, system.context());
    map.ergodicity = transfer::Ergodicity::shown();
    const int places = asked.value_or(places_unasked(space, invariant.disks()));
    // With one more place, rounding outwards leaves the bounds within 10^−places of each other.
    const auto bounds = [&](const Ball& ball) { return outward_bounds(ball, places + 1); };
    const transfer::EnclosedMean entropy = invariant.entropy(places);
    map.entropy = bounds(entropy.ball.real());
    map.shortfall = entropy.shortfall;
    if (has_convergents(system.map())) {
        const transfer::EnclosedMean log_scale = invariant.log_scale(places);
        map.levy = bounds(levy_constant(entropy.ball.real(), log_scale.ball.real(), space));
        if (map.shortfall.empty()) map.shortfall = log_scale.shortfall;
    }
    for (const Symbol& symbol : symbols) {
        const transfer::EnclosedMean frequency = invariant.frequency(branches_of(system.map(), symbol), places);
        DecimalBounds share = bounds(frequency.ball.real());
        if (share.lower.starts_with('-')) share.lower = "0";
        map.frequencies.emplace_back(symbol, std::move(share));
        if (map.shortfall.empty()) map.shortfall = frequency.shortfall;
    }
}

// Nothing if it is left to the transfer operator.
std::optional<MeasuredMap> map_from_extension(const Measurement& measurement) {
    MeasuredMap map{MeasuredMap::Method::NaturalExtension};
    if (measurement.mass.is_infinite()) {
        map.reason = {"the natural extension has infinite mass"};
        return map;
    }
    if (!measurement.entropy) return std::nullopt;
    map.entropy = *measurement.entropy;
    map.levy = measurement.levy;
    for (const Measurement::Frequency& entry : measurement.frequencies) {
        map.frequencies.emplace_back(entry.symbol, entry.frequency.value());
    }
    map.shortfall = measurement.shortfall;
    return map;
}

MeasuredMap map_from_operator(System& system, const std::vector<Symbol>& symbols, const std::optional<int>& places) {
    MeasuredMap map{MeasuredMap::Method::TransferOperator};
    try {
        const std::vector<Shape> pieces =
            building_partition(system, {{system.context()}, places ? SIZE_MAX : most_pieces_unasked}).pieces;
        if (pieces.empty()) {
            throw Undecided(
                fmt::format(
                    "the building partition has more than {} pieces, so a run takes long. Start one with --digits 2",
                    most_pieces_unasked),
                Stop::Size);
        }
        map.pieces = pieces.size();
        add_means(map, system, pieces, symbols, places);
    } catch (const Undecided& undecided) {
        map.reason = undecided.reason();
        if (!map.ergodicity) map.ergodicity = transfer::Ergodicity::after(undecided);
    }
    return map;
}

// A natural extension gives the map's numbers at no cost, so the transfer operator is for files that have none.
MeasuredMap measure_map(System& system, const std::vector<MeasuredClaim>& entries, const MeasureOptions& options) {
    if (options.use_operator) return map_from_operator(system, options.symbols, options.places);
    for (const MeasuredClaim& entry : entries) {
        if (!entry.is_measured_extension()) continue;
        if (std::optional<MeasuredMap> map = map_from_extension(*entry.measurement)) return std::move(*map);
    }
    if (options.claims_only)
        return {MeasuredMap::Method::NaturalExtension, {"the claims of that name do not give the entropy"}};
    // The places were then meant for the claim, and may be far more than the operator can give.
    if (std::ranges::any_of(entries, &MeasuredClaim::is_measured_extension))
        return map_from_operator(system, options.symbols, std::nullopt);
    return map_from_operator(system, options.symbols, options.places);
}

MeasuredClaim measure_one(System& system, std::size_t position, bool has_extension, const MeasureOptions& options) {
    const Claim& claim = system.statement().claims[position];
    const Outcome& outcome = system.outcome(position);
    MeasuredClaim entry{position, claim, outcome.verdict, !has_extension || claim.kind == Claim::Kind::Bijective};
    entry.reason = {outcome.witness ? outcome.witness->explanation : outcome.reason, outcome.stop};
    const Request request{options.places.value_or(Request{}.places), options.points, options.symbols};
    try {
        if (outcome.verdict == Verdict::Proved)
            entry.measurement = measure_claim(system, claim, request, system.context());
    } catch (const Undecided& error) {
        entry.reason = error.reason();
    }
    return entry;
}

// Whether the file gives no map in the plane, while its digits and its branches are all real.
bool may_lack_space_line(System& system) {
    const Statement& statement = system.statement();
    const auto is_real = [](std::initializer_list<Complex> numbers) {
        return std::ranges::all_of(numbers, [](const Complex& number) { return number.y.is_zero(); });
    };
    const auto has_real_steps = [&](const Mobius& m, const Offset& digits) {
        return is_real({m.a, m.b, m.c, m.d, digits.base, digits.p, digits.q});
    };
    const Digits& digits = statement.digits;
    if (statement.space.line || (digits.rules.empty() && digits.branches.empty())) return false;
    for (const DigitRule& rule : digits.rules) {
        if (!has_real_steps(statement.inversion, rule.family.offset)) return false;
    }
    for (const BranchRule& rule : digits.branches) {
        if (!has_real_steps(rule.mobius, rule.digits.offset)) return false;
    }
    try {
        system.map();
        return false;
    } catch (const LimitReached&) {
        return false;
    } catch (const Undecided&) {
        return true;
    }
}

void advise_space_line(Reason& reason) {
    if (reason.empty()) return;
    if (!reason.text.ends_with('.')) reason.text += '.';
    reason.text += " All the digits are real: start the file with `space line` if z is real.";
}

// Scripts rely on the `bijective` claims alone deciding this, if there are any. Otherwise, that the transfer operator
// does not apply is a failure only if there was no trapping region to measure.
Reason shortfall_of(const Measured& found, bool has_extension, bool use_operator, const Context& context) {
    for (const MeasuredClaim& entry : found.claims) {
        const Reason& reason = entry.measurement ? entry.measurement->shortfall : entry.reason;
        if (entry.is_required && entry.verdict != Verdict::Refuted && !reason.empty()) return reason;
    }
    if (has_extension && !use_operator) return {};
    const bool needs_map = use_operator || found.claims.empty() || context.is_stopped();
    return needs_map && !found.map.reason.empty() ? found.map.reason : found.map.shortfall;
}

} // namespace

std::vector<std::size_t> measurable_claims(const Statement& statement) {
    std::vector<std::size_t> positions;
    for (std::size_t k = 0; k < statement.claims.size(); ++k) {
        const Claim::Kind kind = statement.claims[k].kind;
        if (kind == Claim::Kind::Bijective || kind == Claim::Kind::Trapping) positions.push_back(k);
    }
    return positions;
}

Measured measure_system(System& system, const MeasureOptions& options) {
    ARCPROOF_EXPECTS(system.space().parameter == nullptr);
    const std::vector<std::size_t> positions = measurable_claims(system.statement());
    system.decide(positions);
    const bool has_extension = std::ranges::count(system.statement().claims, Claim::Kind::Bijective, &Claim::kind) > 0;
    const bool needs_advice = may_lack_space_line(system);
    Measured found{};
    found.claims.reserve(positions.size());
    for (const std::size_t k : positions) {
        MeasuredClaim& entry = found.claims.emplace_back(measure_one(system, k, has_extension, options));
        if (needs_advice) advise_space_line(entry.reason);
        if (options.on_claim) options.on_claim(entry);
    }
    found.map = measure_map(system, found.claims, options);
    if (needs_advice) advise_space_line(found.map.reason);
    if (!found.map.ergodicity && std::ranges::any_of(found.claims, &MeasuredClaim::is_measured_extension))
        found.map.ergodicity = transfer::ergodicity_of(system);
    found.shortfall = shortfall_of(found, has_extension, options.use_operator, system.context());
    return found;
}

} // namespace arcproof::measure
