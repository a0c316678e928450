#include "tests/prover/ergodic/mass/command.hpp"

namespace {

using arcproof::measure::testing::check_holds;
using arcproof::measure::testing::end_of;
using arcproof::measure::testing::Json;
using arcproof::measure::testing::measured;
using arcproof::measure::testing::run_measure;

const std::string gauss_map = "space line\ndomain interval(0, 1)\nbranch 1/z - n for n\n";

} // namespace

TEST_CASE("measure needs nothing but the map") {
    const support::Run run =
        run_measure("input.cf --digits 3 --frequency 1 --frequency '1/z - 2' --frequency 0", gauss_map);
    CHECK(run.exit == 0);
    CHECK(run.out == "the map, by the transfer operator on 1 piece\n"
                     "  entropy               [2.3729, 2.3733]\n"
                     "  Levy constant         [1.1864, 1.1867]\n"
                     "  frequency of 1        [0.4149, 0.4152]\n"
                     "  frequency of 1/z - 2  [0.1698, 0.1700]\n"
                     "  frequency of 0        0\n"
                     "ergodicity: shown, by the theorem on expanding maps (docs/measure.md)\n");
    const Json rare = measured("input.cf --digits 3 --frequency 10^9", gauss_map)["map"]["frequencies"][0];
    CHECK(rare["frequency"]["lower"] == "0");
    check_holds(rare["frequency"], 1e-18, 1e-3);
}

TEST_CASE("Hurwitz's Levy constant has six places by default" * doctest::test_suite("slow")) {
    const Json map = measured("\"$EXAMPLES\"/discover/nearest-integer.cf --frequency 2")["map"];
    CHECK(map["method"] == "transfer operator");
    CHECK(map["pieces"] == 12);
    check_holds(map["levy"], 1.0931451018, 1e-6);
    check_holds(map["entropy"], 4 * 1.0931451018, 1e-6);
    CHECK(map["frequencies"][0]["digit"] == "2");
    check_holds(map["frequencies"][0]["frequency"], 0.0271555542, 1e-6);
}

TEST_CASE("in the plane, the operator counts numerators that differ" * doctest::test_suite("slow")) {
    // Hurwitz's map, with the left half of its domain doubled. So q_n gains the factor 2 at every other step.
    const std::string input = "A = { 0 <= Re z <= 1/2, |Im z| <= 1/2 }\nC = -2*A\ndomain A or C\n"
                              "branch 1/conj(z) - m - n*i for m, n on A into A\n"
                              "branch 2/conj(z) - 2*m - 2*n*i for m, n on A into C\n"
                              "branch 2/conj(z) - m - n*i for m, n on C into A\n"
                              "branch 4/conj(z) - 2*m - 2*n*i for m, n on C into C\n";
    check_holds(measured("input.cf --digits 2", input)["map"]["levy"], 1.0931451018 + 0.6931471806 / 2, 1e-2);
}

TEST_CASE("in the plane too, the bounds of the two methods overlap" * doctest::test_suite("slow")) {
    const std::string arguments = "\"$EXAMPLES\"/paper/diamond.cf --digits ";
    const Json exact = measured(arguments + "10")["map"], rough = measured(arguments + "1 --operator")["map"];
    CHECK(exact["method"] == "natural extension");
    CHECK(rough["method"] == "transfer operator");
    check_holds(exact["levy"], 0.81546843233, 2e-10);
    for (const char* number : {"entropy", "levy"}) {
        for (const char* end : {"lower", "upper"}) check_holds(rough[number], end_of(exact[number], end), 0.1);
    }
}

TEST_CASE("the bounds of the transfer operator overlap those of a natural extension") {
    for (const std::string file : {"paper/real", "literature/nakada", "literature/rosen-5", "literature/two-digits"}) {
        INFO(file);
        const std::string arguments = "\"$EXAMPLES\"/" + file + ".cf --frequency 2 --digits ";
        const Json exact = measured(arguments + "14")["map"];
        const Json map = measured(arguments + "8 --operator")["map"];
        CHECK(exact["method"] == "natural extension");
        CHECK(map["method"] == "transfer operator");
        for (const std::string number : {"/entropy", "/levy", "/frequencies/0/frequency"}) {
            const Json::json_pointer place(number);
            check_holds(map.at(place), end_of(exact.at(place), "lower"), 1e-8);
        }
    }
}

TEST_CASE("a map that cannot be measured has a reason, and fails the run only if there was nothing else to do") {
    const std::string farey = "\"$EXAMPLES\"/literature/farey.cf";
    CHECK(measured(farey)["map_reason"] == "the natural extension has infinite mass");
    const Json forced = measured(farey + " --operator", "", 3);
    CHECK(forced["map"].is_null());
    CHECK(forced["map_reason"] == "no iterate of G could be shown to be uniformly expanding near z = 0");

    const std::string even = "space line\ndigit 2*n for n: nearest\n";
    CHECK(measured("input.cf", even, 3)["map"].is_null());
    const std::string refuted = "K = B(0)\nclaim \"c\" expect refuted: bijective K, not B(0, 2)\n";
    CHECK(measured("input.cf", even + refuted)["map"].is_null());

    const std::string beta = "space line\ndomain interval(0, 1)\nbranch 3/2*z - n for n\n";
    CHECK(run_measure("input.cf --work 20000", beta).out.find("no finite building partition") != std::string::npos);
    CHECK(run_measure("\"$EXAMPLES\"/literature/overlap.cf").out.find("not a map") != std::string::npos);
}

TEST_CASE("measure refuses a file without a map, and a density without a natural extension") {
    const support::Run empty = run_measure("input.cf", "K = B(0)\n");
    CHECK(empty.exit == 2);
    CHECK(empty.err.find("no digit rule and no branch") != std::string::npos);
    const support::Run density = run_measure("input.cf --density 1/2", gauss_map);
    CHECK(density.exit == 2);
    CHECK(density.err.find("no `bijective` claim, which --density needs") != std::string::npos);
}

TEST_CASE("more places than the transfer operator gives are a shortfall") {
    const std::string doubling = "space line\ndomain interval(0, 1)\nbranch 2*z - n for n\n";
    const Json map = measured("input.cf --digits 1000", doubling, 3)["map"];
    CHECK(map["shortfall"] == "the transfer operator gives at most 30 places here");
    CHECK(map["entropy"]["lower"].get<std::string>().starts_with("0.69314718055994530941723212145"));
}
