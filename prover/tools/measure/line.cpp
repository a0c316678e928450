#include "prover/tools/measure/line.hpp"

#include <algorithm>

#include "geometry/shapes/intervals.hpp"

namespace arcproof::measure {
namespace {

struct IntervalEnd {
    QuadraticSurd at;
    int sign; // +1 for a right end, and −1 for a left end
};

struct Ends {
    std::vector<IntervalEnd> finite;
    bool is_unbounded = false;
};

Ends ends_of(const Shape& shape) {
    Ends ends;
    for (const auto& [lo, hi] : surd_intervals_of(shape)) {
        if (lo) ends.finite.push_back({*lo, -1});
        if (hi) ends.finite.push_back({*hi, 1});
        ends.is_unbounded |= !lo || !hi;
    }
    return ends;
}

bool touch(const Ends& x, const Ends& y) {
    const auto is_shared = [&](const IntervalEnd& end) {
        return std::ranges::count(y.finite, end.at, &IntervalEnd::at) > 0;
    };
    return (x.is_unbounded && y.is_unbounded) || std::ranges::any_of(x.finite, is_shared);
}

// The integral over a product, given a function whose mixed derivative is the integrand. Infinite ends must add
// nothing.
template <class Primitive>
Quantity over_corners(const Ends& x, const Ends& y, Primitive primitive) {
    return [=](slong precision) {
        ComplexBall total;
        for (const IntervalEnd& u : x.finite) {
            for (const IntervalEnd& w : y.finite) total += u.sign * w.sign * primitive(u.at, w.at, precision);
        }
        return total;
    };
}

ComplexBall mass_primitive(const QuadraticSurd& x, const QuadraticSurd& w, slong precision) {
    return log_abs(x.ball(precision) - w.ball(precision));
}

// Its derivative in x is log |x|/(x − w). An interval of x holds no end w, so x/w stays on one side of 1.
ComplexBall log_moment_primitive(const QuadraticSurd& x, const QuadraticSurd& w, slong precision) {
    if (x.sign() == 0) return 0;
    const ComplexBall log_x = log_abs(x.ball(precision));
    if (w.sign() == 0) return log_x * log_x / 2;
    const ComplexBall ratio = re(x.ball(precision) / w.ball(precision));
    return log_x * log_abs(1 - ratio) + re(dilog(ratio));
}

} // namespace

Mass line_mass(const Shape& x, const Shape& y) {
    const Ends x_ends = ends_of(x);
    const Ends y_ends = ends_of(y);
    if (touch(x_ends, y_ends)) return std::nullopt;
    return over_corners(x_ends, y_ends, mass_primitive);
}

Quantity line_density(const Real& point, const Shape& y) {
    return [point, ends = ends_of(y)](slong precision) {
        ComplexBall total;
        for (const IntervalEnd& w : ends.finite)
            total += w.sign / (ComplexBall(point, precision) - w.at.ball(precision));
        return total;
    };
}

Quantity line_log_moment(const Shape& x, const Shape& y) {
    return over_corners(ends_of(x), ends_of(y), log_moment_primitive);
}

} // namespace arcproof::measure
