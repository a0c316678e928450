// Let S_n be the sum of an observable φ over n steps, and L the operator that is tilted by t. Suppose that f > 0 and
// L f <= λ·f, and that the invariant measure μ has a bounded density. By Jensen's inequality,
//
//     exp(n·t·μ(φ))  <=  ∫ exp(t·S_n) dμ  <=  C·∫ L^n f dz  <=  C′·λ^n,   and so   t·μ(φ) <= log λ.
//
// So upper bounds on the pressure at t and at −t enclose the mean. If each is too large by ε, the width is about
// variance·t + 2ε/t, which is why ε needs twice as many places as the result.
#include "prover/ergodic/transfer/invariant_measure.hpp"

#include "base/precondition.hpp"
#include "base/progress.hpp"
#include "prover/dynamics/derivative.hpp"
#include "prover/ergodic/transfer/operator/pressure.hpp"

namespace arcproof::transfer {
namespace {

// The series that more places need would outgrow doubles on the line, and be very slow in the plane.
int most_places(const Space& space) { return space.line ? 30 : 15; }

double diameter(const ComplexBall& ball) { return 2 * upper_end(ball - without_radius(ball)); }

// The real ball that reaches from a lower to an upper bound.
ComplexBall spanning(const ComplexBall& lower, const ComplexBall& upper) {
    ARCPROOF_EXPECTS(upper_end(upper - lower) >= 0);
    ComplexBall out = re(upper);
    arb_union(acb_realref(out.get()), lower.real_part(), upper.real_part(), out.precision());
    return out;
}

} // namespace

InvariantMeasure::InvariantMeasure(const PiecewiseMap& map, const std::vector<Shape>& pieces, const Context& context)
    : map_(map), context_(context), covering_(covering_of(graph_of(map, pieces, context), context)),
      guess_(first_guess(covering_)) {}

EnclosedMean InvariantMeasure::entropy(int places) {
    const Progress progress("enclosing the entropy");
    return mean({}, places);
}

EnclosedMean InvariantMeasure::log_scale(int places) {
    constexpr slong precision = 256; // far more than most_places() needs
    if (const std::optional<Real> common = common_squared_scale(map_))
        return {log_abs(ComplexBall(*common, precision)) / 2};
    const Progress progress("enclosing the mean of the numerators");
    return mean({Observable::Kind::LogScale}, places);
}

EnclosedMean InvariantMeasure::frequency(const std::vector<Branch>& branches, int places) {
    if (!is_recurrent(branches, covering_, map_)) return {0};
    const Progress progress("enclosing a frequency");
    return mean({Observable::Kind::Indicator, branches}, places);
}

EnclosedMean InvariantMeasure::mean(const Observable& observable, int places) {
    ARCPROOF_EXPECTS(places > 0);
    const int reachable = std::min(places, most_places(map_.space));
    EnclosedMean out{no_bound()};
    try {
        // Under a time limit, cheaper passes come first, so that there is something to show if it ends the last.
        for (int fewer = 2; context_.deadline && fewer + 2 < reachable; fewer *= 2) narrow(out.ball, observable, fewer);
        if (!narrow(out.ball, observable, reachable)) {
            out.shortfall = {"the Taylor series of the eigenfunction converge too slowly"};
        } else if (reachable < places) {
            out.shortfall = {"the transfer operator gives at most " + std::to_string(reachable) + " places here",
                             Stop::Size};
        }
    } catch (const LimitReached& limit) {
        out.shortfall = limit.reason();
    }
    return out;
}

bool InvariantMeasure::narrow(ComplexBall& ball, const Observable& observable, int places) {
    constexpr int most_attempts = 4;
    Real width(4, 5);
    for (int k = 0; k < places; ++k) width /= 10;
    // Half of the width goes to each of the two terms, if the variance is no larger than is usual.
    const Real usual_variance = observable.kind == Observable::Kind::Indicator ? Real(1, 2) : 5;
    Real t = width / (2 * usual_variance);
    double accuracy = (t * width / 4).to_double();
    for (int attempt = 0; attempt < most_attempts; ++attempt) {
        const ComplexBall lower = slope_of_pressure(observable, -t, accuracy);
        const ComplexBall found = spanning(lower, slope_of_pressure(observable, t, accuracy));
        if (diameter(found) < diameter(ball)) ball = found;
        const double excess = diameter(ball) / width.to_double();
        if (excess < 0.999) return true;
        // This shrinks both terms alike.
        const auto factor = static_cast<int>(std::fmin(std::ceil(2 * excess), 100));
        t /= factor;
        accuracy /= factor * factor;
    }
    return false;
}

ComplexBall InvariantMeasure::slope_of_pressure(const Observable& observable, const Real& t, double accuracy) {
    // There are several kinds of truncation, and each is measured against f at a centre, where f is not least.
    const TransferOperator op(covering_, map_, observable, t, accuracy / 16, context_);
    improve(guess_, op);
    return pressure_bound(op, guess_, accuracy) / ComplexBall(t, op.precision());
}

} // namespace arcproof::transfer
