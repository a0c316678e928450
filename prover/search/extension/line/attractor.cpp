#include "prover/search/extension/line/attractor.hpp"

#include <numbers>

#include "geometry/shapes/inexact_mobius.hpp"

namespace arcproof::dual {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr std::size_t most_intervals = 64; // of one set
constexpr int most_rounds = 2000;
constexpr double largest_index = 1e15;         // a double counts exactly up to here
constexpr double longest_listed_stretch = 256; // in translates

// These are lengths on the projective line. An end of K_i that is a repelling periodic point would stay an end of the
// iterates for ever, so they start a margin away from K_i. At an indifferent point that error neither grows nor fades,
// so the gaps that it causes must count as negligible.
constexpr double settled_change = 1e-14;
constexpr double starting_margin = 1e-12;
constexpr double negligible_length = 1e-9;

bool is_near_infinity(double x) { return std::abs(x) * negligible_length > 1; }
double projective_length(double lo, double hi) { return std::atan(hi) - std::atan(lo); }

double total_length(const TracedSet& set) {
    double sum = 0;
    for (const auto& [lo, hi] : set) sum += projective_length(lo.at, hi.at);
    return sum;
}

TracedSet starting_set(const std::vector<FloatInterval>& piece) {
    const auto moved = [](double x, double angle) { return std::tan(std::atan(x) + angle); };
    const bool holds_infinity = std::isfinite(piece.front().lo) && std::isfinite(piece.back().hi);
    TracedSet out;
    double lo = holds_infinity ? -infinity : moved(-infinity, starting_margin);
    for (const FloatInterval& part : piece) {
        if (std::isfinite(part.lo)) out.push_back({{lo}, {moved(part.lo, -starting_margin)}});
        lo = moved(part.hi, starting_margin);
    }
    if (std::isfinite(piece.back().hi))
        out.push_back({{lo}, {holds_infinity ? infinity : moved(infinity, -starting_margin)}});
    return out;
}

// The Möbius map of a family, acting on intervals.
class IntervalMap {
public:
    explicit IntervalMap(const Mobius& map)
        : map_(map), pole_(map_.pole().real()), is_increasing_((map.a * map.d - map.b * map.c).x.sign() > 0) {}

    // Each end remembers its preimage. The intervals come in no order.
    TracedSet image(const TracedSet& set) const {
        TracedSet out;
        for (const auto& [lo, hi] : set) {
            if (lo.at < pole_ && pole_ < hi.at) {
                out.insert(out.end(), {monotone_image(lo.at, pole_), monotone_image(pole_, hi.at)});
            } else {
                out.push_back(monotone_image(lo.at, hi.at));
            }
        }
        return out;
    }

private:
    TracedInterval monotone_image(double lo, double hi) const {
        const auto end = [&](double w, double at_pole) {
            const FloatPoint image = map_(w);
            return TracedEnd{.at = is_infinite(image) ? at_pole : image.real(), .source_at = w};
        };
        return {end(is_increasing_ ? lo : hi, -infinity), end(is_increasing_ ? hi : lo, infinity)};
    }

    FloatMobius map_;
    double pole_;
    bool is_increasing_;
};

// The translates of one interval of M(L_source) by the digits of a run.
struct Translates {
    TracedInterval interval;
    const DigitRun* run;
    double first, step;

    TracedEnd moved(TracedEnd end, double index) const {
        if (std::isinf(index)) return {step > 0 ? -infinity : infinity};
        return {std::isinf(end.at) ? end.at : end.at - (first + index * step), run, index, end.source_at};
    }
    // The least interval around those with an index in this range.
    TracedInterval hull(double from, double to) const {
        return {moved(interval.lo, step > 0 ? to : from), moved(interval.hi, step > 0 ? from : to)};
    }
};

// The ends of the first and last translates, in order. Between two of them the union of all translates is periodic.
std::vector<double> breakpoints_of(const std::vector<Translates>& terms) {
    std::vector<double> out;
    for (const Translates& term : terms) {
        for (const double index : {0.0, term.run->last}) {
            const auto [lo, hi] = term.hull(index, index);
            out.insert(out.end(), {lo.at, hi.at});
        }
    }
    std::erase_if(out, is_near_infinity);
    std::ranges::sort(out);
    return out;
}

// The number of translates after this one that can be joined to it. That is all of them if they overlap. Otherwise it
// is all up to a distant breakpoint, since a set that is periodic for so long has either many gaps there or none.
double joinable(const Translates& term, double index, const std::vector<double>& breakpoints) {
    if (!(term.interval.hi.at - term.interval.lo.at < std::abs(term.step))) return infinity;
    const auto [lo, hi] = term.hull(index, index);
    double distance = infinity;
    if (term.step > 0) {
        const auto passed = std::ranges::lower_bound(breakpoints, hi.at);
        if (passed != breakpoints.begin()) distance = lo.at - *std::prev(passed);
    } else if (const auto next = std::ranges::upper_bound(breakpoints, lo.at); next != breakpoints.end()) {
        distance = *next - hi.at;
    }
    const double count = std::floor(distance / std::abs(term.step));
    return count > longest_listed_stretch ? count : 0;
}

TracedSet list_translates(const std::vector<Translates>& terms, Budget& budget) {
    const std::vector<double> breakpoints = breakpoints_of(terms);
    TracedSet out;
    for (const Translates& term : terms) {
        for (double done = -1; done < term.run->last;) {
            budget.spend();
            const double index = done + 1;
            done = std::min(index + joinable(term, index, breakpoints), term.run->last);
            if (std::isfinite(done) && done > largest_index) throw LimitReached("a digit is too large for the search");
            out.push_back(term.hull(index, done));
        }
    }
    return out;
}

TracedSet united(TracedSet intervals) {
    std::ranges::stable_sort(intervals, {}, [](const TracedInterval& interval) { return interval.lo.at; });
    TracedSet out;
    for (const TracedInterval& next : intervals) {
        if (out.empty() || projective_length(out.back().hi.at, next.lo.at) > negligible_length) {
            out.push_back(next);
        } else if (next.hi.at > out.back().hi.at) {
            out.back().hi = next.hi;
        }
    }
    return out;
}

TracedSet with_gaps_filled(const TracedSet& set, const std::vector<FloatInterval>& piece) {
    const auto holds_piece = [&](double lo, double hi) {
        return std::ranges::any_of(piece, [&](const FloatInterval& part) {
            return projective_length(std::max(lo, part.lo), std::min(hi, part.hi)) > negligible_length;
        });
    };
    TracedSet out;
    for (const TracedInterval& next : set) {
        if (out.empty() || holds_piece(out.back().hi.at, next.lo.at)) out.push_back(next);
        out.back().hi = next.hi;
    }
    if (!out.empty() && !holds_piece(-infinity, out.front().lo.at) && !holds_piece(out.back().hi.at, infinity)) {
        out.front().lo = {-infinity};
        out.back().hi = {infinity};
    }
    return out;
}

// The ends keep the history that they have in `set`, even where they are moved.
TracedSet clipped(const TracedSet& set, const TracedSet& bounds) {
    TracedSet out;
    for (const TracedInterval& interval : set) {
        for (const auto& [lo, hi] : bounds) {
            TracedInterval part = interval;
            part.lo.at = std::max(part.lo.at, lo.at);
            part.hi.at = std::min(part.hi.at, hi.at);
            if (part.lo.at < part.hi.at && projective_length(part.lo.at, part.hi.at) > negligible_length)
                out.push_back(part);
        }
    }
    return out;
}

std::vector<Translates> right_side(const std::vector<DigitRun>& runs, const std::vector<TracedSet>& sets,
                                   const std::vector<IntervalMap>& maps) {
    std::vector<Translates> terms;
    for (const DigitRun& run : runs) {
        for (const TracedInterval& interval : maps[run.family].image(sets[run.source]))
            terms.push_back({interval, &run, run.first.to_double(), run.step.to_double()});
    }
    return terms;
}

std::vector<TracedSet> with_infinite_ends(std::vector<TracedSet> sets) {
    for (TracedSet& set : sets) {
        for (TracedInterval& interval : set) {
            for (double* x : {&interval.lo.at, &interval.lo.source_at, &interval.hi.at, &interval.hi.source_at}) {
                if (is_near_infinity(*x)) *x = std::copysign(infinity, *x);
            }
        }
    }
    return sets;
}

} // namespace

double projective_distance(double x, double y) {
    const double angle = std::abs(projective_length(x, y));
    return std::min(angle, std::numbers::pi - angle);
}

std::optional<std::vector<TracedSet>> attractor(const PiecewiseMap& map, const std::vector<SetEquation>& equations,
                                                Gaps gaps, const Context& context) {
    std::vector<IntervalMap> maps;
    maps.reserve(map.families.size());
    for (const BranchFamily& family : map.families) maps.emplace_back(family.mobius);
    std::vector<TracedSet> sets;
    sets.reserve(equations.size());
    for (const SetEquation& equation : equations)
        sets.push_back(equation.runs[0].empty() ? TracedSet() : starting_set(equation.piece));

    Budget budget(context);
    for (int round = 0; round < most_rounds; ++round) {
        double change = 0;
        for (std::size_t k = 0; k < sets.size(); ++k) {
            const double before = total_length(sets[k]);
            for (const std::vector<DigitRun>& runs : equations[k].runs) {
                TracedSet next = united(list_translates(right_side(runs, sets, maps), budget));
                if (gaps == Gaps::AroundPiece) next = with_gaps_filled(next, equations[k].piece);
                sets[k] = clipped(next, sets[k]);
                if (sets[k].size() > most_intervals) return std::nullopt;
            }
            change = std::max(change, before - total_length(sets[k]));
        }
        if (change < settled_change) return with_infinite_ends(std::move(sets));
    }
    return std::nullopt;
}

} // namespace arcproof::dual
