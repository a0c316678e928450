#include "prover/ergodic/transfer/operator/pressure.hpp"

#include <limits>
#include <numeric>

#include "base/parallel.hpp"
#include "prover/ergodic/transfer/operator/series_bounds.hpp"

namespace arcproof::transfer {
namespace {

// What is known of L f − λ·f on one disk.
struct DiskResidual {
    Series<FloatPoint> midpoints; // to the order of f
    double bound = 0;             // rigorous: its size is at most bound·f
    double removable = 0;         // about the part of the bound that a better f of the same order would remove
};

// On the unit disk, |L f − λ·f| is at most the sum of the sizes of its coefficients, by the triangle inequality. If
// f >= least > 0 there, that is at most (size/least)·f. So L f <= (λ + bound)·f for the greatest bound of any disk.
DiskResidual residual_on_disk(Series<ComplexBall> image, const Series<ComplexBall>& f, const ComplexBall& value) {
    f.for_each([&](int m, int n) { image.at(m, n) += -value * f.at(m, n); });
    DiskResidual out{image.with_order(f.order()).transformed([](const ComplexBall& c) { return midpoint(c); })};
    const double least = lower_bound(f);
    const std::vector<ComplexBall> sizes = image.sizes();
    const ComplexBall size = std::accumulate(sizes.begin(), sizes.end(), ComplexBall());
    out.bound =
        least > 0 ? upper_end(size / exact_ball(least, value.precision())) : std::numeric_limits<double>::infinity();
    for (const FloatPoint coefficient : out.midpoints.coefficients()) out.removable += std::abs(coefficient) / least;
    return out;
}

// The radii are dropped, since any f will do, but it must be one function and have real values.
void add_step(Eigenpair<ComplexBall>& pair, const Eigenpair<FloatPoint>& step, slong precision) {
    pair.value = without_radius(pair.value + exact_ball(step.value.real(), precision));
    parallel_for(step.function.size(), [&](std::size_t k) {
        Series<ComplexBall>& series = pair.function[k];
        series.for_lower_half([&](int m, int n) {
            series.at(m, n) = without_radius(series.at(m, n) + exact_ball(step.function[k].at(m, n), precision));
        });
        series.complete();
    });
}

} // namespace

ComplexBall pressure_bound(const TransferOperator& op, const Eigenpair<FloatPoint>& guess, double accuracy) {
    constexpr int most_rounds = 12;
    constexpr double best_reduction = 1e-12; // that a step in doubles can give
    Eigenpair<ComplexBall> pair{{}, 0};
    for (const Series<FloatPoint>& series : guess.function)
        pair.function.emplace_back(series.order(), series.is_on_line());
    add_step(pair, guess, op.precision());
    for (int round = 1;; ++round) {
        DiskFunction<ComplexBall> image = op.enclose(pair.function);
        std::vector<DiskResidual> residuals(image.size());
        parallel_for(image.size(), [&](std::size_t k) {
            residuals[k] = residual_on_disk(std::move(image[k]), pair.function[k], pair.value);
        });
        const DiskResidual& worst = *std::ranges::max_element(residuals, {}, &DiskResidual::bound);
        const double bound = worst.bound;
        if (bound <= accuracy || !(worst.removable > bound / 2) || round == most_rounds) {
            const ComplexBall growth = pair.value + exact_ball(bound, op.precision());
            return is_positive(growth) ? log_abs(growth) : no_bound();
        }
        DiskFunction<FloatPoint> midpoints;
        midpoints.reserve(residuals.size());
        for (DiskResidual& residual : residuals) midpoints.push_back(std::move(residual.midpoints));
        const double reduction = std::max(accuracy / bound / 64, best_reduction);
        add_step(pair, newton_step(guess, midpoints, reduction, op), op.precision());
    }
}

} // namespace arcproof::transfer
