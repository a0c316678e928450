#include "prover/ergodic/transfer/operator/eigenfunction.hpp"

#include <limits>
#include <numeric>

#include "base/progress.hpp"
#include "prover/ergodic/transfer/operator/gmres.hpp"

namespace arcproof::transfer {
namespace {

using FloatFunction = DiskFunction<FloatPoint>;

constexpr int first_order = 6;
constexpr double rounding_level = 2e-15; // of a residual in doubles

// The real and imaginary parts of the lower halves, in one vector.
std::vector<double> flattened(const FloatFunction& f) {
    std::vector<double> out;
    for (const Series<FloatPoint>& series : f) {
        series.for_lower_half([&](int m, int n) {
            out.insert(out.end(), {series.at(m, n).real(), series.at(m, n).imag()});
        });
    }
    return out;
}

// The inverse of flattened(), for a function with the orders of `f`.
FloatFunction unflattened(const std::vector<double>& vector, FloatFunction f) {
    std::size_t next = 0;
    for (Series<FloatPoint>& series : f) {
        series.for_lower_half([&](int m, int n) {
            series.at(m, n) = {vector[next], vector[next + 1]};
            next += 2;
        });
        series.complete();
    }
    return f;
}

FloatFunction plus_multiple(FloatFunction sum, FloatPoint factor, const FloatFunction& term) {
    for (std::size_t k = 0; k < sum.size(); ++k) {
        sum[k].for_each([&](int m, int n) { sum[k].at(m, n) += factor.real() * term[k].at(m, n); });
    }
    return sum;
}

double sum_at_centres(const FloatFunction& f) {
    return std::accumulate(f.begin(), f.end(), 0.0,
                           [](double sum, const Series<FloatPoint>& series) { return sum + series.at(0, 0).real(); });
}

// The greatest size of the residual on a disk, beside that of f.
double relative_size(const FloatFunction& residual, const FloatFunction& f) {
    double greatest = 0;
    for (std::size_t k = 0; k < f.size(); ++k) {
        const std::vector<FloatPoint> sizes = residual[k].sizes();
        greatest = std::max(greatest, std::abs(std::reduce(sizes.begin(), sizes.end()) / f[k].at(0, 0)));
    }
    return greatest;
}

// Ends when the residual is within the goal, or no longer shrinks.
void iterate_newton(Eigenpair<FloatPoint>& pair, const TransferOperator& op, double goal) {
    constexpr int most_steps = 12;
    constexpr double near = 1e-3; // before that, a step may well make the relative residual larger
    double previous = std::numeric_limits<double>::infinity();
    for (int count = 0; count < most_steps; ++count) {
        const FloatFunction residual = plus_multiple(op.approximate(pair.function), -pair.value, pair.function);
        const double size = relative_size(residual, pair.function);
        if (!(size > goal) || (size < near && size > previous / 2)) return;
        previous = size;
        const Eigenpair<FloatPoint> step = newton_step(pair, residual, std::clamp(goal / size / 8, 1e-9, 0.1), op);
        pair = {plus_multiple(std::move(pair.function), 1, step.function), pair.value + step.value};
    }
}

// The order at which the terms that are left out seem to be within the tolerance, if that is at most twice the present.
int order_needed(const Series<FloatPoint>& f, double tolerance) {
    // The factorials in the tails must fit in doubles, and the cost in the plane grows with the cube of the order.
    const int most_order = f.is_on_line() ? 400 : 120;
    const std::vector<FloatPoint> sizes = f.sizes();
    // Degrees are taken in pairs, because a symmetry may make every other one vanish.
    const auto size_before = [&](int order) { return std::abs((sizes[order - 1] + sizes[order - 2]) / sizes[0]); };
    const int order = f.order();
    const int half = order / 2;
    const double rate = std::fmin(std::pow(size_before(order) / size_before(half), 1.0 / (order - half)), 0.6);
    const double left_out = size_before(order) * rate * rate;
    if (!(left_out > tolerance)) return order;
    // What one series leaves out shows in the others, so it aims lower than it must.
    const double more = std::fmin(std::log(tolerance / 32 / left_out) / std::log(rate), order);
    return std::min(order + static_cast<int>(std::ceil(more)), most_order);
}

// Whether any series has become longer.
bool lengthen(FloatFunction& f, double tolerance) {
    bool changed = false;
    for (Series<FloatPoint>& series : f) {
        const int order = order_needed(series, tolerance);
        if (order <= series.order()) continue;
        series = series.with_order(order);
        changed = true;
    }
    return changed;
}

} // namespace

Eigenpair<FloatPoint> first_guess(const Covering& covering) {
    Series<FloatPoint> one(first_order, covering.graph.space.line);
    one.at(0, 0) = 1;
    return {FloatFunction(covering.disks.size(), one)};
}

void improve(Eigenpair<FloatPoint>& pair, const TransferOperator& op) {
    constexpr double enough_for_orders = 1e-4;
    constexpr int filling_steps = 2;
    Progress progress("finding the eigenfunction");
    iterate_newton(pair, op, enough_for_orders);
    while (lengthen(pair.function, op.tolerance())) {
        // The operator gives even the tiniest of the new coefficients a few correct digits, which Newton's method would
        // not.
        for (int step = 0; step < filling_steps; ++step) pair.function = op.approximate(pair.function);
    }
    iterate_newton(pair, op, std::max(op.tolerance(), rounding_level));
}

// With ℓ the sum at the centres, it solves λ·δ − L δ + μ·f = residual for δ, where μ = ℓ(δ)/ℓ(f) is the step of λ.
Eigenpair<FloatPoint> newton_step(const Eigenpair<FloatPoint>& pair, const DiskFunction<FloatPoint>& residual,
                                  double reduction, const TransferOperator& op) {
    constexpr std::size_t most_products = 60;
    const FloatFunction& f = pair.function;
    const auto step_of_value = [&](const FloatFunction& step) { return sum_at_centres(step) / sum_at_centres(f); };
    // The signs of both sides are reversed, and so that of the solution is not.
    const LinearMap map = [&](const std::vector<double>& vector) {
        const FloatFunction step = unflattened(vector, f);
        return flattened(
            plus_multiple(plus_multiple(op.approximate(step), -pair.value, step), -step_of_value(step), f));
    };
    std::vector<double> right = flattened(residual);
    for (double& entry : right) entry = -entry;
    FloatFunction step = unflattened(solve_by_gmres(map, right, reduction, most_products), f);
    const double value = step_of_value(step);
    return {std::move(step), value};
}

} // namespace arcproof::transfer
