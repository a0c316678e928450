// Claims for a whole interval of a parameter.
#include "tests/prover/proof/decided.hpp"

using namespace arcproof;
using support::check_cases;

TEST_CASE("digits that run off to infinity at the ends of the interval") {
    check_cases("space line\nparameter a in interval(0, 1)\ndigit n for n: interval(a - 1, a)",
                {
                    {"choice", "proved"},
                    {"fundamental = interval(a - 1, a)", "proved"},
                    {"G(fundamental) = fundamental", "proved"},
                    {"union(n + interval(a, a + 1) for n) = all", "proved"},
                    {"G(cylinder(n)) = fundamental for n if n >= 1000", "only right", "For a = "},
                });
}

TEST_CASE("a claim that fails for one value, or on a tiny interval, is refuted there") {
    const std::string start = "space line\nparameter a in interval(0, 1)\n";
    const Outcome point = support::decided(start + "digit n for n: interval(0, 1)\nc = (a^2 - 1/2)^2\n",
                                           "partition { 0 < z < c }, { c < z < 1 }");
    CHECK(point.witness.value().parameter.value() == Real::quadratic(0, Real(1, 2), 2));
    const Outcome tiny = support::decided(start, "disjoint { z > (a - 1/3)*(a - 1/3 - 1/10^30) }, { z < 0 }");
    const Real excess = tiny.witness.value().parameter.value() - Real(1, 3);
    CHECK(excess > 0);
    CHECK(excess < 1 / Real::parse("1" + std::string(30, '0')));
}

TEST_CASE("a parameter in a branch, a step or a rule") {
    check_cases("space line\nparameter p in interval(0, 1)\ndomain interval(0, 1)\nbranch z/p\nbranch (z - p)/(1 - p)",
                {{"map", "proved"},
                 {"markov interval(0, p), interval(p, 1)", "proved"},
                 {"markov interval(0, 1/2), interval(1/2, 1)", "split piece"}});
    check_cases("space line\nparameter c in interval(1, 2)\ndomain interval(-c/2, c/2)\nbranch 1/|z| - n*c for n",
                {{"map", "proved"}});
    check_cases("space line\nparameter c in interval(-1/2, 1/2)\ndigit n for n: nearest to c",
                {{"fundamental = interval(c - 1/2, c + 1/2)", "proved"}});
}

TEST_CASE("how far claims hold") {
    const Document document =
        load_text("space line\nparameter a in interval(0, 1)\nclaim \"c\": { z < a^2 } subset { z < 1/2 }");
    CHECK(holds_up_to(document.statement) == RealAlgebraic(Real(1, 2)).sqrt());
}
