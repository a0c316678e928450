#include "prover/ergodic/transfer/operator/lattice_sums.hpp"
#include "tests/prover/ergodic/transfer/numbers.hpp"

namespace arcproof::transfer::testing {
namespace {

const Offset gaussian_integers{0, 1, Complex(0, 1, 1)};
const Range from_zero{Real(0), std::nullopt};

Series<ComplexBall> sums_beyond(const Real& radius, const DigitSet& set, const Offset& lattice, const Real& sigma,
                                int order, bool line) {
    Budget budget;
    return lattice_sums(divide_by_size({set}, lattice, radius, budget).far, 1, exact(sigma), order, line, budget);
}

} // namespace

TEST_CASE("sums along the line are values of Hurwitz's zeta function, at any order") {
    const DigitSet ray{.range = {from_zero, Range::point(0)}};
    for (const Real& sigma : {Real(15, 8), Real(2), Real(17, 8)}) {
        for (const int order : {2, 6, 50}) {
            const Series<ComplexBall> sums = sums_beyond(5, ray, {Real(-1, 3), -1, 0}, sigma, order, true);
            const double width = order == 50 ? 1e-20 : 10;
            check_encloses(sums.at(0, 0), hurwitz_zeta(exact(sigma), exact(Real(16, 3))), width);
            check_encloses(sums.at(1, 0), -exact(sigma) * hurwitz_zeta(exact(sigma + 1), exact(Real(16, 3))), width);
        }
    }
}

TEST_CASE("sums over the Gaussian integers are values of their zeta function, at any order") {
    for (const int order : {3, 30}) {
        const Series<ComplexBall> sums = sums_beyond(1, DigitSet{}, gaussian_integers, 2, order, false);
        const double width = order == 30 ? 1e-14 : 1;
        check_encloses(sums.at(0, 0), 2 * pi() * pi() * catalan() / 3, width);                   // 4·ζ(2)·β(2)
        check_encloses(sums.at(1, 1), pi() * pi() * pi() * hurwitz_zeta(3, 1) / 2, 100 * width); // 2·2·4·ζ(3)·β(3)
        check_encloses(sums.at(1, 0), 0, 10 * width);
    }
}

TEST_CASE("a sum over a skew cone is that over its first ray plus that over the rest") {
    const Offset lattice{Complex(Real(1, 3), Real(1, 5), 7), 1, Complex(Real(1, 2), Real(1, 2), 7)};
    const auto sum_from = [&](int row, const Range& rows) {
        const DigitSet set{{1 - 2 * row, row}, {Index{1, 0}, Index{-2, 1}}, {from_zero, rows}};
        return sums_beyond(3, set, lattice, Real(31, 16), 20, false).at(2, 1);
    };
    const ComplexBall whole = sum_from(0, from_zero);
    check_encloses(whole, sum_from(0, Range::point(0)) + sum_from(1, from_zero), 1e-8);
    CHECK(std::abs(midpoint(whole).imag()) > 1e-3);
}

TEST_CASE("each point is either near or far, and the far ones keep their distance") {
    Budget budget;
    const auto [near, far] = divide_by_size({DigitSet{}}, gaussian_integers, Real(5), budget);
    CHECK(near.size() == 69); // of the 81 with |a| <= 5, twelve are on the circle
    CHECK(far.distance() == 5);
    for (const LatticeCone& cone : far.cones) {
        cone.visit_layers(cone.start, cone.start + 1,
                          [&](const Complex& point) { CHECK(point.norm() >= cone.distance * cone.distance); });
    }
    Budget little({.work = 100});
    CHECK_THROWS_AS(divide_by_size({DigitSet{}}, gaussian_integers, Real(5), little), LimitReached);
}

} // namespace arcproof::transfer::testing
