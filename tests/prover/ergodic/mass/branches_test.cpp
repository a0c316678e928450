#include "prover/ergodic/mass/integrals/line.hpp"
#include "prover/proof/prove.hpp"
#include "tests/prover/ergodic/mass/example.hpp"

using namespace arcproof;
using namespace arcproof::measure;
using namespace arcproof::measure::testing;

namespace {

ComplexBall log_golden() { return log_abs((1 + sqrt(exact(5))) / 2); }

// The mass of Rosen's map for an odd q: log((1 + R)/(2·sin(π/2q))), where R² + (2 − λ)·R = 1 and λ = 2·cos(π/q).
ComplexBall rosen_mass(int q) {
    const ComplexBall gap = 2 - 2 * re(exp(ComplexBall::i() * pi() / q));
    const ComplexBall r = (sqrt(gap * gap + 4) - gap) / 2;
    return log_abs((1 + r) / sqrt(gap));
}

// A map on the line whose one claim is proved, so that its numbers mean something.
Document proved_on_line(const std::string& text) {
    Document document = on_line(text);
    REQUIRE(prove(document.statement, {}).outcomes.at(0).verdict == Verdict::Proved);
    return document;
}

void check_mass_and_entropy(const Example& example, const ComplexBall& mass, const ComplexBall& entropy) {
    check_equal(example.mass(), mass);
    check_equal(value(example.extension.entropy()), entropy);
}

Shape open_interval(const Real& from, const Real& to) {
    return Shape(Form{0, 1, 0, -from}) & Shape(Form{0, -1, 0, to});
}

} // namespace

TEST_CASE("the maps of Gauss and Nakada have the entropy pi^2/(6 mass)") {
    const auto check = [](const std::string& name, const ComplexBall& mass) {
        INFO(name);
        check_mass_and_entropy(Example("literature/" + name), mass, pi() * pi() / 6 / mass);
    };
    check("gauss.cf", log_abs(exact(2)));
    check("folded-nearest.cf", log_golden());
    check("nakada.cf", log_golden());
}

TEST_CASE("Rosen's map for q = 5 has its known mass and entropy") {
    const Example rosen("literature/rosen-5.cf");
    check_mass_and_entropy(rosen, rosen_mass(5), 3 * pi() * pi() / 10 / rosen_mass(5));
}

TEST_CASE("so has Rosen's map for q = 7, through the domain that discover finds") {
    const support::Scratch scratch;
    REQUIRE(scratch.run_capped("arcproof discover \"$EXAMPLES\"/literature/rosen-7.cf --dual --out .").exit == 0);
    const Example rosen(load_file(scratch.path("rosen-7.found.cf")));
    check_mass_and_entropy(rosen, rosen_mass(7), 5 * pi() * pi() / 14 / rosen_mass(7));
    CHECK(std::abs(rough(rosen.mass()) - 1.454520522) < 1e-9);
}

TEST_CASE("maps with indifferent points on the line have an infinite mass, and a density all the same") {
    for (const std::string name : {"farey.cf", "flipped.cf", "slow.cf", "unbounded-dual.cf"}) {
        INFO(name);
        CHECK_FALSE(Example("literature/" + name).extension.mass());
    }
    const Example farey("literature/farey.cf");
    check_equal(farey.density(Real(1, 3)), 3);
    check_equal(value(farey.extension.branch_mass({-1, 1, 1, 0})), log_abs(exact(2)));
    CHECK_FALSE(farey.extension.branch_mass({1, 0, -1, 1}));
    check_equal(Example("literature/slow.cf").density(-4), exact(Real(1, 4)));
}

TEST_CASE("Schmidt's map has the mass of two ideal triangles, and three branches of each kind are equally frequent") {
    const Example schmidt("literature/schmidt.cf");
    check_equal(schmidt.mass(), pi() * pi() / 2);
    const Complex i(0, 1, 1);
    const ComplexBall shift = value(schmidt.extension.branch_mass(Mobius::translation(-i)));
    CHECK(rough(shift) > 0.1);
    check_equal(value(schmidt.extension.branch_mass({1, 0, i, 1})), shift);
    check_equal(value(schmidt.extension.branch_mass({1 + i, -i, i, 1 - i})), shift);
    check_equal(value(schmidt.extension.branch_mass({1, 0, i, 1, true})), 0);
}

// Entropy does not depend on the coordinate, so each of these maps has that of the map it is made from.
TEST_CASE("the entropy is right when endless families with different derivatives alternate") {
    // The map 1/|z| − n on (−1/2, 1/2), with the negative half doubled.
    const Example doubled(proved_on_line(R"(
        g = (sqrt(5) - 1)/2
        K[1] = interval(-1, 0)
        K[2] = interval(0, 1/2)
        domain K[1] or K[2]
        branch 1/z - n for n on K[2] into K[2]
        branch 2/z - 2*n for n on K[2] into K[1]
        branch -2/z - n for n on K[1] into K[2]
        branch -4/z - 2*n for n on K[1] into K[1]
        L[1] = -2/interval(0, g^2)
        L[2] = -1/interval(0, g)
        claim "c": bijective K[1..2], L[1..2])"));
    check_mass_and_entropy(doubled, log_golden(), pi() * pi() / 6 / log_golden());
}

TEST_CASE("the entropy is right when endless families have different poles") {
    // The same map, with (−1/2, 0) moved to (−3/2, −1).
    const Example moved(proved_on_line(R"(
        g = (sqrt(5) - 1)/2
        K[1] = interval(-3/2, -1)
        K[2] = interval(0, 1/2)
        domain K[1] or K[2]
        branch 1/z - n for n on K[2]
        branch -1/(z + 1) - n for n on K[1]
        L[1] = interval(inf, -1 - 1/g^2)
        L[2] = -1/interval(0, g)
        claim "c": bijective K[1..2], L[1..2])"));
    check_mass_and_entropy(moved, log_golden(), pi() * pi() / 6 / log_golden());
}

TEST_CASE("the entropy is right when a branch with another pole lies among an endless family") {
    // The Gauss map, but the branch of the digit 40 is taken in two steps, the first of which is affine.
    const Example tower(proved_on_line(R"(
        K[1] = interval(0, 1)
        K[2] = interval(80/41, 2)
        domain K[1] or K[2]
        branch 1/z - n for n if n != 40 on K[1] into K[1]
        branch 80*z on interval(1/41, 1/40)
        branch 80/z - 40 on K[2]
        L[1] = interval(inf, -1)
        L[2] = interval(inf, -80)
        claim "c": bijective K[1..2], L[1..2])"));
    const ComplexBall mass = log_abs(exact(2 * Real(41, 40) * Real(41, 42)));
    check_mass_and_entropy(tower, mass, pi() * pi() / 6 / mass);
}

TEST_CASE("the entropy is right on an unbounded domain") {
    const Example bounded("literature/two-digits.cf");
    for (const std::string sign : {"1", "-1"}) { // the same map in the coordinate ±1/(z − 1)
        const Example unbounded(proved_on_line("s = " + sign + R"(
            domain { s*z > 1 }
            branch (z + s)/(2*s*z - 2)
            branch (z + s)/(s*z - 3)
            claim "c": bijective { s*z > 1 }, { -1/3 < s*z < -1/5 })"));
        check_mass_and_entropy(unbounded, bounded.mass(), value(bounded.extension.entropy()));
    }
}

TEST_CASE("the logarithmic moment is additive out to infinity, on either side of the pole") {
    const Shape far(Form{1, 0, 0, -100});
    for (const Shape& y : {open_interval(-2, 3), open_interval(0, 1)}) {
        for (const Shape& x : {far & Shape(Form{0, 1, 0, 0}), far & Shape(Form{0, -1, 0, 0})}) {
            // Under z ↦ 1/z, the logarithm changes its sign.
            const Mobius flip = Mobius::inversion(1, false);
            check_equal(value(line_log_moment(x, y)), -value(line_log_moment(x.image(flip), y.image(flip))));
        }
    }
}

TEST_CASE("the mass of many translates is the sum of their masses, also across the other shape") {
    const Shape x = open_interval(0, 1);
    for (const Shape& y :
         {open_interval(6, 7), open_interval(-2, -1), open_interval(41, 42), ~open_interval(-21, 22)}) {
        for (const int step : {4, -4}) {
            std::vector<Mass> terms;
            for (int n = 0; n <= 4; ++n) terms.push_back(line_mass(x.translated(n * step), y));
            check_equal(value(line_mass_of_translates(x, step, 4, y, {true})), value(sum(terms)));
        }
    }
    // The cylinders of the odd digits of the Gauss map, by Wallis' product.
    check_equal(value(line_mass_of_translates(open_interval(1, 2), 2, {}, open_interval(-1, 0), {true})),
                log_abs(pi() / 2));
}

TEST_CASE("a digit's frequency counts all of its branches") {
    const Example nakada("literature/nakada.cf");
    const ComplexBall positive = value(nakada.extension.branch_mass({-3, 1, 1, 0}));
    const ComplexBall negative = value(nakada.extension.branch_mass({-3, -1, 1, 0}));
    CHECK(rough(positive) > 0.01);
    CHECK(rough(negative) > 0.01);
    check_equal(value(nakada.extension.cylinder_mass(3)), positive + negative);
    check_equal(value(nakada.extension.branch_mass({-3, 2, 1, 0})), 0);
}
