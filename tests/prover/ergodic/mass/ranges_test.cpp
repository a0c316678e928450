// Outside its range, each formula gives an infinite value or refuses.
#include "prover/ergodic/mass/integrals/line.hpp"
#include "prover/ergodic/mass/integrals/log_moment.hpp"
#include "prover/ergodic/mass/integrals/plane.hpp"
#include "prover/ergodic/mass/integrals/weighted_integral.hpp"
#include "tests/prover/ergodic/mass/numbers.hpp"

namespace arcproof::measure::testing {
namespace {

// On the line it is an interval.
Shape ball_shape(const Real& centre, const Real& radius) { return Shape(Form::disk(centre, radius * radius)); }

} // namespace

TEST_CASE("shapes that overlap have an infinite mass, and no moment") {
    const Shape inner = ball_shape(0, 1), outer = ball_shape(0, 2);
    CHECK(!line_mass(inner, outer).has_value());
    CHECK(!plane_mass(inner, outer, {}, {}).has_value());
    CHECK_THROWS_AS(line_log_moment(inner, outer), std::logic_error);
    CHECK_THROWS_AS(plane_log_moment(inner, outer, {}, 30, {}), std::logic_error);
}

TEST_CASE("there is no density at a point of the fibre") {
    CHECK_THROWS_AS(line_density(0, ball_shape(0, 1)), std::logic_error);
    CHECK_THROWS_AS(plane_density(0, ball_shape(0, 1), {}, {}), std::logic_error);
    CHECK(outward_bounds(line_density(1, ball_shape(0, 1))(bits), 5).upper == "inf");
}

TEST_CASE("no translate may meet the fibre, though it may lie between two of them") {
    const Shape x = ball_shape(0, 1);
    const auto mass = [&](const Real& step, const std::optional<Real>& last, const Shape& y) {
        return line_mass_of_translates(x, step, last, y, {true});
    };
    CHECK_THROWS_AS(mass(10, {}, ball_shape(30, 2)), std::logic_error);
    CHECK_THROWS_AS(mass(-10, 3, ball_shape(-32, 1)), std::logic_error);
    CHECK_THROWS_AS(mass(10, -2, ball_shape(5, 1)), std::logic_error);
    for (const Shape& y : {ball_shape(30, 2), ball_shape(5, 1)})
        check_equal(value(mass(10, 1, y)), value(line_mass(x | x.translated(10), y)));
}

TEST_CASE("quadrature refuses an unbounded factor, and an accuracy outside its range") {
    const Shape inner = ball_shape(0, 1), outside = ~ball_shape(0, 2);
    const Holomorphic one = [](const ComplexBall&) { return ComplexBall(1); };
    CHECK_THROWS_AS(weighted_mass(outline_product(outside, inner, {}, {}).value(), one, 30, {}), std::logic_error);
    for (const slong accuracy : {-8, 5000})
        CHECK_THROWS_AS(plane_log_moment(inner, outside, {}, accuracy, {}), std::logic_error);
    CHECK_THROWS_AS(outward_bounds(pi().real(), -1), std::logic_error);
}

} // namespace arcproof::measure::testing
