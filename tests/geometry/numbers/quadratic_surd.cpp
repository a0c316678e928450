#include "geometry/numbers/quadratic_surd.hpp"

#include <cmath>

#include <doctest/doctest.h>

#include "geometry/numbers/complex_ball.hpp"

using namespace arcproof;

TEST_CASE("surds compare exactly, however they are spelt") {
    std::vector<std::pair<QuadraticSurd, double>> surds;
    for (int a = -2; a <= 2; ++a) {
        for (int b = -2; b <= 2; ++b) {
            for (const int radicand : {0, 1, 2, 3, 4, 8}) {
                const int denominator = 1 + static_cast<int>(surds.size() % 7 % 2);
                surds.push_back({{a, b, radicand, denominator}, (a + b * std::sqrt(radicand)) / denominator});
            }
        }
    }
    int wrong = 0;
    for (const auto& [u, x] : surds) {
        CHECK(u.to_double() == doctest::Approx(x));
        CHECK(u.normalised() == u);
        for (const auto& [v, y] : surds) wrong += int{(u < v) != (x - y < -1e-9) || (u > v) != (x - y > 1e-9)};
    }
    CHECK(wrong == 0);
}

TEST_CASE("surds that floating point cannot tell apart are still ordered") {
    const Real big = Real::parse("1" + std::string(200, '0'));
    CHECK(QuadraticSurd{0, 1, 2} < QuadraticSurd{886731088897, 0, 0, 627013566048});
    CHECK(QuadraticSurd{886731088897, -627013566048, 2}.sign() == 1);
    CHECK(QuadraticSurd{0, 1, big * big + 1} > QuadraticSurd{big});
    CHECK(QuadraticSurd{0, 1, big * big} == QuadraticSurd{big});
    CHECK(QuadraticSurd{1 / big, -1, 1 / (big * big + 1)}.sign() == 1);
    CHECK(QuadraticSurd{-big, 1, big * big + 1}.to_double() * 2e200 == doctest::Approx(1));
    CHECK_FALSE(QuadraticSurd{big}.estimate());
}

TEST_CASE("the coefficients of a surd may be irrational") {
    const Real root_5 = Real::quadratic(0, 1, 5);
    const QuadraticSurd golden{0, 1, 6 + 2 * root_5, 2};
    CHECK(golden == QuadraticSurd{1, 1, 5, 2});
    CHECK(golden.in_field({true, 5}) == (1 + root_5) / 2);
    CHECK(QuadraticSurd{0, 1, root_5} < QuadraticSurd{Real(3, 2)});
    CHECK_FALSE(QuadraticSurd{0, 1, root_5}.in_field({true, 5}));
    CHECK_FALSE(QuadraticSurd{0, 1, 5}.in_field({false, 5}));
}

TEST_CASE("the roots of a quadratic come in order") {
    using Roots = std::vector<QuadraticSurd>;
    CHECK(real_roots(-1, 1, 1) == Roots{{1, -1, 5, 2}, {1, 1, 5, 2}});
    CHECK(real_roots(4, -4, 1) == Roots{{Real(1, 2)}, {Real(1, 2)}});
    CHECK(real_roots(0, -2, 3) == Roots{{Real(3, 2)}});
    CHECK(real_roots(1, 0, 1).empty());
    CHECK(real_roots(0, 0, 0).empty());
}

TEST_CASE("a complex ball knows its size, and is not finite at a pole") {
    const ComplexBall z(Complex(1, 2, 2), 64);
    CHECK(abs(z).overlaps(3));
    CHECK(z.is_within(60));
    CHECK_FALSE(z.is_within(70));
    CHECK(z.exceeds(1));
    CHECK_FALSE(z.exceeds(2));
    CHECK(z.magnitude() == 2);
    CHECK((z * ComplexBall::pi(200)).precision() == 200);
    CHECK_FALSE((1 / (z - z)).is_within(0));
    CHECK_FALSE((1 / (z - z)).exceeds(0));
}

TEST_CASE("a real ball answers only what holds for all its points") {
    const Ball root = sqrt(Ball(2, 200));
    CHECK((root * 1000).floor() == Real(1414));
    CHECK((-root).integer_bound(false) == -2);
    CHECK((-root).integer_bound(true) == -1);
    CHECK((root - 1).sign() == 1);
    CHECK((root * root - 2).is_within(190));
    CHECK_FALSE((root * root - 2).sign().has_value());
    CHECK_FALSE((root * root).floor().has_value());
    CHECK_FALSE((1 / (root - root)).is_finite());
    CHECK(Ball().sign() == 0);
}
