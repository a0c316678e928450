#include "prover/ergodic/transfer/operator/operator.hpp"

#include <map>

#include "base/parallel.hpp"
#include "base/precondition.hpp"
#include "base/progress.hpp"
#include "prover/dynamics/derivative.hpp"
#include "prover/ergodic/transfer/operator/series_bounds.hpp"
#include "prover/ergodic/transfer/operator/tail_term.hpp"

namespace arcproof::transfer {
namespace {

// The terms of the operator on one disk.
template <class Number>
struct DiskTerms {
    struct Single {
        Pullback<Number> pullback;
        std::size_t source;
    };
    // The tails of one family share a coordinate, so their sum is moved to that of the disk in one go.
    struct Tails {
        Pullback<Number> recentring;
        std::vector<std::size_t> tails;
    };

    std::vector<Single> singles;
    std::vector<Tails> families;
};

template <class Number>
struct OperatorTerms {
    Number sigma;
    std::vector<DiskTerms<Number>> disks;
    std::vector<TailTerm<Number>> tails; // as in the covering
};

DiskTerms<FloatPoint> rounded_terms(const DiskTerms<ComplexBall>& terms) {
    DiskTerms<FloatPoint> out;
    for (const auto& [pullback, source] : terms.singles) out.singles.push_back({midpoint(pullback), source});
    for (const auto& [recentring, tails] : terms.families) out.families.push_back({midpoint(recentring), tails});
    return out;
}

bool has_branch(const Tail& tail, const Branch& branch, const Space& space) {
    if (tail.family != branch.family) return false;
    const std::optional<Index> site = coordinates(branch.digit - tail.lattice.base, tail.lattice, space.line ? 1 : 2);
    return is_integral(site) &&
           std::ranges::any_of(tail.digits, [&](const DigitSet& set) { return holds(set, *site); });
}

// The inverse of the branch, and the disk that it leads into, if it is one of those that the covering has on the disk.
std::optional<std::pair<Mobius, std::size_t>> find_inverse(const Branch& branch, const CoveringDisk& disk,
                                                           const Covering& covering, const PiecewiseMap& map) {
    const PieceGraph& graph = covering.graph;
    for (const auto& [inverse, source] : disk.preimages) {
        if (graph.inverses[inverse].branch == branch) return {{graph.inverses[inverse].map, source}};
    }
    for (const std::size_t position : disk.tails) {
        const Tail& tail = graph.tails[covering.tails[position].tail];
        if (has_branch(tail, branch, map.space)) {
            return {
                {graph.pieces[tail.source].chart * map.mobius_of(branch).inverse(), covering.tails[position].source}};
        }
    }
    return std::nullopt;
}

// Adds up the terms on one disk: in floating point to a given order, and in balls to whichever order each term needs.
template <class Number>
class DiskSum {
public:
    DiskSum(const Series<Number>& f, const Number& sigma, double tolerance)
        : sum_(is_rigorous<Number> ? 2 * f.order() + 8 : f.order(), f.is_on_line()), sigma_(sigma), order_(f.order()) {
        if constexpr (is_rigorous<Number>) tolerance_ = tolerance * upper_end(abs(f.at(0, 0)));
    }

    // The sizes are those of f. Only balls need them.
    void add(const Series<Number>& f, const std::vector<Number>& sizes, const Pullback<Number>& h) {
        int order = order_;
        if constexpr (is_rigorous<Number>) {
            const ComplexBall exponent = f.is_on_line() ? sigma_ : 2 * sigma_;
            const Truncation cut = truncate_pullback(sizes, h, exponent, tolerance_, sum_.order());
            sum_.at(0, 0) = widened(sum_.at(0, 0), cut.error);
            order = cut.order;
        }
        add_pullback(sum_, f, h, sigma_, order);
        order_ = std::max(order_, order);
    }

    Series<Number> result() const {
        Series<Number> out = sum_.with_order(order_);
        out.complete();
        return out;
    }

private:
    Series<Number> sum_;
    Number sigma_;
    double tolerance_ = 0;
    int order_; // the greatest so far
};

template <class Number>
std::vector<Number> sizes_if_needed(const Series<Number>& f) {
    return is_rigorous<Number> ? f.sizes() : std::vector<Number>();
}

template <class Number>
Series<Number> sum_of_tails(const std::vector<Series<Number>>& images, const std::vector<std::size_t>& tails) {
    Series<Number> sum(0, images[tails[0]].is_on_line());
    for (const std::size_t tail : tails) sum += images[tail];
    sum.complete();
    return sum;
}

// For each family, the factor e^(t·φ) if the observable φ depends on the family alone, and otherwise 1.
std::vector<ComplexBall> family_factors(const PiecewiseMap& map, const Observable& observable, const ComplexBall& t) {
    std::vector<ComplexBall> factors(map.families.size(), 1);
    if (observable.kind != Observable::Kind::LogScale) return factors;
    std::ranges::transform(map.families, factors.begin(), [&](const BranchFamily& family) {
        return abs_power({Derivative(family.mobius).squared_scale, t.precision()}, t / 2);
    });
    return factors;
}

// Whole limbs, with room for the growth of balls along the recurrences.
slong precision_for(double tolerance) { return (static_cast<slong>(-std::log2(tolerance)) + 32 + 63) / 64 * 64; }

int tail_order(double tolerance, double estimated_rate) {
    constexpr double rate_of_lattice_sums = 2.1 / LatticeCone::shifts_in_distance;
    constexpr double most = 160; // its factorial must fit in a double
    const double rate = std::clamp(1.1 * estimated_rate, rate_of_lattice_sums, 0.6);
    return static_cast<int>(std::min(std::ceil(std::log(tolerance) / std::log(rate)), most));
}

} // namespace

struct TransferOperator::State {
    State(const Covering& disks, double aim, const Context& allowed, const Real& exponent)
        : covering(disks), tolerance(aim), precision(precision_for(aim)),
          context(allowed), balls{{2 * exponent, precision}, {}, {}}, floats{midpoint(balls.sigma), {}, {}} {}

    bool is_on_line() const { return covering.graph.space.line; }

    // The term of an inverse from one disk into another, times the factor.
    DiskTerms<ComplexBall>::Single single(const Mobius& inverse, const RationalDisk& disk, std::size_t source,
                                          const ComplexBall& factor) const {
        const RationalDisk& into = covering.disks[source].disk;
        NumericMobius<ComplexBall> h = enclosure_of(into.chart().inverse(), precision)
                                           .after(enclosure_of(inverse, precision))
                                           .after(enclosure_of(disk.chart(), precision));
        const bool mirror = h.mirror;
        if (mirror) h = h.conjugated();
        const ComplexBall slope = h.determinant() / (h.d * h.d);
        const ComplexBall derivative = slope * ComplexBall(into.radius / disk.radius, precision);
        const ComplexBall weight = factor * abs_power(derivative, is_on_line() ? balls.sigma / 2 : balls.sigma);
        return {{h.b / h.d, slope, h.c / h.d, weight, mirror}, source};
    }

    DiskTerms<ComplexBall> terms_on(const CoveringDisk& disk, const std::vector<ComplexBall>& factors) const {
        DiskTerms<ComplexBall> terms;
        for (const auto& [inverse, source] : disk.preimages) {
            const InverseBranch& back = covering.graph.inverses[inverse];
            terms.singles.push_back(single(back.map, disk.disk, source, factors[back.branch.family]));
        }
        std::map<std::size_t, std::vector<std::size_t>> by_family;
        for (const std::size_t position : disk.tails) by_family[tail_at(position).family].push_back(position);
        for (const auto& [family, tails] : by_family) {
            const Mobius map = tail_at(tails[0]).domain.chart().inverse() * disk.disk.chart();
            terms.families.push_back({{{map.b, precision}, {map.a, precision}}, tails});
        }
        return terms;
    }

    const Tail& tail_at(std::size_t position) const { return covering.graph.tails[covering.tails[position].tail]; }

    // The branches of an indicator count e^t − 1 times more, by one more term each, since they may be among those of a
    // tail.
    void build(const PiecewiseMap& map, const Observable& observable, const ComplexBall& t) {
        const std::vector<ComplexBall> factors = family_factors(map, observable, t);
        const ComplexBall extra = exp(t) - 1;
        Progress progress("summing over the digits", covering.disks.size() + covering.tails.size());
        balls.tails.resize(covering.tails.size());
        floats.tails.resize(covering.tails.size());
        parallel_for(covering.tails.size(), [&](std::size_t k) {
            Budget budget(context);
            balls.tails[k] = tail_term(tail_at(k), covering.disks[covering.tails[k].source].disk, balls.sigma,
                                       tail_order(tolerance, covering.tails[k].rate), is_on_line(), budget);
            ComplexBall& weight = balls.tails[k].to_source.weight;
            weight = weight * factors[tail_at(k).family];
            floats.tails[k] = midpoint(balls.tails[k]);
            progress.advance();
        });
        balls.disks.resize(covering.disks.size());
        floats.disks.resize(covering.disks.size());
        parallel_for(covering.disks.size(), [&](std::size_t k) {
            check_time();
            const CoveringDisk& disk = covering.disks[k];
            balls.disks[k] = terms_on(disk, factors);
            for (const Branch& branch : observable.branches) {
                const auto found = find_inverse(branch, disk, covering, map);
                if (found) balls.disks[k].singles.push_back(single(found->first, disk.disk, found->second, extra));
            }
            floats.disks[k] = rounded_terms(balls.disks[k]);
            progress.advance();
        });
    }

    void check_time() const { context.throw_if_stopped(); }

    template <class Number>
    DiskFunction<Number> apply(const OperatorTerms<Number>& terms, const DiskFunction<Number>& f,
                               const std::function<void()>& advance) const {
        ARCPROOF_EXPECTS(f.size() == terms.disks.size());
        std::vector<Series<Number>> tails(terms.tails.size());
        parallel_for(tails.size(), [&](std::size_t k) {
            check_time();
            tails[k] = tail_image(terms.tails[k], f[covering.tails[k].source], terms.sigma);
            advance();
        });
        std::vector<std::vector<Number>> sizes(f.size());
        parallel_for(f.size(), [&](std::size_t k) { sizes[k] = sizes_if_needed(f[k]); });
        DiskFunction<Number> image(f.size());
        parallel_for(f.size(), [&](std::size_t k) {
            DiskSum<Number> sum(f[k], terms.sigma, tolerance / 32); // many terms share it
            for (const auto& [pullback, source] : terms.disks[k].singles) {
                check_time();
                sum.add(f[source], sizes[source], pullback);
            }
            for (const auto& [recentring, positions] : terms.disks[k].families) {
                const Series<Number> family = sum_of_tails(tails, positions);
                sum.add(family, sizes_if_needed(family), recentring);
            }
            image[k] = sum.result();
            advance();
        });
        return image;
    }

    const Covering& covering;
    double tolerance;
    slong precision;
    Context context;
    OperatorTerms<ComplexBall> balls;
    OperatorTerms<FloatPoint> floats;
};

bool is_recurrent(const std::vector<Branch>& branches, const Covering& covering, const PiecewiseMap& map) {
    return std::ranges::any_of(branches, [&](const Branch& branch) {
        return std::ranges::any_of(covering.disks, [&](const CoveringDisk& disk) {
            return find_inverse(branch, disk, covering, map).has_value();
        });
    });
}

TransferOperator::TransferOperator(const Covering& covering, const PiecewiseMap& map, const Observable& observable,
                                   const Real& t, double tolerance, const Context& context) {
    const bool tilts_exponent = observable.kind == Observable::Kind::LogJacobian;
    ARCPROOF_EXPECTS(!tilts_exponent || t.abs() <= Real(1, 16));
    ARCPROOF_EXPECTS(tolerance > 0 && tolerance < 1);
    for (const Branch& branch : observable.branches)
        ARCPROOF_EXPECTS(std::ranges::count(observable.branches, branch) == 1);
    auto state = std::make_unique<State>(covering, tolerance, context, tilts_exponent ? 1 - t : 1);
    state->build(map, observable, {t, state->precision});
    state_ = std::move(state);
}

TransferOperator::~TransferOperator() = default;

double TransferOperator::tolerance() const { return state_->tolerance; }
slong TransferOperator::precision() const { return state_->precision; }

DiskFunction<FloatPoint> TransferOperator::approximate(const DiskFunction<FloatPoint>& f) const {
    return state_->apply(state_->floats, f, [] {});
}

DiskFunction<ComplexBall> TransferOperator::enclose(const DiskFunction<ComplexBall>& f) const {
    Progress progress("bounding the operator", f.size() + state_->balls.tails.size());
    return state_->apply(state_->balls, f, [&] { progress.advance(); });
}

} // namespace arcproof::transfer
