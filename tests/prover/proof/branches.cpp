// Claims about maps that are given by their branches.
#include "tests/prover/proof/decided.hpp"
#include "tests/support.hpp"

#include "prover/dynamics/system.hpp"

using namespace arcproof;
using support::check_cases;

namespace {

const char* const gauss_map = "space line\ndomain interval(0, 1)\nbranch 1/z - n for n\n"
                              "K[1] = interval(0, 1)\nP[1] = interval(0, 2/5)\nP[2] = interval(2/5, 1)\n"
                              "Q[1] = interval(0, 1/2)\nQ[2] = interval(1/2, 1)\n";

} // namespace

TEST_CASE("every claim of the literature comes out as expected") {
    std::size_t claims = 0;
    for (const auto& entry : std::filesystem::directory_iterator(support::example("literature"))) {
        const Document document = load_file(entry.path());
        const Result result = prove(document.statement);
        for (std::size_t k = 0; k < result.outcomes.size(); ++k, ++claims) {
            INFO(entry.path().string(), ": ", document.statement.claims[k].name, ": ", result.outcomes[k].reason);
            CHECK(result.outcomes[k].verdict ==
                  (document.sources[k].expect_refuted ? Verdict::Refuted : Verdict::Proved));
        }
    }
    CHECK(claims >= 54);
}

TEST_CASE("refutations name the branch") {
    check_cases(gauss_map, {
                               {"building P[1..2]", "split piece", "cylinder(1/z - 2)"},
                               {"building P[1..2]", "split piece", "the branch on line 3 with n = 2"},
                               {"markov P[1..2]", "split piece"},
                               {"markov Q[1..2]", "proved"},
                               {"tiling Q[1..2]", "proved"},
                               {"weak building Q[1..2]", "proved"},
                               {"building by B(0, 2/5)", "split piece"},
                               {"building by B(0, 1/2)", "proved"},
                               {"G(interval(2/5, 1/2)) = interval(0, 1/2)", "proved"},
                               {"fundamental = interval(0, 1/2)", "only left"},
                           });
    const Outcome spill = support::decided(std::string(gauss_map) + "L[1] = { z < -3 }", "trapping K[1..1], L[1..1]");
    REQUIRE(spill.witness);
    REQUIRE(spill.witness->branch);
    CHECK(spill.witness->branch->line == 3);
    CHECK(spill.witness->branch->variables.at(0).second == spill.witness->digit->x);
}

TEST_CASE("branches that are no map") {
    const std::string start = "space line\ndomain interval(0, 1)\nK[1] = interval(0, 1)\n";
    check_cases(start + "branch 1/z - n for n if n != 700",
                {{"map", "no branch"}, {"building K[1..1]", "undecided", "the branches are not a map: z = "}});
    check_cases(start + "branch 1/z - n for n\nbranch 2*z on B(1/900, 1/10^6)", {{"map", "many branches", "line 5"}});
    check_cases("space line\ndomain { z > 0 }\nbranch 1/z - n for n", {{"map", "many branches", "At least"}});
}

TEST_CASE("infinite families with different poles") {
    const std::string start =
        "space line\ndomain interval(0, 1)\nK[1] = interval(0, 1)\nbranch 1/z - n for n if n >= 2\n";
    check_cases(start + "branch 1/(1 - z) - n for n if n >= 2", {{"map", "proved"}, {"building K[1..1]", "proved"}});
    check_cases(start + "branch 1/(1 - z) - n for n if n >= 2 and n != 500", {{"map", "no branch"}});
    check_cases(start + "branch 1/(1 - z) - n for n", {{"map", "many branches"}});
    check_cases("Q = { |Re z| <= 1/2, |Im z| <= 1/2 }\ndomain Q\nbranch 1/z - m - n*i for m, n on { Re z < 1/4 }\n"
                "branch 1/(z - 1/2) - m - n*i for m, n on { Re z > 1/4 }",
                {{"map", "proved"}});
}

TEST_CASE("unbounded domains, and unbounded images of the sets L") {
    check_cases(
        "space line\ndomain { z > 0 }\nbranch 1/z on interval(0, 1)\nbranch z - n for n if n >= 1 into interval(0, 1)\n"
        "K[1] = interval(0, 1)\nK[2] = { z > 1 }\nL[1] = { z < -1 }\nL[2] = interval(-1, 0)\n"
        "M[1] = { z < -1 }\nM[2] = { z < 0 }",
        {{"map", "proved"}, {"bijective K[1..2], L[1..2]", "proved"}, {"system K[1..2], M[1..2]", "gap"}});
    check_cases("space line\ndomain { z > 0 }\nbranch z - n for n if 1 <= n <= 3 and n != 2 on { z > 3 }\nbranch 1/z "
                "on { z < 3 }",
                {{"map", "many branches"}});
}

TEST_CASE("the system has a family for each rule that applies somewhere") {
    System system(load_text("space line\ndomain interval(-1/2, 1/2)\nbranch 1/|z| - n for n").statement);
    const PiecewiseMap& map = system.map();
    REQUIRE(map.families.size() == 2);
    const Branch branch = map.branch_at(Real(-3, 10)).value();
    CHECK(map.mobius_of(branch).apply(Real(-3, 10)) == Complex(Real(1, 3)));
    CHECK(system.decider().equal(map.cylinder(branch), Shape(Form{0, -7, 0, -2}) & Shape(Form{0, 5, 0, 2})));
    CHECK_FALSE(map.branch_at(Real(3, 4)));
}

TEST_CASE("a lone digit beside a family with an irrational step") {
    const std::string path = ARCPROOF_SOURCE_DIR "/tests/faults/lone-digit.cf";
    for (const Outcome& outcome : prove(load_file(path).statement).outcomes) CHECK(outcome.verdict == Verdict::Proved);
    check_cases("space line\nX = B(0, 1/sqrt(2))\ndigit 0: X\ndigit n*sqrt(2) for n if n != 0: X",
                {{"choice", "proved"}, {"map", "proved"}});
}
