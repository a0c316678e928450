#include "prover/search/parameter/cover.hpp"

#include <set>

#include <fmt/format.h>

#include "base/precondition.hpp"
#include "prover/search/parameter/interpolation.hpp"

namespace arcproof::families {
namespace {

// What one try counts for against the work limit. The usual limit allows 16 failures, or about 50 parts with three
// pieces. The time that a proof takes grows about as the square of their number.
constexpr std::uint64_t work_per_failure = 1'250'000;
constexpr std::uint64_t work_of_part(std::uint64_t pieces) { return 200'000 + 20'000 * pieces * pieces; }

class CoverSearch {
public:
    CoverSearch(const Document& document, const SearchOptions& options)
        : document_(document), parameter_(*document.statement.space.parameter),
          options_(options), cover_{{{whole_interval(parameter_)}}} {}

    ParameterCover run() && {
        for (std::uint64_t spent = 0; spent < options_.context.work && has_time();) {
            const std::optional<Window> window = best_window();
            if (!window) break;
            spent += explore(*window);
        }
        return std::move(cover_);
    }

private:
    // A stretch of a part without a theorem, in which no value has been tried.
    struct Window {
        std::size_t part;
        ValueInterval values;
    };

    bool has_time() {
        cover_.timed_out = options_.context.is_stopped();
        return !cover_.timed_out;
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
        for (std::size_t k = 0; k < cover_.parts.size(); ++k) {
            if (cover_.parts[k].found) continue;
            ValueInterval rest = cover_.parts[k].values;
            for (const Real& value : failures_) {
                if (rest.from < value && value < rest.to) consider({k, {std::exchange(rest.from, value), value}});
            }
            consider({k, rest});
        }
        return best;
    }

    // A short part with many pieces would take the work that longer parts need.
    void require_worth_proving(const PartGuess& guess, const Window& window) const {
        if (guess.values.rough_length() * 4 > window.values.rough_length()) return;
        if (work_of_part(guess.pieces()) <= options_.context.work / 10) return;
        throw Undecided(
            fmt::format("a short part with {} pieces was passed over (raise --work for it)", guess.pieces()));
    }

    // Returns the work that it counts for.
    std::uint64_t explore(const Window& window) {
        const Real value = generic_value(window.values);
        options_.context.report(fmt::format("trying {} near {:.6g}", parameter_.name(), value.to_double()), false);
        try {
            const PartGuess guess =
                guess_part(document_, window.values, cover_.parts[window.part].values, options_.context);
            require_worth_proving(guess, window);
            auto [values, found] = prove_part(document_, guess, options_.context);
            options_.context.report(
                fmt::format("found {} < {} < {}", value_text(values.from), parameter_.name(), value_text(values.to)));
            const std::uint64_t work = work_of_part(found.pieces);
            cut_out(window.part, {std::move(values), std::move(found)});
            return work;
        } catch (const Undecided& undecided) {
            failures_.insert(value);
            cover_.last_failure = fmt::format("for {} = {}, {}", parameter_.name(), value.str(), undecided.what());
            if (has_time()) options_.context.report(cover_.last_failure);
            return work_per_failure;
        }
    }

    void cut_out(std::size_t position, ParameterCover::Part part) {
        std::vector<ParameterCover::Part>& parts = cover_.parts;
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
        options_.context.report(fmt::format("trying {} = {}", parameter_.name(), value_text(value)), false);
        const auto place = std::ranges::lower_bound(cover_.junctions, value, {}, &ParameterCover::Junction::value);
        ParameterCover::Junction& junction = *cover_.junctions.insert(place, {value});
        try {
            junction.found = discover_at(document_, value, options_.context);
        } catch (const Undecided&) {
            has_time();
        }
    }

    const Document& document_;
    const Parameter& parameter_;
    const SearchOptions& options_;
    ParameterCover cover_;
    std::set<Real> failures_;
};

} // namespace

ParameterCover cover_parameter(const Document& document, const SearchOptions& options) {
    ARCPROOF_EXPECTS(document.statement.space.parameter != nullptr);
    return CoverSearch(document, options).run();
}

} // namespace arcproof::families
