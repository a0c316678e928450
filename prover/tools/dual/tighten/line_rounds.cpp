// On the line, U − Ĝ(U) is found exactly, as a list of gaps, and a round opens the heaviest of them.
#include "geometry/shapes/intervals.hpp"
#include "prover/tools/dual/line/interval_shape.hpp"
#include "prover/tools/dual/tighten/rounds.hpp"

namespace arcproof::dual {
namespace {

constexpr std::size_t gaps_per_round = 16; // over one piece

using Intervals = std::vector<Range>;

// The parts of the interval that none of the others holds. Those must be sorted by their left ends.
Intervals uncovered(Range rest, const Intervals& others) {
    Intervals out;
    for (const auto& [lo, hi] : others) {
        if (lo && rest.hi && *lo >= *rest.hi) break;
        if (lo > rest.lo) out.push_back({rest.lo, lo});
        if (!hi || (rest.hi && *hi >= *rest.hi)) return out;
        rest.lo = std::max(rest.lo, hi);
    }
    out.push_back(rest);
    return out;
}

Intervals difference(const Intervals& intervals, Intervals others) {
    std::ranges::sort(others, [](const Range& a, const Range& b) { return a.lo < b.lo; });
    Intervals out;
    for (const Range& interval : intervals) std::ranges::move(uncovered(interval, others), std::back_inserter(out));
    return out;
}

// The integral of 1/(z − w)² over w in the interval, which must not hold z.
double weight_of(const Range& interval, const Real& z) {
    const auto primitive = [&](const std::optional<Real>& w) { return w ? 1 / (z - *w) : Real(); };
    return (primitive(interval.hi) - primitive(interval.lo)).to_double();
}

class LineRounds : public Rounds {
public:
    LineRounds(const Sources& sources, const std::vector<Shape>& fibres, const Limits& limits)
        : sources_(sources), limits_(limits) {
        for (const Shape& fibre : fibres) fibres_.push_back(intervals_of(fibre, sources.space()));
    }

    bool advance(int round) override {
        bool changed = false;
        for (std::size_t piece = 0; piece < fibres_.size(); ++piece) {
            const Intervals opened = heaviest_gaps(piece, sources_.horizon(round));
            fibres_[piece] = difference(fibres_[piece], opened);
            changed = changed || !opened.empty();
        }
        return changed;
    }

    std::vector<Shape> holes(std::size_t piece) const override {
        std::vector<Shape> out;
        std::ranges::transform(difference({Range()}, fibres_[piece]), std::back_inserter(out), interval_shape);
        return out;
    }

private:
    // Intervals that hold the fibre of Ĝ(U) over the piece.
    Intervals images_over(std::size_t piece, const Real& horizon) const {
        Budget budget(limits_);
        Intervals out{{std::nullopt, -horizon}, {horizon, std::nullopt}};
        for (const Arrow& arrow : sources_.near(piece, 0, horizon.to_double())) {
            const Mobius branch = sources_.branch(arrow);
            for (const Range& interval : fibres_[arrow.source]) {
                budget.spend(64);
                std::ranges::move(intervals_of(interval_shape(interval).image(branch), sources_.space()),
                                  std::back_inserter(out));
            }
        }
        return out;
    }

    Intervals heaviest_gaps(std::size_t piece, const Real& horizon) const {
        Intervals gaps = difference(fibres_[piece], images_over(piece, horizon));
        const auto weight = [&](const Range& gap) { return weight_of(gap, sources_.table().point_in(piece).x); };
        std::ranges::stable_sort(gaps, std::greater<>(), weight);
        gaps.resize(std::min(gaps.size(), gaps_per_round));
        return gaps;
    }

    const Sources& sources_;
    Limits limits_;
    std::vector<Intervals> fibres_;
};

} // namespace

std::unique_ptr<Rounds> rounds_on_line(const Sources& sources, const std::vector<Shape>& fibres, const Limits& limits) {
    return std::make_unique<LineRounds>(sources, fibres, limits);
}

} // namespace arcproof::dual
