#include "prover/ergodic/transfer/operator/series_bounds.hpp"

#include <limits>
#include <numeric>

#include "base/precondition.hpp"

namespace arcproof::transfer {
namespace {

// Cauchy's method of majorants. With each coefficient replaced by its size, and both u and conj(u) by x, h(f) becomes
//
//     M(x) = |weight|·(1 − |skew|·x)^−exponent·Σ sizes[k]·(|value| + |slope|·x/(1 − |skew|·x))^k.
//
// If the exponent is positive, the coefficients M_k of this series are at least the sizes() of h(f). So for |u| <= 1
// and 1 <= x < 1/|skew|, the terms of h(f) from the degree n on are together at most Σ_(k >= n) M_k <= M(x)/x^n.
template <class Number>
struct Majorant {
    std::vector<Number> sizes;
    Number value, slope, skew, weight, exponent;

    Number at(const Number& x) const {
        const Number denominator = Number(1) - skew * x;
        const Number reach = value + slope * x / denominator;
        Number sum{};
        for (auto size = sizes.rbegin(); size != sizes.rend(); ++size) sum = sum * reach + *size;
        if constexpr (is_rigorous<Number>) {
            return weight * sum * abs_power(denominator, -exponent);
        } else {
            return weight * sum * std::pow(denominator, -exponent);
        }
    }
};

Majorant<double> roughly(const Majorant<ComplexBall>& exact) {
    const auto rough = [](const ComplexBall& ball) { return midpoint(ball).real(); };
    Majorant<double> out{
        {}, rough(exact.value), rough(exact.slope), rough(exact.skew), rough(exact.weight), rough(exact.exponent)};
    std::ranges::transform(exact.sizes, std::back_inserter(out.sizes), rough);
    return out;
}

// A radius x for the majorant, with the logarithms of x and of the value there.
struct TrialRadius {
    double x, log_x, log_value;
};

// The first is 1. All lie well within the majorant's radius of convergence.
std::vector<TrialRadius> trial_radii(const Majorant<double>& majorant) {
    constexpr double largest = 1e12;
    std::vector<TrialRadius> radii;
    double x = 1;
    do {
        radii.push_back({x, std::log(x), std::log(majorant.at(x))});
        x *= x < 16 ? 1.125 : 2;
    } while (x < largest && x * majorant.skew < 0.99);
    return radii;
}

// The square with this centre and half-side holds the part of the unit disk in question. On the line it is an interval.
// The square lies in a disk around its centre, as √2 < 1.5. In the coordinate in which that is the unit disk, the
// triangle inequality gives f >= c_00 − Σ |c_mn|, over the other coefficients of f.
double lower_bound_on(const Series<ComplexBall>& f, FloatPoint centre, double half_side) {
    constexpr double least_half_side = 1.0 / 16;
    const FloatPoint gap{std::max(std::abs(centre.real()) - half_side, 0.0),
                         std::max(std::abs(centre.imag()) - half_side, 0.0)};
    if (dot(gap, gap) > 1) return std::numeric_limits<double>::infinity(); // these short fractions are exact
    const slong precision = f.at(0, 0).precision();
    const double radius = f.is_on_line() || half_side == 1 ? half_side : 1.5 * half_side;
    const Series<ComplexBall> local = substituted(f, {exact_ball(centre, precision), exact_ball(radius, precision)});
    const std::vector<ComplexBall> sizes = local.sizes();
    const double bound = lower_end(std::accumulate(sizes.begin() + 1, sizes.end(), local.at(0, 0), std::minus()));
    if (bound > upper_end(sizes[0]) / 3 || half_side <= least_half_side) return bound;

    double least = std::numeric_limits<double>::infinity();
    const double step = half_side / 2;
    for (const double x : {-step, step}) {
        for (const double y : f.is_on_line() ? std::vector{0.0} : std::vector{-step, step}) {
            least = std::min(least, lower_bound_on(f, centre + FloatPoint(x, y), step));
        }
    }
    return least;
}

} // namespace

Truncation truncate_pullback(const std::vector<ComplexBall>& sizes, const Pullback<ComplexBall>& h,
                             const ComplexBall& exponent, double tolerance, int most) {
    ARCPROOF_EXPECTS(most > 0);
    const Majorant<ComplexBall> majorant{sizes, abs(h.value), abs(h.slope), abs(h.skew), abs(h.weight), exponent};
    const std::vector<TrialRadius> radii = trial_radii(roughly(majorant));
    double needed = most;
    for (std::size_t k = 1; k < radii.size(); ++k) {
        needed = std::fmin(needed, (radii[k].log_value - std::log(tolerance)) / radii[k].log_x);
    }
    const auto order = static_cast<int>(std::ceil(std::fmax(needed, 1)));
    const TrialRadius best =
        std::ranges::min(radii, {}, [&](const TrialRadius& radius) { return radius.log_value - order * radius.log_x; });
    const ComplexBall x = exact_ball(best.x, exponent.precision());
    if (!is_positive(exponent) || upper_end(majorant.skew * x) >= 1) return {order, no_bound()};
    return {order, majorant.at(x) * abs_power(x, -order)};
}

double lower_bound(const Series<ComplexBall>& f) {
    ARCPROOF_EXPECTS(f.order() > 0);
    // The small terms of high degree are bounded once: on the unit disk, they are at most the sum of their sizes.
    const std::vector<ComplexBall> sizes = f.sizes();
    int order = f.order();
    ComplexBall rest;
    while (order > 1 && upper_end(rest + sizes[order - 1]) < lower_end(sizes[0]) / 256) rest += sizes[--order];
    return lower_end(exact_ball(lower_bound_on(f.with_order(order), 0, 1), rest.precision()) - rest);
}

} // namespace arcproof::transfer
