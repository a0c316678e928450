// Expansions under maps that are given by their branches.
#include <random>

#include <doctest/doctest.h>

#include "tests/prover/ergodic/orbits/expander.hpp"

using namespace expanding;

TEST_CASE("the Gauss map by branches has the digits and convergents of its digit rule") {
    Expander branches("literature/gauss.cf");
    CHECK(listed(branches("pi - 3", 4).digits) == "7, 15, 1, 292");
    CHECK(branches("pi - 3", 4).convergents[2] == Complex(Real(16, 113)));
    CHECK(listed(branches("43/93").digits) == "2, 6, 7");
    CHECK(branches("43/93").status == Status::Complete);
    CHECK(listed(branches("sqrt(19) - 4").period) == "2, 1, 3, 1, 2, 8");
    CHECK(branches("sqrt(19) - 4").preperiod.empty());
}

TEST_CASE("the ends of the domain belong to it, and nothing beyond does") {
    Expander branches("literature/gauss.cf");
    CHECK(listed(branches("1").digits) == "1");
    CHECK(branches("0").status == Status::Complete);
    CHECK(branches("0").steps.empty());
    CHECK_THROWS_AS(branches("1 + 1/10^30"), InputError);
    CHECK_THROWS_AS(branches("-pi"), InputError);
    CHECK(branches(hidden_one).status == Status::Undecided);
}

TEST_CASE("an orbit ends at a pole only if no other branch applies there") {
    CHECK(Expander("literature/farey.cf")("3/7").status == Status::Periodic);
    // The file leaves ±1 to the branch −1/z, which swaps them.
    CHECK(Expander("literature/slow.cf")("7/2").period.size() == 2);
    const auto slow = Expander("space line domain all branch z + 1 on { z <= -1 } branch -1/z on { |z| < 1 } "
                               "branch z - 1 on { z >= 1 }")("7/2");
    CHECK(listed(slow.digits) == "1, 1, 1, 0, -1, -1");
    CHECK(slow.status == Status::Complete);
    CHECK(slow.convergents.empty());
}

TEST_CASE("numbers of a larger field are exact") {
    Expander rosen("literature/rosen-7.cf");
    const auto cusp = rosen("1/(2*lam - 1/(3*lam))");
    CHECK(cusp.status == Status::Complete);
    CHECK(cusp.steps.size() == 2);
    CHECK(rosen("1/(4*cos(pi/7) - 1/(3*lam))").steps == cusp.steps);
    // The fixed point of z ↦ 1/z − 2λ.
    const auto fixed = rosen("sqrt(lam^2 + 1) - lam");
    CHECK(fixed.preperiod.empty());
    CHECK(fixed.period == std::vector{cusp.steps[0]});
}

TEST_CASE("each step is a branch that applies at the point, or arbitrarily near it") {
    std::mt19937 random(10);
    for (const std::string name : {"farey", "flipped", "folded-hurwitz", "folded-nearest", "nakada", "rosen-5",
                                   "schmidt", "slow", "two-digits"}) {
        Expander expander("literature/" + name + ".cf");
        const PiecewiseMap& map = expander.system.map();
        for (int found = 0; found < 6;) {
            const int below = found % 2 == 0 ? 12 : 1009;
            const auto coordinate = [&] { return Real(static_cast<int>(random() % (4UL * below)) - 2 * below, below); };
            const Complex start{coordinate(), map.space.line ? 0 : coordinate(), map.space.stretch()};
            if (map.domain.contains(start) != true) continue;
            ++found;
            CAPTURE(name);
            CAPTURE(start.str());
            const auto expansion = expander(start.str(), 12);
            CHECK(expansion.status != Status::Undecided);
            Complex z = start;
            for (const Branch& step : expansion.steps) {
                const Shape nearby(Form::disk(z, Real(1, 1'000'000'000'000)));
                CHECK(map.branch_at(z).value_or(step) == step);
                CHECK_FALSE(expander.system.decider().is_empty(map.cylinder(step) & nearby));
                z = map.mobius_of(step).apply(z).value();
            }
            if (expansion.status == Status::Complete && !expansion.convergents.empty())
                CHECK(expansion.convergents.back() == start);
        }
    }
}
