#include "prover/ergodic/transfer/ergodicity.hpp"

#include "prover/ergodic/transfer/graph.hpp"
#include "tests/prover/ergodic/mass/command.hpp"

namespace arcproof::transfer::testing {
namespace {

using measure::testing::Json;
using measure::testing::measured;
using measure::testing::run_measure;

std::optional<bool> is_ergodic(const std::string& text, const Context& context = {}) {
    System system(load_text(text), context);
    const Ergodicity found = ergodicity_of(system);
    CHECK(found.theorem.empty() == !found.holds.has_value());
    CHECK(found.reason.empty() == (found.holds == true));
    return found.holds;
}

const std::string two_halves = "space line\nA = interval(0, 1)\nC = interval(1, 2)\ndomain A or C\n";
const std::string doubling_on_left = two_halves + "branch 2*z - n for n on A into A\n";

} // namespace

TEST_CASE("an expanding map with one recurrent class is ergodic, with a period or with transient pieces") {
    CHECK(is_ergodic("space line\ndigit n for n: nearest") == true);
    CHECK(is_ergodic(two_halves + "branch 2*z - n for n on A into C\nbranch 3*z - n for n on C into A") == true);
    CHECK(is_ergodic(doubling_on_left + "branch 2*z - 2 on C") == true);
    CHECK(is_ergodic("domain { 0 <= Re z <= 1, 0 <= Im z <= 1 }\nbranch 3*conj(z) - m - n*i for m, n") == true);
}

TEST_CASE("two recurrent classes refute ergodicity, with or without expansion") {
    CHECK(is_ergodic(doubling_on_left + "branch 2*z - n for n on C into C") == false);
    CHECK(is_ergodic(doubling_on_left + "branch z on C") == false);
}

TEST_CASE("a recurrent class that is one cycle refutes ergodicity") {
    CHECK(is_ergodic("space line\ndomain interval(0, 1)\nbranch 1 - z") == false);
    CHECK(is_ergodic("space line\ndigit 3*n for n: nearest") == false);
    CHECK(is_ergodic("domain B(0)\nbranch (3 + 4i)/5*z") == false);
}

TEST_CASE("ergodicity is unknown where neither theorem applies") {
    // Farey's map and an irrational rotation of the whole line are ergodic.
    CHECK(!is_ergodic("space line\ndomain interval(0, 1)\nbranch z/(1 - z)\nbranch (1 - z)/z").has_value());
    CHECK(!is_ergodic("space line\ndomain all\nbranch (3*z + 4)/(3 - 4*z)").has_value());
    // This is not: the graph has one recurrent class, but some orbits of the other piece tend to a fixed point.
    CHECK(!is_ergodic(doubling_on_left + "branch (8*z - 8)/(3*z - 2) on C").has_value());
    // There is no finite building partition.
    CHECK(!is_ergodic("space line\ndomain interval(0, 1)\nbranch 3/2*z - n for n", {.work = 20'000}).has_value());
}

TEST_CASE("measure warns that the means of a map with two components are those of no orbit") {
    const std::string file = support::quoted(ARCPROOF_SOURCE_DIR "/tests/faults/two-components.cf");
    const std::string text = run_measure(file).out;
    CHECK(text.find("ergodicity: refuted, by the theorem on recurrent classes") != std::string::npos);
    CHECK(text.ends_with("not necessarily the values along an orbit\n"));
    CHECK(measured(file)["map"].at("ergodic") == false);
    for (const Json& json : {measured(file), measured(file + " --operator", "", 3)}) {
        CHECK(json.at("ergodic") == false);
        CHECK(json["claims"][0].at("ergodic") == false);
        CHECK(json.at("ergodic_by") == "the theorem on recurrent classes");
        CHECK(json.contains("caveat"));
    }
}

TEST_CASE("measure shows ergodicity on both routes, by a theorem that the manual states") {
    const std::string manual = support::read_file(ARCPROOF_SOURCE_DIR "/docs/measure.md");
    for (const Ergodicity& decided : {Ergodicity::shown(), Ergodicity::after(NotErgodic(""))})
        CHECK(manual.find("**T" + decided.theorem.substr(1) + ".**") != std::string::npos);
    for (const std::string route : {"", " --operator"}) {
        const Json json = measured("\"$EXAMPLES\"/paper/real.cf --digits 3" + route);
        CHECK(json["map"].at("ergodic") == true);
        CHECK(json["claims"][0].at("ergodic") == true);
        CHECK(json.at("ergodic_by") == "the theorem on expanding maps");
        CHECK(!json.contains("caveat"));
    }
}

TEST_CASE("unknown ergodicity leaves the numbers and the exit code, and adds the caveat") {
    const Json json = measured("\"$EXAMPLES\"/families/nakada-large.cf --digits 3 --set 'alpha=2*cos(pi/7) - 1'");
    CHECK(json["map"]["entropy"].is_object());
    CHECK(json["map"].at("ergodic").is_null());
    CHECK(json["claims"][0].at("ergodic").is_null());
    CHECK(!json.contains("ergodic_by"));
    CHECK(json.contains("caveat"));
}

} // namespace arcproof::transfer::testing
