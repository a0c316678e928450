// If a map is conjugated by z ↦ k·z on a part of its domain, q_n gains the factor k for each step that ends there.
#include <cmath>
#include <numbers>

#include "tests/prover/ergodic/mass/command.hpp"

namespace arcproof::measure::testing {
namespace {

const double log_two = std::numbers::ln2;

void check_both_routes(const std::string& input, double levy) {
    INFO(input);
    const Json json = measured("input.cf --digits 8 --operator", input);
    check_holds(json["claims"][0]["levy"], levy, 2e-8);
    check_holds(json["map"]["levy"], levy, 1e-8);
}

} // namespace

TEST_CASE("the Levy constant counts the size of the numerators") {
    check_holds(measured(support::quoted(ARCPROOF_SOURCE_DIR "/tests/faults/numerator-2.cf"))["map"]["levy"],
                1.79907269167, 1e-10);
    const std::string extension = "claim \"c\": bijective interval(0, 1), { z < -2 }\n";
    check_both_routes("space line\ndomain interval(0, 1)\nbranch 2/z - n for n\n" + extension, 1.79907269167);
    check_both_routes("space line\ninversion 2/z\ndigit n for n: interval(0, 1)\n" + extension, 1.79907269167);
}

TEST_CASE("the numerators may differ from branch to branch, and the pole need not be 0") {
    // The Gauss map around the pole 5, with the point multiplied by −2 after each digit but 1.
    const std::string input = "space line\nK[1] = interval(5, 6)  K[2] = interval(3, 5)\ndomain K[1..2]\n"
                              "branch 1/(z - 5) + 4 on K[1] into K[1]\n"
                              "branch 5 + 2*n - 2/(z - 5) for n if n >= 2 on K[1] into K[2]\n"
                              "branch 4 - 2/(z - 5) on K[2] into K[1]\n"
                              "branch 5 + 2*n + 4/(z - 5) for n if n >= 2 on K[2] into K[2]\n"
                              "L[1] = interval(3, 4)  L[2] = { z > 9 }\nclaim \"c\": bijective K[1..2], L[1..2]\n";
    check_both_routes(input, std::numbers::pi * std::numbers::pi / (12 * log_two) + std::log(1.5));
}

TEST_CASE("a natural extension in the plane counts the numerators") {
    // Its four numerators have the sizes 1, 3, 9 and 3, and its entropy is 0.
    const std::string cycle = "X = B(4, 1/2)  Y = B(-4, 1)\nK[1] = X  K[2] = 1/X  K[3] = 3*X  K[4] = 3/X\n"
                              "L[1] = Y  L[2] = 1/Y  L[3] = 3*Y  L[4] = 3/Y\ndomain K[1..4]\n"
                              "branch 1/z on K[1]\nbranch 3/conj(z) on K[2] or K[4]\nbranch 9/z on K[3]\n"
                              "claim \"c\": bijective K[1..4], L[1..4]\n";
    check_holds(measured("input.cf", cycle)["map"]["levy"], std::log(3) / 2, 2e-10);
}

TEST_CASE("a map without convergents has no Levy constant, and its field is null") {
    const std::string two_poles = support::quoted(ARCPROOF_SOURCE_DIR "/tests/faults/two-components.cf");
    for (const std::string& file : {two_poles, std::string("\"$EXAMPLES\"/literature/golden-beta.cf")}) {
        const Json json = measured(file + " --digits 3");
        for (const Json& part : {json["map"], json["claims"].empty() ? json["map"] : json["claims"][0]}) {
            CHECK(part.at("levy").is_null());
            CHECK(part.at("levy_reason") == "the map has no convergents, as its branches have no common pole");
        }
        const std::string text = run_measure(file + " --digits 3").out;
        CHECK(text.find("  no Levy constant: the map has no convergents") != std::string::npos);
        CHECK(text.find("\n  Levy constant") == std::string::npos);
    }
}

} // namespace arcproof::measure::testing
