// On the line, U − Ĝ(U) is found exactly, as a list of gaps. A round opens all that only widen a hole, which leaves the
// text no longer, and the heaviest of the others.
#include <map>

#include "geometry/shapes/intervals.hpp"
#include "prover/search/extension/line/interval_shape.hpp"
#include "prover/search/trapping/rounds.hpp"

namespace arcproof::dual {
namespace {

constexpr std::size_t gaps_per_round = 32; // over one piece
constexpr int most_doublings = 3;          // of the horizon, in one round
constexpr int farthest_start = 64;         // in first horizons

using Intervals = std::vector<Range>;

// What none of the intervals holds, from left to right.
Intervals uncovered_by(Intervals intervals) {
    std::ranges::sort(intervals, [](const Range& a, const Range& b) { return a.lo < b.lo; });
    Intervals out;
    std::optional<Real> reached;
    for (const auto& [lo, hi] : intervals) {
        if (lo > reached) out.push_back({reached, lo});
        if (!hi) return out;
        if (hi > reached) reached = hi;
    }
    out.push_back({reached, std::nullopt});
    return out;
}

Intervals difference(const Intervals& intervals, Intervals others) {
    std::ranges::move(uncovered_by(intervals), std::back_inserter(others));
    return uncovered_by(std::move(others));
}

// The integral of 1/(z − w)² over w in the interval, which must be bounded and not hold z.
double weight_of(const Range& interval, double z) {
    const Real& lo = interval.lo.value();
    const Real& hi = interval.hi.value();
    return (hi - lo).to_double() / ((z - lo.to_double()) * (z - hi.to_double()));
}

// The gap must lie in the fibre.
bool shares_an_end(const Range& gap, const Intervals& fibre) {
    const Range& part = *std::prev(std::ranges::upper_bound(fibre, gap.lo, std::less<>(), &Range::lo));
    return part.lo == gap.lo || part.hi == gap.hi;
}

// The distance from 0 of the farthest finite end, rounded up.
Real farthest_end(const Intervals& intervals) {
    Real most;
    for (const auto& [lo, hi] : intervals) most = std::max({most, lo.value_or(0).abs(), hi.value_or(0).abs()});
    return most.ceil();
}

class LineRounds : public Rounds {
public:
    LineRounds(const Sources& sources, const std::vector<Shape>& fibres, const Context& context)
        : sources_(sources), context_(context) {
        for (const Shape& fibre : fibres) {
            fibres_.push_back(intervals_of(fibre, sources.space()));
            start_ = std::max(start_, farthest_end(fibres_.back()));
        }
        start_ = std::min(start_, sources.horizon(0) * farthest_start);
    }

    bool advance(int round) override {
        bool changed = false;
        for (std::size_t piece = 0; piece < fibres_.size(); ++piece) {
            const Intervals opened = gaps_to_open(piece, round);
            fibres_[piece] = difference(fibres_[piece], opened);
            changed = changed || !opened.empty();
        }
        return changed;
    }

    std::vector<Shape> holes(std::size_t piece) const override {
        std::vector<Shape> out;
        std::ranges::transform(uncovered_by(fibres_[piece]), std::back_inserter(out), interval_shape);
        return out;
    }

private:
    // M(U) over the arrow's source, for the Möbius map M of its family.
    Intervals inverted(const Arrow& arrow) const {
        const Mobius& mobius = sources_.table().map().families[arrow.family].mobius;
        Intervals out;
        for (const Range& interval : fibres_[arrow.source])
            std::ranges::move(intervals_of(interval_shape(interval).image(mobius), sources_.space()),
                              std::back_inserter(out));
        return out;
    }

    // Intervals that hold the fibre of Ĝ(U) over the piece.
    Intervals images_over(std::size_t piece, const Real& horizon) const {
        Budget budget(context_);
        std::map<std::pair<std::size_t, std::size_t>, Intervals> known; // by family and source
        Intervals out{{std::nullopt, -horizon}, {horizon, std::nullopt}};
        for (const Arrow& arrow : sources_.near(piece, 0, horizon.to_double())) {
            const auto [entry, is_new] = known.try_emplace({arrow.family, arrow.source});
            if (is_new) entry->second = inverted(arrow);
            const Real digit = sources_.table().digit(arrow).x;
            const auto moved = [&](const std::optional<Real>& end) { return end ? *end - digit : end; };
            budget.spend(64 * entry->second.size());
            for (const auto& [lo, hi] : entry->second) out.push_back({moved(lo), moved(hi)});
        }
        return out;
    }

    Intervals gaps_within(std::size_t piece, const Real& horizon) const {
        Intervals opened;
        std::multimap<double, Range, std::greater<>> inner; // by weight
        for (Range& gap : difference(fibres_[piece], images_over(piece, horizon))) {
            if (shares_an_end(gap, fibres_[piece])) {
                opened.push_back(std::move(gap));
            } else {
                inner.emplace(weight_of(gap, sources_.table().point_in(piece).x.to_double()), gap);
                if (inner.size() > gaps_per_round) inner.erase(std::prev(inner.end()));
            }
        }
        for (const auto& [weight, gap] : inner) opened.push_back(gap);
        return opened;
    }

    // The horizon is measured from the farthest end of the first region, since a fibre may begin only far out.
    Intervals gaps_to_open(std::size_t piece, int round) const {
        if (!sources_.is_bounded()) return gaps_within(piece, sources_.horizon(round));
        Real horizon = start_ + sources_.horizon(round);
        Intervals gaps = gaps_within(piece, horizon);
        for (int k = 0; k < most_doublings && gaps.empty(); ++k) gaps = gaps_within(piece, horizon *= 2);
        return gaps;
    }

    const Sources& sources_;
    Context context_;
    std::vector<Intervals> fibres_;
    Real start_;
};

} // namespace

std::unique_ptr<Rounds> rounds_on_line(const Sources& sources, const std::vector<Shape>& fibres,
                                       const Context& context) {
    return std::make_unique<LineRounds>(sources, fibres, context);
}

} // namespace arcproof::dual
