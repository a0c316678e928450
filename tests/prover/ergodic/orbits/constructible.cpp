#include "prover/ergodic/orbits/number/constructible.hpp"

#include <random>

#include <doctest/doctest.h>

using namespace arcproof;
using namespace arcproof::expand;

TEST_CASE("a root that the tower already holds is found there") {
    Tower tower({});
    const Constructible two = tower.sqrt(Constructible(2)).value();
    const Constructible three = tower.sqrt(Constructible(3)).value();
    CHECK(tower.sqrt(Constructible(24)).value() == two * three * 2);
    CHECK(tower.sqrt(5 - two * three * 2).value() == three - two);
    CHECK(tower.sqrt(2 + three).value().hash() == ((three + 1) / two).hash());
    CHECK(tower.sqrt(Constructible(5)).has_value());
    CHECK(tower.sqrt(1 + two).has_value());
    CHECK_FALSE(tower.sqrt(Constructible(7)).has_value());
}

TEST_CASE("signs, inverses and roots agree with balls") {
    Tower tower({true, 5});
    const Constructible first = tower.sqrt(Constructible(Real::quadratic(1, 1, 5))).value();
    const Constructible second = tower.sqrt(first + 3).value();
    std::mt19937 random(3);
    const auto small = [&] {
        return Constructible(
            Real::quadratic(static_cast<int>(random() % 7) - 3, static_cast<int>(random() % 3) - 1, 5));
    };
    for (int round = 0; round < 200; ++round) {
        Constructible x = small();
        for (const Constructible& root : {first, second, first * second}) x = x + small() * root;
        const Ball ball = x.ball(200);
        CHECK(x.sign() == ball.sign());
        CHECK(tower.sqrt(x * x).value() == x.abs());
        if (!x.is_zero()) CHECK(x * x.inverse() == 1);
    }
}

TEST_CASE("the degree of a complex number") {
    Tower tower({});
    const ConstructiblePoint root = tower.sqrt(ConstructiblePoint{1, 2, 1}).value();
    CHECK(root * root == ConstructiblePoint{1, 2, 1});
    CHECK(root.x.sign() > 0);
    CHECK((root + ConstructiblePoint{3, 1, 1}).inverse().is_at_most_quadratic());
    CHECK_FALSE((root + root.conj()).is_at_most_quadratic());
}
