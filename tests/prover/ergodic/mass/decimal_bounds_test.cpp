#include "base/context.hpp"
#include "tests/prover/ergodic/mass/numbers.hpp"

using namespace arcproof;
using namespace arcproof::measure;

namespace {

Quantity constant(const Real& value) {
    return [value](slong precision) { return ComplexBall(value, precision); };
}

std::string text(const DecimalBounds& enclosure) { return enclosure.lower + " " + enclosure.upper; }

} // namespace

TEST_CASE("bounds are rounded outwards") {
    CHECK(text(enclose(ComplexBall::pi, 4)) == "3.1415 3.1416");
    CHECK(text(enclose(ComplexBall::pi, 50)) == "3.14159265358979323846264338327950288419716939937510 "
                                                "3.14159265358979323846264338327950288419716939937511");
    CHECK(text(enclose(constant(Real(-2, 3)), 3)) == "-0.667 -0.666");
    CHECK(text(enclose(constant(Real(1, 10)), 3)) == "0.099 0.101");
    CHECK(text(enclose(constant(Real(1, 4)), 3)) == "0.250 0.250");
    CHECK(text(enclose(sum({}), 3)) == "0 0");
}

TEST_CASE("small numbers keep their significant digits, and large ones their decimal places") {
    CHECK(text(enclose(constant(Real(1, 30000)), 3)) == "0.0000333 0.0000334");
    CHECK(text(enclose(constant(Real::parse("1" + std::string(60, '0') + "/3")), 2)) ==
          std::string(60, '3') + ".33 " + std::string(60, '3') + ".34");
}

TEST_CASE("a sum with an infinite term is infinite") {
    CHECK(enclose(sum({constant(1), std::nullopt}), 5).is_infinite());
    CHECK(text(enclose(sum({constant(1), constant(Real(1, 3))}), 2)) == "1.33 1.34");
}

TEST_CASE("the precision rises until cancellation is overcome") {
    const Quantity large = constant(Real::parse("1" + std::string(300, '0') + "/7"));
    const DecimalBounds third = enclose([&](slong p) { return large(p) + constant(Real(1, 3))(p) - large(p); }, 5);
    CHECK(text(third) == "0.33333 0.33334");
    CHECK(third.shortfall.empty());
}

TEST_CASE("a limit leaves a wider enclosure that is still true") {
    const auto limited = [](slong precision) {
        if (precision > 200) throw LimitReached("no time");
        return ComplexBall(Real(1, 3), precision);
    };
    const DecimalBounds third = enclose(limited, 100);
    CHECK(third.shortfall.text == "no time");
    CHECK(third.lower.starts_with("0." + std::string(30, '3')));
    CHECK(third.lower.size() < 50);
    CHECK(third.lower < "0." + std::string(100, '3'));
    CHECK(third.upper > "0." + std::string(100, '3'));

    const DecimalBounds unknown = enclose([](slong precision) { return 1 / ComplexBall(0, precision); }, 10);
    CHECK(text(unknown) == "-inf inf");
    CHECK_FALSE(unknown.is_infinite());
    CHECK(unknown.shortfall.text == "the limit of 65536 bits was reached");
}
