#include "prover/search/parameter/interpolation.hpp"

#include "geometry/shapes/intervals.hpp"
#include "prover/dynamics/system.hpp"

namespace arcproof {
namespace {

// Enough for quotients of two polynomials of degree 5.
constexpr int most_samples = 12;

// Thiele's continued fraction a_0 + (x − x_0)/(a_1 + (x − x_1)/(a_2 + ...)), which grows by one term for each point.
class ThieleFraction {
public:
    // Returns whether the fraction went through the point already. Otherwise it does so from now on.
    bool fit(const Real& x, Real y) {
        for (const Level& level : levels_) {
            if (y != level.coefficient) {
                y = (x - level.node) / (y - level.coefficient);
            } else if (&level == &levels_.back()) {
                return true;
            } else {
                throw Undecided("an end point takes the same value twice");
            }
        }
        levels_.push_back({x, std::move(y)});
        return false;
    }

    Real at(const Real& x) const {
        Real value = levels_.back().coefficient;
        for (std::size_t k = levels_.size() - 1; k-- > 0;)
            value = levels_[k].coefficient + (x - levels_[k].node) / value;
        return value;
    }

private:
    struct Level {
        Real node, coefficient;
    };

    std::vector<Level> levels_;
};

std::vector<Real> finite_ends(const dual::LineSet& set) {
    std::vector<Real> ends;
    for (const Range& interval : set) {
        if (interval.lo) ends.push_back(*interval.lo);
        if (interval.hi) ends.push_back(*interval.hi);
    }
    return ends;
}

// Whether they differ in nothing but the values of their finite ends.
bool have_one_form(const dual::LineSet& a, const dual::LineSet& b) {
    return std::ranges::equal(a, b, [](const Range& x, const Range& y) {
        return x.lo.has_value() == y.lo.has_value() && x.hi.has_value() == y.hi.has_value();
    });
}

// One fraction for each finite end of each set.
class SetFitter {
public:
    explicit SetFitter(SampledSets first) : first_(std::move(first)) {
        for (const dual::LineSet& set : first_.sets) fractions_.emplace_back(finite_ends(set).size());
    }

    // Returns whether the fractions predicted all the ends.
    bool fit(const Real& value, const std::vector<dual::LineSet>& sets) {
        if (!std::ranges::equal(sets, first_.sets, have_one_form))
            throw Undecided("the sets have other forms at values nearby");
        bool is_predicted = true;
        for (std::size_t i = 0; i < sets.size(); ++i) {
            const std::vector<Real> ends = finite_ends(sets[i]);
            for (std::size_t k = 0; k < ends.size(); ++k) {
                const std::optional<Real> end = RealAlgebraic(ends[k]).in(first_.field);
                if (!end) throw Undecided("an end point is no rational function of the parameter");
                is_predicted = fractions_[i][k].fit(value, *end) && is_predicted;
            }
        }
        return is_predicted;
    }

    std::vector<dual::LineSet> sets_at(const Real& x) const {
        std::vector<dual::LineSet> sets = first_.sets;
        for (std::size_t i = 0; i < sets.size(); ++i) {
            auto fraction = fractions_[i].begin();
            for (Range& interval : sets[i]) {
                if (interval.lo) interval.lo = (fraction++)->at(x);
                if (interval.hi) interval.hi = (fraction++)->at(x);
            }
        }
        return sets;
    }

private:
    SampledSets first_;
    std::vector<std::vector<ThieleFraction>> fractions_;
};

void stop_at_roots(ValueInterval& interval, const FieldPolynomial& p, const Real& value) {
    if (p.size() == 1) return;
    for (const RealAlgebraic& root : real_roots(std::vector<RealAlgebraic>(p.begin(), p.end()))) {
        if (interval.from < root && root < value) interval.from = root;
        if (value < root && root < interval.to) interval.to = root;
    }
}

} // namespace

SampledSets sample_sets(const Statement& statement, const std::vector<RegionId>& regions, const Context& context,
                        const Mobius& map) {
    System system(statement, context);
    SampledSets out{statement.space.real_field(), {}};
    for (const Shape& shape : system.shapes(regions))
        out.sets.push_back(intervals_of(shape.image(map), statement.space));
    return out;
}

// The middle itself is too often a simple fraction, at which the formula changes.
Real generic_value(const ValueInterval& interval, int number) {
    const Real step(1, 1'000'000);
    const Real start = (471'137 + number) * step;
    return interval.value_between(start, start + step);
}

std::vector<dual::LineSet> interpolate_sets(const Parameter& parameter, const ValueInterval& interval,
                                            const std::function<SampledSets(const Real& value)>& sample) {
    const Real start = generic_value(interval);
    const SampledSets first = sample(start);
    SetFitter fitter(first);
    fitter.fit(start, first.sets);
    for (int number = 1; number < most_samples; ++number) {
        const Real value = generic_value(interval, number);
        if (!fitter.fit(value, sample(value).sets)) continue;
        return fitter.sets_at(
            std::make_shared<ParameterJustAbove>(parameter, ParameterValue(first.field, start))->value());
    }
    throw Undecided("an end point is no rational function of the parameter of degree 5 or less");
}

ValueInterval where_ordered(const std::vector<dual::LineSet>& sets, const Real& value, ValueInterval within) {
    for (const dual::LineSet& set : sets) {
        const std::vector<Real> ends = finite_ends(set);
        for (std::size_t k = 0; k < ends.size(); ++k) {
            if (ends[k].is_parametric()) stop_at_roots(within, ends[k].function().bottom, value);
            const Real gap = k == 0 ? Real() : ends[k] - ends[k - 1];
            if (gap.is_parametric()) stop_at_roots(within, gap.function().top, value);
        }
    }
    return within;
}

} // namespace arcproof
