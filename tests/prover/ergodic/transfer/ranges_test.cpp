// Outside its range, each bound is infinite or refuses.
#include "prover/ergodic/transfer/operator/lattice_sums.hpp"
#include "prover/ergodic/transfer/operator/series_bounds.hpp"
#include "prover/ergodic/transfer/operator/tail_term.hpp"
#include "tests/prover/ergodic/transfer/numbers.hpp"

namespace arcproof::transfer::testing {
namespace {

bool bounds_nothing(const ComplexBall& ball) { return std::isinf(upper_end(ball)); }

// The integers from 12 on.
FarPoints far_integers() {
    Budget budget;
    const DigitSet ray{.range = {Range{Real(0), std::nullopt}, Range::point(0)}};
    return divide_by_size({ray}, {0, 1, 0}, Real(12), budget).far;
}

} // namespace

TEST_CASE("a binomial series that may diverge has no bound on its tail") {
    const ComplexBall nearly_one = widened(exact(Real(9, 10)), exact(Real(1, 5)));
    for (const int order : {-1, 0, 1, 40}) {
        for (const ComplexBall& x : {exact(1), exact(Real(3, 2)), exact(5), exact(-3), nearly_one, no_bound()})
            CHECK(bounds_nothing(binomial_tail(exact(2), x, order)));
        for (const ComplexBall& exponent : {exact(0), exact(-3), exact(Complex(2, 1, 1)), no_bound()})
            CHECK(bounds_nothing(binomial_tail(exponent, exact(Real(1, 2)), order)));
    }
    // The sizes of the terms of 1/(1 + 1/2) add up to 2.
    CHECK(upper_end(binomial_tail(exact(1), exact(Real(-1, 2)), 0)) >= 2);
}

TEST_CASE("a pullback has no bound with a pole on the disk, or a negative exponent") {
    const auto error = [](const Real& skew, const Real& exponent) {
        return truncate_pullback({exact(1), exact(1)}, {0, exact(Real(1, 4)), exact(skew)}, exact(exponent), 1e-6, 20)
            .error;
    };
    CHECK(!bounds_nothing(error(Real(1, 2), 2)));
    for (const Real& skew : {Real(1), Real(-3)}) CHECK(bounds_nothing(error(skew, 2)));
    CHECK(bounds_nothing(error(Real(1, 2), -2)));
}

TEST_CASE("the ends of a ball are rounded outwards beyond the range of doubles") {
    const ComplexBall huge = exp(exact(5000));
    CHECK(bounds_nothing(huge));
    CHECK(std::isfinite(lower_end(huge)));
    CHECK(upper_end(1 / huge) > 0);
    CHECK(lower_end(1 / huge) == 0);
    CHECK(bounds_nothing(widened(0, no_bound())));
    CHECK(bounds_nothing(exact_ball(std::nan(""), bits)));
    for (const double radius : {0.0, -1.0, 1e-320, 1.79e308, std::nan("")})
        CHECK_THROWS_AS(rounded_disk(0, radius, {}), Undecided);
}

TEST_CASE("a series with an unknown coefficient has no lower bound") {
    Series<ComplexBall> f(3);
    f.at(0, 0) = exact(1);
    f.at(2, 0) = no_bound();
    CHECK(lower_bound(f) == -std::numeric_limits<double>::infinity());
    CHECK_THROWS_AS(lower_bound(Series<ComplexBall>(0)), std::logic_error);
}

TEST_CASE("lattice sums refuse an exponent far from 2, and a cone that is too near") {
    Budget budget;
    const auto sums = [&](const FarPoints& points, const Real& sigma) {
        return lattice_sums(points, 1, exact(sigma), 4, true, budget);
    };
    CHECK(!bounds_nothing(sums(far_integers(), 2).at(0, 0)));
    for (const Real& sigma : {Real(-2), Real(1), Real(3, 2), Real(3)})
        CHECK_THROWS_AS(sums(far_integers(), sigma), std::logic_error);
    FarPoints early = far_integers(), near = far_integers();
    early.cones.at(0).start = 1;
    near.cones.at(0).distance = 1;
    for (const FarPoints& points : {early, near}) CHECK_THROWS_AS(sums(points, 2), std::logic_error);
    CHECK_THROWS_AS(divide_by_size({DigitSet{}}, {0, 1, 0}, Real(0), budget), std::logic_error);
}

TEST_CASE("a tail has no bound if its poles reach its domain") {
    Budget budget;
    Series<ComplexBall> one(1);
    one.at(0, 0) = exact(1);
    const auto image = [&](const Tail& tail) {
        return tail_image(tail_term(tail, {0, 1}, exact(2), 6, true, budget), one, exact(2)).at(0, 0);
    };
    Tail tail{0, 0, {}, {}, 0, 1, false, {0, 1}, far_integers(), far_integers().distance()};
    CHECK(!bounds_nothing(image(tail)));
    tail.domain.radius = 20;
    CHECK(bounds_nothing(image(tail)));
    CHECK_THROWS_AS(tail.clearance(), std::logic_error);
    tail.distance = 100;
    CHECK_THROWS_AS(image(tail), std::logic_error);
}

} // namespace arcproof::transfer::testing
