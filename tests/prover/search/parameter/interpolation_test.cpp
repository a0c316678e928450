#include <doctest/doctest.h>

#include "prover/search/parameter/interpolation.hpp"

using namespace arcproof;

namespace {

std::vector<dual::LineSet> fitted(const std::function<dual::LineSet(const Real&)>& set) {
    const auto parameter = std::make_shared<Parameter>("t", 0, 1);
    return interpolate_sets(*parameter, whole_interval(*parameter), [&](const Real& t) {
        return SampledSets{NumberField::rationals(), {set(t)}};
    });
}

} // namespace

TEST_CASE("interpolation finds constants, Möbius maps and higher functions") {
    const auto sets = fitted([](const Real& t) {
        return dual::LineSet{{{}, Real(-2)}, {(1 - 2 * t) / (t + 3), t * t / (t + 1) + 1}};
    });
    CHECK(dual::written(sets.front()).text() ==
          "interval(inf, -2) or interval((1 - 2*t)/(t + 3), (t^2 + t + 1)/(t + 1))");
}

TEST_CASE("interpolation gives up on ends of too high a degree, or with roots") {
    CHECK_THROWS_AS(fitted([](const Real& t) { return dual::LineSet{{t, t * t * t * t * t * t * t + 1}}; }), Undecided);
    CHECK_THROWS_AS(fitted([](const Real& t) {
                        return dual::LineSet{{t, RealAlgebraic(t).sqrt().real()}};
                    }),
                    Undecided);
}

TEST_CASE("a formula ends where two ends meet, or where one has a pole") {
    const auto sets = fitted([](const Real& t) { return dual::LineSet{{1 / (1 - 5 * t), t}, {Real(3, 4), Real(1)}}; });
    const ValueInterval part = where_ordered(sets, Real(1, 2), {0, 1});
    CHECK(value_text(part.from) == "1/5");
    CHECK(value_text(part.to) == "3/4");
}

TEST_CASE("values are chosen inside even a tiny interval with irrational ends") {
    const RealAlgebraic from = RealAlgebraic(2).sqrt();
    const ValueInterval tiny{from, from + Real::parse("1/1000000000000000000000000000000")};
    RealAlgebraic last = from;
    for (const Real& value : tiny.spread_values(3)) CHECK(bool(std::exchange(last, value) < value));
    CHECK(bool(last < tiny.to));
    CHECK(bool(from < generic_value(tiny)));
    CHECK(bool(generic_value(tiny) < generic_value(tiny, 1)));
}
