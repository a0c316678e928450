#include "prover/search/parameter/subdivision.hpp"

#include <set>

#include <fmt/format.h>

#include "base/counted.hpp"
#include "base/precondition.hpp"
#include "prover/dynamics/system.hpp"
#include "prover/search/parameter/interpolation.hpp"

namespace arcproof {
namespace {

// What one try counts for against the work limit. The usual limit allows 16 failures, or about 50 parts with three
// pieces. The time that a proof takes grows about as the square of their number.
constexpr std::uint64_t work_per_failure = 1'250'000;
constexpr std::uint64_t work_of_part(std::uint64_t pieces) { return 200'000 + 20'000 * pieces * pieces; }

// The pieces of the natural extension at this value, and then its sets L_i.
SampledSets extension_sets(const Document& document, const RealAlgebraic& value, const Context& context) {
    const Statement statement = extension_at(document, value, context).document.statement;
    std::vector<RegionId> regions = statement.claims.front().sets;
    std::ranges::copy(statement.claims.front().duals, std::back_inserter(regions));
    return sample_sets(statement, regions, context);
}

// The theorem that these sets, the pieces and then the sets L_i, are a natural extension.
Theorem extension_theorem(const Document& document, const std::vector<dual::LineSet>& sets) {
    std::vector<WrittenSet> pieces, duals;
    for (std::size_t k = 0; k < sets.size(); ++k)
        (2 * k < sets.size() ? pieces : duals).push_back(dual::written(sets[k]));
    const Theorem theorem = with_intervals(Theorem(document), std::move(pieces));
    return with_duals(theorem, theorem.last_sets(), std::move(duals), true);
}

ProvedTheorem with_heading(ProvedTheorem theorem, const char* values) {
    theorem.add_heading(fmt::format("Found by arcproof discover. A natural extension over {}, for {} of the parameter.",
                                    counted(theorem.content.last_sets().size(), "piece"), values));
    return theorem;
}

// As holds_up_to(), but from the right end of the interval to the left.
RealAlgebraic holds_down_to(const Statement& statement, const Context& context) {
    const Parameter& parameter = *statement.space.parameter;
    Space space = statement.space;
    space.parameter = std::make_shared<const Parameter>(parameter.name(), -parameter.to(), -parameter.from());
    const Real reflected = -space.parameter->value();
    return -holds_up_to(with_numbers(statement, space, [&](const Real& x) { return with_parameter(x, reflected); }),
                        context);
}

// Proves the formula that was found at the value, for as much of the part around it as it holds for.
Subdivision::Part prove_part(Theorem formula, const Real& value, ValueInterval part, const Context& context) {
    // As a rule a formula holds until one of its pieces shrinks to a point, and then one proof is all it takes.
    Trial trial = try_theorem(formula.confine(part), context);
    if (!trial.proves_all()) {
        part.from = holds_down_to(formula.confine({part.from, value}).load().statement, context);
        part.to = holds_up_to(formula.confine({value, part.to}).load().statement, context);
        if (part.from < part.to) trial = try_theorem(formula.confine(part), context);
    }
    if (!trial.proves_all())
        throw Undecided("a natural extension was found, but could not be proved for the values nearby");
    return {std::move(part), with_heading(std::move(trial.file), "every value")};
}

class IntervalSearch {
public:
    IntervalSearch(const Document& document, const Context& context)
        : document_(document), parameter_(*document.statement.space.parameter),
          context_(context), result_{{{whole_interval(parameter_)}}} {}

    Subdivision run() && {
        for (std::uint64_t spent = 0; spent < context_.work && has_time();) {
            const std::optional<Window> window = best_window();
            if (!window) break;
            spent += explore(*window);
        }
        return std::move(result_);
    }

private:
    // A stretch of a part without a theorem, in which no value has been tried.
    struct Window {
        std::size_t part;
        ValueInterval values;
    };

    bool has_time() {
        if (context_.is_stopped()) result_.stopped = context_.why_stopped();
        return !result_.stopped;
    }

    // Its length, but less if it ends at a failure: there are often more of them nearby.
    Real promise_of(const ValueInterval& values) const {
        Real promise = values.rough_length();
        for (const Real& value : failures_) {
            if (values.from == value || values.to == value) promise /= 3;
        }
        return promise;
    }

    std::optional<Window> best_window() const {
        std::optional<Window> best;
        Real most;
        const auto consider = [&](const Window& window) {
            const Real promise = promise_of(window.values);
            if (promise <= most) return;
            most = promise;
            best = window;
        };
        for (std::size_t k = 0; k < result_.parts.size(); ++k) {
            if (result_.parts[k].found) continue;
            ValueInterval rest = result_.parts[k].values;
            for (const Real& value : failures_) {
                if (rest.from < value && value < rest.to) consider({k, {std::exchange(rest.from, value), value}});
            }
            consider({k, rest});
        }
        return best;
    }

    // A short part with many pieces would take the work that longer parts need.
    void require_worth_proving(const ValueInterval& values, std::size_t pieces, const Window& window) const {
        if (values.rough_length() * 4 > window.values.rough_length()) return;
        if (work_of_part(pieces) <= context_.work / 10) return;
        throw Undecided(fmt::format("a short part with {} pieces was passed over (raise --work for it)", pieces),
                        Stop::Work);
    }

    // Returns the work that it counts for.
    std::uint64_t explore(const Window& window) {
        const Real value = generic_value(window.values);
        context_.report(fmt::format("trying {} near {:.6g}", parameter_.name(), value.to_double()), false);
        try {
            const std::vector<dual::LineSet> sets = interpolate_sets(
                parameter_, window.values, [&](const Real& at) { return extension_sets(document_, at, context_); });
            const ValueInterval ordered = where_ordered(sets, value, result_.parts[window.part].values);
            require_worth_proving(ordered, sets.size() / 2, window);
            Subdivision::Part part = prove_part(extension_theorem(document_, sets), value, ordered, context_);
            context_.report(fmt::format("found {} < {} < {}", value_text(part.values.from), parameter_.name(),
                                        value_text(part.values.to)));
            cut_out(window.part, std::move(part));
            return work_of_part(sets.size() / 2);
        } catch (const Undecided& undecided) {
            failures_.insert(value);
            result_.last_failure =
                undecided.reason().prefixed(fmt::format("for {} = {}, ", parameter_.name(), value.str()));
            if (has_time()) context_.report(result_.last_failure.text);
            return work_per_failure;
        }
    }

    void cut_out(std::size_t position, Subdivision::Part part) {
        std::vector<Subdivision::Part>& parts = result_.parts;
        const ValueInterval before{parts[position].values.from, part.values.from};
        const ValueInterval after{part.values.to, parts[position].values.to};
        parts[position] = std::move(part);
        const auto at = static_cast<std::ptrdiff_t>(position);
        if (after.from < after.to) parts.insert(parts.begin() + at + 1, {after});
        if (before.from < before.to) parts.insert(parts.begin() + at, {before});
        if (before.from == before.to && before.from != parameter_.from()) add_junction(before.to);
        if (after.from == after.to && after.to != parameter_.to()) add_junction(after.from);
    }

    void add_junction(const RealAlgebraic& value) {
        context_.report(fmt::format("trying {} = {}", parameter_.name(), value_text(value)), false);
        const auto place = std::ranges::lower_bound(result_.junctions, value, {}, &Subdivision::Junction::value);
        Subdivision::Junction& junction = *result_.junctions.insert(place, {value});
        try {
            Theorem theorem = extension_theorem(document_, extension_sets(document_, value, context_).sets);
            junction.found = with_heading(prove_theorem(theorem.fix(value), context_), "one value");
        } catch (const Undecided&) {
            has_time();
        }
    }

    const Document& document_;
    const Parameter& parameter_;
    Context context_;
    Subdivision result_;
    std::set<Real> failures_;
};

} // namespace

ProvedTheorem extension_at(const Document& document, const RealAlgebraic& value, const Context& context) {
    const Statement statement = at_value(document.statement, value);
    Context quiet = context;
    quiet.listener = nullptr;
    DualSets sets = find_natural_extension(statement, Theorem(document).fix(value), quiet);
    if (sets.theorem) return std::move(*sets.theorem);
    // The search may give no reason. These throw if the time is up, or if there is no map.
    context.throw_if_stopped();
    System(statement, context).map();
    throw Undecided(sets.undecided.value_or(Reason{"no natural extension was found"}));
}

Subdivision subdivide_parameter(const Document& document, const Context& context) {
    ARCPROOF_EXPECTS(document.statement.space.parameter != nullptr);
    return IntervalSearch(document, context).run();
}

} // namespace arcproof
