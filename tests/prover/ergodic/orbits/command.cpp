#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include "tests/prover/ergodic/orbits/expander.hpp"

namespace {

using Texts = std::vector<std::string>;

support::Run run_expand(const std::string& arguments) {
    const support::Scratch scratch;
    scratch.write("plane.cf", "digit m + n*i for m, n: nearest");
    scratch.write("line.cf", "space line inversion 1/z digit n for n: nearest");
    scratch.write("gaps.cf", "digit m + n*i for m, n: B(0, 1/2)");
    scratch.write("none.cf", "x = 1");
    scratch.write("fold.cf", "space line\ndomain interval(-1/2, 1/2)\nbranch 1/|z| - k for k");
    scratch.write("farey.cf", "space line\ndomain interval(0, 1)\nbranch z/(1 - z)\nbranch (1 - z)/z");
    return scratch.run_capped("arcproof expand " + arguments);
}

} // namespace

TEST_CASE("expand prints a table") {
    const support::Run run = run_expand("plane.cf '(5 + 2i)/3'");
    CHECK(run.exit == 0);
    CHECK(run.out == "n  digit  convergent\n"
                     "0  2 + i  2 + i\n"
                     "1  2 - i  (8 + 4i)/5\n"
                     "2  1 - i  (5 + 2i)/3\n"
                     "complete: the last convergent is the number\n");
}

TEST_CASE("expand prints JSON") {
    const auto pi = nlohmann::json::parse(run_expand("line.cf pi --digits 2 --json").out);
    CHECK(pi ==
          nlohmann::json{{"digits", Texts{"3", "7"}}, {"convergents", Texts{"3", "22/7"}}, {"status", "truncated"}});
    const auto root = nlohmann::json::parse(run_expand("line.cf 'sqrt(2)' --json").out);
    CHECK(root["status"] == "periodic");
    CHECK(root["preperiod"].get<Texts>() == Texts{"1"});
    CHECK(root["period"].get<Texts>() == Texts{"2"});
    CHECK(root["digits"].size() == 20);
}

TEST_CASE("each step of a map with branches names its branch") {
    CHECK(run_expand("fold.cf -3/8").out == "step  branch         formula   convergent\n"
                                            "   0  line 3, k = 3  -1/z - 3  -1/3\n"
                                            "   1  line 3, k = 3  -1/z - 3  -3/8\n"
                                            "complete: the last convergent is the number\n");
    const auto fold = nlohmann::json::parse(run_expand("fold.cf 2/7 --json").out);
    CHECK(fold["digits"].get<Texts>() == Texts{"4", "2"});
    CHECK(fold["branches"][0] == nlohmann::json{{"line", 3}, {"variables", {{"k", "4"}}}, {"formula", "1/z - 4"}});
    const auto farey = nlohmann::json::parse(run_expand("farey.cf 'sqrt(2) - 1' --digits 1 --json").out);
    CHECK_FALSE(farey.contains("convergents"));
    CHECK(farey["period_branches"][0]["line"] == 3);
    CHECK(farey["period_branches"][1]["line"] == 4);
}

TEST_CASE("the cells as written say where the ties go") {
    const std::string file = support::quoted(ARCPROOF_SOURCE_DIR "/tests/faults/half-open.cf");
    CHECK(nlohmann::json::parse(run_expand(file + " 7/5 --json").out)["digits"].get<Texts>() == Texts{"2", "2", "3"});
    CHECK(nlohmann::json::parse(run_expand(file + " 3 --json").out)["digits"].get<Texts>() == Texts{"3"});
}

TEST_CASE("more digits are offered only if there are more") {
    CHECK(run_expand("line.cf pi").out.ends_with("truncated: ask for more with --digits\n"));
    CHECK(run_expand("line.cf '3*" + expanding::hidden_one + "' --digits 1").out.find("--digits") == std::string::npos);
    const support::Run all = run_expand("farey.cf 1/20000 --digits 10000 | tail -n 1");
    CHECK(all.out == "truncated: no more than 10,000 digits can be given\n");
}

TEST_CASE("a word gives its number, and a note if the map gives another word") {
    CHECK(run_expand("line.cf '3, 7, 15, 1'").out ==
          "value: 355/113\n"
          "decimal: 3.1415929203539823009\n"
          "n  digit  convergent\n"
          "0  3      3\n"
          "1  7      22/7\n"
          "2  16     355/113\n"
          "complete: the last convergent is the number\n"
          "note: the word is not what the map gives for this number; they part at step 2\n");
    const auto root = nlohmann::json::parse(run_expand("line.cf '1, (2)' --json").out);
    CHECK(root["value"] == "sqrt(2)");
    CHECK(root["decimal"] == "1.4142135623730950488");
    CHECK(root["admissible"] == true);
    CHECK_FALSE(root.contains("note"));
}

TEST_CASE("the ways to write a word") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"line.cf '1, (1, 2)'", "sqrt(3)"},
        {"line.cf '1,(1,2)'", "sqrt(3)"},
        {"line.cf '[1; (1, 2)]'", "sqrt(3)"},
        {"line.cf '[1, [1, 2]]'", "sqrt(3)"},
        {"line.cf '(1, 2)'", "(1 + sqrt(3))/2"},
        {"line.cf --word '(1)'", "(1 + sqrt(5))/2"},
        {"line.cf '(1)'", ""},
        {"line.cf 'root(z^2 - 2, 1, 2)'", ""},
        {"line.cf 1,2,3", "10/7"},
        {"line.cf --word 0,5", "1/5"},
        {"line.cf '-1, (1 + 3)/2'", "-1/2"},
        {"plane.cf '2 + i, 2 - i, 1 - i'", "5/3 + 2/3*i"},
        {"fold.cf '-1/z - 3, (1/z - 2)'", "(-2 + sqrt(2))/2"},
        {"fold.cf '[1; (1/z - 2)]'", "sqrt(2)"},
        {"farey.cf '(z/(1 - z), (1 - z)/z)'", "-1 + sqrt(2)"},
    };
    for (const auto& test : cases) {
        CAPTURE(test.first);
        CHECK(nlohmann::json::parse(run_expand(test.first + " --json").out).value("value", "") == test.second);
    }
}

TEST_CASE("a negative number is no option") {
    for (const std::string number : {"-pi", "-22/7", "'-sqrt(10)'", "'-(3)'", "-- -pi"}) {
        CAPTURE(number);
        CHECK(nlohmann::json::parse(run_expand("line.cf --json -j 1 " + number).out)["digits"][0] == "-3");
    }
}

TEST_CASE("an unsettled tie, or cells that do not tile, exit with 3") {
    for (const std::string& arguments :
         Texts{"plane.cf '" + expanding::hidden_one + "/2'", "gaps.cf 1", "plane.cf pi --timeout 0.000001"}) {
        CAPTURE(arguments);
        const support::Run run = run_expand(arguments + " --json");
        CHECK(run.exit == 3);
        const auto json = nlohmann::json::parse(run.out);
        CHECK(json["status"] == "undecided");
        CHECK_FALSE(json["reason"].get<std::string>().empty());
    }
}

TEST_CASE("a bad number gets its cause and exits with 2") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"plane.cf 2pi", "number:1:1: error: a product needs `*`"},
        {"plane.cf 1/2i", "ambiguous"},
        {"plane.cf 0,5", "`0.5`"},
        {"plane.cf ''", "expected a number"},
        {"plane.cf Pi", "did you mean `pi`"},
        {"plane.cf 'erf(3)'", "unknown function"},
        {"plane.cf 'zeta(1)'", "has a pole"},
        {"plane.cf 'zeta(1/2)'", "number:1:6: error: `zeta` takes an integer"},
        {"plane.cf 'tan(pi/2)'", "`tan` has a pole"},
        {"plane.cf 'cot(log(1))'", "`cot` has a pole"},
        {"plane.cf 'atan(i)'", "`atan` has a pole"},
        {"plane.cf '1/(pi - pi)'", "division by zero"},
        {"plane.cf 'S(0)'", "division by zero"},
        {"plane.cf '1 mod 0'", "other than 0"},
        {"plane.cf 'pi*i mod 2'", "real numbers"},
        {"plane.cf '1, pi'", "number:1:4: error: a digit must lie in the field"},
        {"plane.cf '1, (2, 3), 4'", "number:1:10: error: expected the word to end"},
        {"plane.cf '[1, 2'", "to close the word"},
        {"plane.cf '1, 2; 3'", "only the first digit"},
        {"plane.cf '1, 1/z'", "only digits"},
        {"plane.cf '1, 0'", "`inf`"},
        {"plane.cf '1, (1)'", "does not converge"},
        {"plane.cf --word ''", "expected a number"},
        {"fold.cf '3, 3'", "write the formula: `1/z - 3` or `-1/z - 3`"},
        {"fold.cf '1, 1'", "no branch"},
        {"fold.cf '2/z, 1'", "no branch with this formula"},
        {"fold.cf 'z^2, 1'", "not the formula of one branch"},
        {"farey.cf 'z/(1 - z), (1 - z)/z'", "orbits never end"},
        {"plane.cf '1/(sqrt(2)^2 - 2)'", "division by zero"},
        {"plane.cf '0^-1'", "division by zero"},
        {"plane.cf 'log(0)'", "no logarithm"},
        {"plane.cf '{ Re z > 0 }'", "a region"},
        {"plane.cf '10^10^10^10'", "too large"},
        {"plane.cf 'exp(exp(exp(100)))'", "too large"},
        {"plane.cf 1 --digits 0", "--digits"},
        {"line.cf 'sqrt(-2)'", "not real"},
        {"line.cf 'exp(i)'", "not plainly real"},
        {"fold.cf pi", "number:1:1: error: this number is outside the map's domain"},
        {"line.cf 'root(z^2 - 2, -2, 2)'", "has 2 roots"},
        {"line.cf '(-8)^(1/3)'", "not real"},
        {"none.cf 1", "no digit rule"},
    };
    for (const auto& test : cases) {
        const support::Run run = run_expand(test.first);
        CAPTURE(test.first);
        CAPTURE(run.err);
        CHECK(run.exit == 2);
        CHECK(run.out.empty());
        CHECK(run.err.find(test.second) != std::string::npos);
    }
}
