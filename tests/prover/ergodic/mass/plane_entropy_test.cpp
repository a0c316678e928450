#include "prover/ergodic/mass/integrals/log_moment.hpp"
#include "prover/ergodic/mass/measurement.hpp"
#include "tests/prover/ergodic/mass/example.hpp"

using namespace arcproof;
using namespace arcproof::measure;
using namespace arcproof::measure::testing;

namespace {

void check_encloses(const ComplexBall& found, const ComplexBall& expected, int places) {
    INFO("found ", rough(found), ", expected ", rough(expected));
    CHECK(re(found).overlaps(expected));
    CHECK(re(found).is_within(slong{places} * 10 / 3));
}

void check_levy(const Example& example, const ComplexBall& levy, int places) {
    check_encloses(value(example.extension.entropy(places)) / 4, levy, places);
}

Shape round_shape(const Complex& centre, const Real& radius) { return Shape(Form::disk(centre, radius * radius)); }

} // namespace

// Outside the unit circle, the density is π/(1 − |z|²)².
TEST_CASE("the logarithmic moment of a disk is right to 30 places, wherever the disk is") {
    const ComplexBall expected = pi() * pi() / 2 * (log_abs(exact(Real(3, 4))) + log_abs(exact(Real(1, 4))) / 3);
    const Shape small = round_shape(0, Real(1, 2)), outside = ~round_shape(0, 1);
    for (const std::int64_t d : {1, 7})
        check_encloses(plane_log_moment(small, outside, {false, d}, 110, {}), expected, 30);
    check_encloses(plane_log_moment(~round_shape(0, 2), ~outside, {}, 50, {}), -expected, 10);
    // Scaling by 3 adds log 3 to the weight, and takes the disk across the unit circle.
    const ComplexBall mass = pi() * pi() / 3;
    check_encloses(plane_log_moment(round_shape(0, Real(3, 2)), ~round_shape(0, 3), {}, 50, {}),
                   expected + mass * log_abs(exact(3)), 10);
}

TEST_CASE("shapes that touch at 0 have no logarithmic moment") {
    const Shape right(Form{0, 1, 0, 0});
    const Shape cusp = (round_shape(0, Real(1, 2)) - right) - round_shape({0, 1, 1}, 1) - round_shape({0, -1, 1}, 1);
    CHECK_THROWS_WITH_AS(plane_log_moment(cusp, right, {}, 30, {}), doctest::Contains("touch"), Undecided);
}

TEST_CASE("the Lévy constants of the nearest even, disk and diamond algorithms are those of Abramov's formula") {
    check_levy(Example("paper/nearest-even.cf"), 2 * catalan() / pi(), 10);
    check_levy(Example("paper/disk.cf"), 2 * catalan() / pi(), 6);
    const Example diamond("paper/diamond.cf");
    check_levy(diamond, pi() * catalan() / 3 / diamond.mass(), 10);
}

TEST_CASE("the entropy is right for branches with different poles, on an unbounded domain") {
    check_encloses(value(Example("literature/schmidt.cf").extension.entropy(6)) / 4, catalan() / pi(), 6);
}

TEST_CASE("a limit leaves the entropy in the plane open, and keeps the mass") {
    Example diamond("paper/diamond.cf");
    const Measurement found = measure_claim(diamond.system, diamond.claim, {.places = 20}, {.work = 20'000});
    CHECK(found.mass.lower.starts_with("1.17625267785712653798"));
    CHECK(found.levy.value().upper == "inf");
    CHECK(found.shortfall.text.find("--work") != std::string::npos);
    CHECK(found.shortfall.stop == Stop::Work);
}
