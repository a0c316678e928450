#include "prover/ergodic/transfer/operator/gmres.hpp"
#include "prover/ergodic/transfer/operator/series_bounds.hpp"
#include "tests/prover/ergodic/transfer/numbers.hpp"

namespace arcproof::transfer::testing {
namespace {

ComplexBall point(double x, double y = 0) { return exact_ball({x, y}, bits); }

// It has no symmetry, so a missing conjugate shows.
Series<ComplexBall> lopsided_series(bool line) {
    Series<ComplexBall> f(5, line);
    f.for_lower_half([&](int m, int n) { f.at(m, n) = point(1.0 / (1 + m + 3 * n), 0.25 * (m - n)); });
    f.complete();
    return f;
}

} // namespace

TEST_CASE("a pullback that is cut off anywhere holds the true value within its error") {
    for (const bool line : {true, false}) {
        const double up = line ? 0 : 1;
        const Series<ComplexBall> f = lopsided_series(line);
        const ComplexBall sigma = point(1.9);
        const ComplexBall exponent = line ? sigma : 2 * sigma;
        for (const bool mirror : {false, true}) {
            const Pullback<ComplexBall> h{point(0.2, -0.3 * up), point(-0.4, 0.1 * up), point(0.3, 0.2 * up),
                                          point(0.7), mirror};
            for (const int most : {1, 3, 12, 80}) {
                const Truncation cut = truncate_pullback(f.sizes(), h, exponent, 1e-15, most);
                Series<ComplexBall> image(cut.order, line);
                add_pullback(image, f, h, sigma, cut.order);
                image.complete();
                // The series converges most slowly in the direction of the pole.
                for (const ComplexBall& u : {point(0.5, 0.5 * up), -abs(h.skew) / h.skew}) {
                    const ComplexBall moved = h.value + h.slope * u / (1 + h.skew * u);
                    const ComplexBall expected =
                        h.weight * abs_power(1 + h.skew * u, -exponent) * value_at(f, mirror ? conj(moved) : moved);
                    check_encloses(widened(value_at(image, u), cut.error), expected, most == 80 ? 1e-14 : 1e3);
                }
            }
        }
    }
}

TEST_CASE("series of different orders add up without loss") {
    const Series<ComplexBall> longer = lopsided_series(false);
    const Series<ComplexBall> shorter = longer.with_order(3);
    const ComplexBall u = point(0.5, -0.25);
    for (auto [sum, term] : {std::pair(longer, shorter), std::pair(shorter, longer)}) {
        sum += term;
        check_encloses(value_at(sum, u), value_at(longer, u) + value_at(shorter, u), 1e-40);
    }
}

TEST_CASE("the lower bound of a series is below its least value, and not far") {
    for (const bool line : {true, false}) {
        // (1 + Re u)² + 1/4, whose coefficients alone do not show that it is positive.
        Series<ComplexBall> f(3, line);
        f.at(0, 0) = point(1.25);
        f.at(1, 0) = point(line ? 2 : 1);
        f.at(2, 0) = point(line ? 1 : 0.25);
        if (!line) f.at(1, 1) = point(0.5);
        f.complete();
        CHECK(lower_bound(f) <= 0.25);
        CHECK(lower_bound(f) > 0.05);
        f.at(0, 0) = point(0.999);
        CHECK(lower_bound(f) < 0);
    }
}

TEST_CASE("the tail of a binomial series is bounded") {
    // That of 1/(1 − x)² from the order n on is x^n·(n + 1 − n·x)/(1 − x)².
    for (const int n : {0, 1, 5, 60}) {
        const double tail = std::pow(0.25, n) * (n + 1 - n * 0.25) / (0.75 * 0.75);
        const double bound = upper_end(binomial_tail(point(2), point(0.25), n));
        CHECK(bound >= tail);
        CHECK(bound < 100 * tail);
    }
}

TEST_CASE("GMRES solves a system on which plain iteration would cycle") {
    const LinearMap rotate = [](const std::vector<double>& x) { return std::vector{x[1], x[2], 2 * x[0]}; };
    const std::vector<double> x = solve_by_gmres(rotate, {1, 0, 6}, 1e-12, 10);
    CHECK(x[0] == doctest::Approx(3));
    CHECK(x[1] == doctest::Approx(1));
    CHECK(x[2] == doctest::Approx(0));
    CHECK(solve_by_gmres(rotate, {0, 0, 0}, 1e-12, 10) == std::vector<double>(3));
}

} // namespace arcproof::transfer::testing
