#include "geometry/numbers/parameter.hpp"

#include <doctest/doctest.h>

using namespace arcproof;

TEST_CASE("functions of a parameter are canonical, and have a sign only if it is the same throughout") {
    const auto parameter = std::make_shared<Parameter>("a", Real(1, 2), 1);
    const Real a = parameter->value();
    CHECK((a * a - 1) / (a + 1) == a - 1);
    CHECK((1 / a + 1 / (1 - a)) * a * (1 - a) == 1);
    CHECK(((1 - a * 2) / a).str() == "(1 - 2*a)/a");
    CHECK((1 / (a * 2 - 2)).str() == "-1/(2 - 2*a)");
    CHECK(((a * 2 - 1) / (1 - a)).sign() == 1);
    CHECK((1 / a).floor() == 1);
    CHECK(with_parameter((1 - a * 2) / a, Real(2, 3)) == Real(-1, 2));
    CHECK_THROWS_WITH_AS((a * a - Real(1, 2)).sign(), doctest::Contains("a = 1/2*sqrt(2)"), SignVaries);
    CHECK_THROWS_AS(1 / (a * 4 - 3), SignVaries);
    CHECK_THROWS_AS((a * 4).floor(), SignVaries);
    CHECK(Space{true, 2, {}, parameter}.sqrt((a - 1) * (a - 1) * 2 / (a * a)) ==
          (1 - a) * Real::quadratic(0, 1, 2) / a);
    CHECK_FALSE(Space{true, 1, {}, parameter}.sqrt(a * a + 1));
}

TEST_CASE("just above a value, every function has a sign, and one with a pole there has no floor") {
    const Parameter whole("a", 0, 2);
    const ParameterValue root_two(NumberField::rationals(), RealAlgebraic(2).sqrt());
    const Real a = std::make_shared<ParameterJustAbove>(whole, root_two)->value();
    const Real small = a * a - 2;
    CHECK(small > 0);
    CHECK(small < Real(1, 1'000'000'000));
    CHECK(small * small * small > 0);
    CHECK((-small).floor() == -1);
    CHECK((a * a).floor() == 2);
    CHECK_FALSE(is_bounded(1 / small));
    CHECK_THROWS_AS((1 / small).floor(), Undecided);
    CHECK(root_two.of(small + 3) == 3);
}

TEST_CASE("the simplest fraction between two numbers") {
    CHECK(simplest_between(0, 1) == Real(1, 2));
    CHECK(simplest_between(Real(1, 2), 1) == Real(2, 3));
    CHECK(simplest_between(-1, 3) == 0);
    CHECK(simplest_between(-3, Real(-5, 2)) == Real(-8, 3));
    CHECK(simplest_between(RealAlgebraic(2).sqrt(), Real(3, 2)) == Real(10, 7));
    CHECK(simplest_between(Real(1, 3), Real(1001, 3000)) == Real(334, 1001));
}
