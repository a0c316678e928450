#include "prover/ergodic/mass/integrals/line.hpp"

#include <algorithm>

#include "base/precondition.hpp"
#include "geometry/shapes/intervals.hpp"

namespace arcproof::measure {
namespace {

struct IntervalEnd {
    QuadraticSurd at;
    int sign; // +1 for a right end, and −1 for a left end
};

struct Ends {
    std::vector<IntervalEnd> finite;
    std::vector<int> infinite; // −1 for −∞, and +1 for +∞

    bool is_unbounded() const { return !infinite.empty(); }
};

Ends ends_of(const Shape& shape) {
    Ends ends;
    for (const auto& [lo, hi] : surd_intervals_of(shape)) {
        lo ? ends.finite.push_back({*lo, -1}) : ends.infinite.push_back(-1);
        hi ? ends.finite.push_back({*hi, 1}) : ends.infinite.push_back(1);
    }
    return ends;
}

// Whether the closures meet, on the projective line. The formulas below are false if they do.
bool closures_meet(const Shape& x, const Shape& y) {
    const Ends x_ends = ends_of(x);
    const Ends y_ends = ends_of(y);
    const auto is_shared = [&](const IntervalEnd& end) {
        return std::ranges::count(y_ends.finite, end.at, &IntervalEnd::at) > 0;
    };
    return (x_ends.is_unbounded() && y_ends.is_unbounded()) || std::ranges::any_of(x_ends.finite, is_shared) ||
           !surd_intervals_of(x & y).empty();
}

// Whether x + n·step meets y for some n = 0, ..., last. It does if n·step is in the difference y − x.
bool translate_meets(const Range& x, const Real& step, const std::optional<Real>& last, const Range& y) {
    const Range n = (1 / step) * (y + Real(-1) * x);
    const Real least = n.lo ? std::max(n.lo->ceil(), Real(0)) : 0;
    return (!n.hi || least <= *n.hi) && (!last || least <= *last);
}

// The sum of ±primitive(x, w) over the finite corners of a product. If the mixed derivative of the primitive is an
// integrand, and infinite corners add nothing, this is its integral.
template <class Primitive>
Quantity over_corners(const Ends& x, const Ends& y, Primitive primitive) {
    return [=](slong precision) {
        Ball total;
        for (const IntervalEnd& u : x.finite) {
            for (const IntervalEnd& w : y.finite) total += u.sign * w.sign * primitive(u.at, w.at, precision);
        }
        return total;
    };
}

// Its mixed derivative is 1/(x − w)², where x ≠ w.
Ball mass_primitive(const QuadraticSurd& x, const QuadraticSurd& w, slong precision) {
    return log_abs(x.ball(precision) - w.ball(precision));
}

// Its derivative in x is log |x|/(x − w). An interval of x holds no end w, so x/w stays on one side of 1.
Ball log_moment_primitive(const QuadraticSurd& x, const QuadraticSurd& w, slong precision) {
    if (x.sign() == 0) return 0;
    const Ball log_x = log_abs(x.ball(precision));
    if (w.sign() == 0) return log_x * log_x / 2;
    const Ball ratio = x.ball(precision) / w.ball(precision);
    return log_x * log_abs(1 - ratio) + dilog(ComplexBall(ratio)).real();
}

// What is left of log_moment_primitive() as x goes to direction·∞, after a term that is the same for every w.
Ball log_moment_at_infinity(int direction, const QuadraticSurd& w, slong precision) {
    if (w.sign() == 0) return 0;
    const Ball log_w = log_abs(w.ball(precision));
    const Ball pi = Ball::pi(precision);
    return pi * pi / (direction == w.sign() ? 3 : -6) - log_w * log_w / 2;
}

// The sum of log |t + n| for n = 0, ..., last, where no t + n is 0. With no last, it is the sum less terms that are
// constant or linear in t. Both follow from Γ(t + n + 1) = Γ(t)·t·(t + 1)···(t + n), the second by Gauss's limit for Γ.
Ball sum_of_logs(const Ball& t, const std::optional<Real>& last) {
    const auto log_gamma = [](const Ball& x) { return log_abs_gamma(ComplexBall(x)); };
    if (!last) return -log_gamma(t);
    const Ball end = t + Ball(*last, t.precision());
    // If all terms are negative they may be integers, which are poles of Γ.
    if (end.sign() == -1) return log_gamma(1 - t) - log_gamma(-end);
    return log_gamma(end + 1) - log_gamma(t);
}

} // namespace

Mass line_mass(const Shape& x, const Shape& y) {
    if (closures_meet(x, y)) return std::nullopt;
    return over_corners(ends_of(x), ends_of(y), mass_primitive);
}

// A term that depends on just one of the two ends cancels, as a bounded shape has as many left ends as right ones.
Quantity line_mass_of_translates(const Shape& x, const Real& step, const std::optional<Real>& last, const Shape& y,
                                 const Space& space) {
    const Ends x_ends = ends_of(x);
    const Ends y_ends = ends_of(y);
    ARCPROOF_EXPECTS(!x_ends.is_unbounded() && !step.is_zero() && (last ? last->sign() >= 0 : !y_ends.is_unbounded()));
    for (const Range& part : intervals_of(x, space)) {
        for (const Range& other : intervals_of(y, space)) ARCPROOF_EXPECTS(!translate_meets(part, step, last, other));
    }
    return over_corners(x_ends, y_ends, [step, last](const QuadraticSurd& u, const QuadraticSurd& w, slong precision) {
        return sum_of_logs((u.ball(precision) - w.ball(precision)) / Ball(step, precision), last);
    });
}

// 1/(point − w) is a primitive of the integrand on each side of the point. At an end of y, the ball is not finite.
Quantity line_density(const Real& point, const Shape& y) {
    ARCPROOF_EXPECTS(y.contains(point) != true);
    return [point, ends = ends_of(y)](slong precision) {
        Ball total;
        for (const IntervalEnd& w : ends.finite) total += w.sign / (Ball(point, precision) - w.at.ball(precision));
        return total;
    };
}

Quantity line_log_moment(const Shape& x, const Shape& y) {
    const Ends x_ends = ends_of(x);
    const Ends y_ends = ends_of(y);
    ARCPROOF_EXPECTS(!closures_meet(x, y));
    return [x_ends, y_ends, finite = over_corners(x_ends, y_ends, log_moment_primitive)](slong precision) {
        Ball total = finite(precision);
        for (const int direction : x_ends.infinite) {
            for (const IntervalEnd& w : y_ends.finite) {
                total += direction * w.sign * log_moment_at_infinity(direction, w.at, precision);
            }
        }
        return total;
    };
}

} // namespace arcproof::measure
