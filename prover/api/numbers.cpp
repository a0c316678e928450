// expand and measure.
#include "prover/api/access.hpp"
#include "prover/ergodic/measure.hpp"
#include "prover/ergodic/orbits/expansion.hpp"
#include "prover/language/print/branch_text.hpp"

namespace arcproof::api {
namespace {

Bounds bounds_of(const arcproof::measure::DecimalBounds& bounds) { return {bounds.lower, bounds.upper}; }

void add_map(Measurement& result, const arcproof::measure::MeasuredMap& map) {
    if (map.ergodicity) {
        result.ergodic = map.ergodicity->holds;
        result.ergodic_by = map.ergodicity->theorem;
    }
    set_status(result, map.reason);
    if (!map.reason.empty()) return;
    result.entropy = bounds_of(map.entropy);
    if (map.levy) result.levy = bounds_of(*map.levy);
    for (const auto& frequency : map.frequencies) result.frequencies.push_back(bounds_of(frequency.second));
}

} // namespace

Expansion expand(const Problem& problem, const std::string& number, int digits, const Options& options) {
    using Found = arcproof::expand::Expansion;
    require(digits >= 0 && std::cmp_less_equal(digits, Found::most_digits), "digits must be from 0 to 10,000");
    return answer<Expansion>(options, [&](Expansion& result, const arcproof::Context& context) {
        const arcproof::Document document =
            Access::reloaded(problem, {.overrides = {}, .keep_boundaries = true, .context = context});
        require_map(document, Access::path(problem));
        require_one_value(document, Access::path(problem));
        const auto count = digits > 0 ? std::optional<std::size_t>(digits) : std::nullopt;
        const Found found = arcproof::expand::expansion_of(number, document, {count}, context);
        for (const arcproof::Branch& step : found.steps) {
            result.digits.push_back(step.digit.str());
            result.branches.push_back(branch_formula(found.map->family_of(step).mobius, step.digit));
        }
        for (const auto& convergent : found.convergents)
            result.convergents.push_back(convergent ? convergent->str() : "inf");
        result.complete = found.status == Found::Status::Complete;
        result.preperiod = found.preperiod.size();
        result.period = found.period.size();
        if (found.value) result.value = found.value->text;
        set_status(result, found.reason);
    });
}

Measurement measure(const Problem& problem, const MeasureRequest& request, const Options& options) {
    namespace inner = arcproof::measure;
    require(request.places >= 0 && request.places <= 1000, "places must be from 0 to 1000");
    return answer<Measurement>(options, [&](Measurement& result, const arcproof::Context& context) {
        const arcproof::Document& document = Access::document(problem);
        require_map(document, Access::path(problem));
        require_one_value(document, Access::path(problem));
        inner::MeasureOptions asked{.use_operator = request.use_operator};
        if (request.places > 0) asked.places = request.places;
        for (const std::string& text : request.densities)
            asked.points.push_back(inner::read_exact_point(text, document, context));
        for (const std::string& text : request.frequencies)
            asked.symbols.push_back(inner::read_symbol(text, document, context));
        arcproof::System system(document, context);
        const inner::Measured found = measure_system(system, asked);
        add_map(result, found.map);
        set_status(result, found.shortfall);
        const auto extension = std::ranges::find_if(found.claims, &inner::MeasuredClaim::is_measured_extension);
        if (extension == found.claims.end()) return;
        result.mass = bounds_of(extension->measurement->mass);
        for (const inner::Measurement::Density& at : extension->measurement->densities) {
            if (at.density) result.densities.push_back(bounds_of(*at.density));
        }
    });
}

} // namespace arcproof::api
