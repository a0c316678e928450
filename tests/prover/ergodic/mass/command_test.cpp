#include "tests/prover/ergodic/mass/command.hpp"

namespace {

using arcproof::measure::testing::Json;
using arcproof::measure::testing::measured;
using arcproof::measure::testing::run_measure;

const std::string gauss = "space line\ninversion 1/z\ndigit n for n: interval(0, 1)\nK = interval(0, 1)\n";

Json between(const char* lower, const char* upper) { return {{"lower", lower}, {"upper", upper}}; }

} // namespace

TEST_CASE("measure gives the mass of each proved claim, and passes over the refuted ones") {
    const std::vector<std::tuple<std::string, Json, std::size_t>> cases{
        {"paper/real.cf", between("1.0296194171", "1.0296194172"), 0},
        {"beyond/golden.cf", between("0.9624236501", "0.9624236502"), 1},
        {"paper/nearest-even.cf", between("4.9348022005", "4.9348022006"), 0},
        {"paper/diamond.cf", between("1.1762526778", "1.1762526779"), 1},
        {"paper/disk.cf", between("4.9348022005", "4.9348022006"), 1},
    };
    for (const auto& [file, mass, refuted] : cases) {
        const Json json = measured("\"$EXAMPLES\"/" + file);
        REQUIRE(json["claims"].size() == 1);
        CHECK(json["claims"][0]["mass"] == mass);
        CHECK(json["skipped"].size() == refuted);
    }
}

TEST_CASE("measure prints the entropy, densities and frequencies") {
    const std::string input = gauss + "h = 1/2\nclaim \"Gauss\": bijective K, interval(inf, -1)\n";
    const std::string arguments = "input.cf --digits 4 --density h --density 2 --frequency 1 --frequency -1";
    CHECK(run_measure(arguments, input).out ==
          "Gauss: proved\n"
          "  mass                        [0.6931, 0.6932]\n"
          "  entropy                     [2.3731, 2.3732]\n"
          "  Levy constant               [1.1865, 1.1866]\n"
          "  density at 1/2 (in K)       [0.9617, 0.9618]\n"
          "  density at 2 (in no piece)  0\n"
          "  frequency of 1              [0.4150, 0.4151]\n"
          "  frequency of -1             0\n"
          "ergodicity: shown, by the theorem on expanding maps (docs/measure.md)\n");
    const Json claim = measured(arguments, input)["claims"][0];
    CHECK(claim["name"] == "Gauss");
    CHECK(claim["finite"] == true);
    CHECK(claim["entropy"] == between("2.3731", "2.3732"));
    CHECK(claim["levy"] == between("1.1865", "1.1866"));
    CHECK(claim["densities"][0] == Json{{"point", "1/2"},
                                        {"piece", "K"},
                                        {"density", between("0.9617", "0.9618")},
                                        {"unnormalised", between("0.6666", "0.6667")}});
    CHECK(claim["frequencies"][0] ==
          Json{{"digit", "1"}, {"frequency", between("0.4150", "0.4151")}, {"mass", between("0.2876", "0.2877")}});
}

TEST_CASE("measure says when a mass is infinite, and normalises nothing") {
    const std::string input = "space line\ndigit 2*n for n: nearest\nK = B(0)\nclaim \"even\": bijective K, not K\n";
    const std::string arguments = "input.cf --digits 3 --density 1/2 --frequency 2 --frequency 4";
    CHECK(run_measure(arguments, input).out ==
          "even: proved\n"
          "  mass                                infinite\n"
          "  unnormalised density at 1/2 (in K)  [2.666, 2.667]\n"
          "  mass over the digit 2               infinite\n"
          "  mass over the digit 4               [0.287, 0.288]\n"
          "ergodicity: unknown\n"
          "  no iterate of G could be shown to be uniformly expanding near z = 1\n");
    const Json claim = measured(arguments, input)["claims"][0];
    CHECK(claim["finite"] == false);
    CHECK(claim["mass"] == between("inf", "inf"));
    CHECK(claim["frequencies"][1]["frequency"].is_null());
}

TEST_CASE("measure takes a branch by its formula, and numbers of a larger field") {
    const std::string arguments = "\"$EXAMPLES\"/literature/rosen-5.cf --digits 4 --frequency lam";
    const Json claim =
        measured(arguments + " --frequency '-1/z - lam' --frequency '(1 - lam*z)/z' --density R/2")["claims"][0];
    CHECK(claim["mass"] == between("1.0839", "1.0840"));
    const auto lower = [&](int k) {
        return std::stod(claim["frequencies"][k]["frequency"]["lower"].get<std::string>());
    };
    CHECK(lower(1) > 0.1);
    CHECK(lower(2) > 0.1);
    CHECK(lower(0) == doctest::Approx(lower(1) + lower(2)).epsilon(0.001));
    CHECK(run_measure("\"$EXAMPLES\"/literature/farey.cf --digits 3 --frequency '1/z - 1'")
              .out.find("  mass over the branch 1/z - 1  [0.693, 0.694]\nergodicity: ") != std::string::npos);
    CHECK(measured("input.cf --frequency '-2 + 1/z'",
                   gauss + "claim \"c\": bijective K, -1/K\n")["claims"][0]["frequencies"][0] ==
          Json{{"branch", "1/z - 2"},
               {"frequency", between("0.1699250014", "0.1699250015")},
               {"mass", between("0.1177830356", "0.1177830357")}});
}

TEST_CASE("in the plane, an exact domain gives the Levy constant of the map") {
    const Json json = measured("\"$EXAMPLES\"/paper/nearest-even.cf --digits 4");
    CHECK(json["claims"][0]["entropy"] == between("2.3324", "2.3325"));
    CHECK(json["map"]["method"] == "natural extension");
    CHECK(json["map"]["levy"] == between("0.5831", "0.5832"));
}

TEST_CASE("measure gives the mass of each proved trapping region, and nothing else from it") {
    const std::string input = gauss + "claim \"wide\": trapping K, interval(inf, 0)\n"
                                      "claim \"narrow\": trapping K, interval(inf, -1)\n"
                                      "claim \"false\" expect refuted: trapping K, interval(inf, -2)\n";
    const Json json = measured("input.cf --digits 3 --frequency 1", input);
    CHECK(json["traps"] == Json{{{"name", "wide"}, {"mass", between("inf", "inf")}, {"finite", false}},
                                {{"name", "narrow"}, {"mass", between("0.693", "0.694")}, {"finite", true}}});
    CHECK(json["claims"].empty());
    CHECK(json["skipped"][0]["name"] == "false");
    CHECK(json["map"]["method"] == "transfer operator");
    CHECK(run_measure("input.cf --digits 3 --only narrow", input).out ==
          "narrow: proved\n  mass of the trapping region  [0.693, 0.694]\n");
    CHECK(run_measure("input.cf --density 1/2", input).exit == 2);
}

TEST_CASE("a periodic map has the entropy 0") {
    const std::string input = "space line\nK = interval(1/2, 2)\ndomain K\nbranch 1/z\nclaim \"c\": bijective K, -K\n";
    CHECK(measured("input.cf --digits 3", input)["claims"][0]["entropy"] == between("-0.001", "0.001"));
}

TEST_CASE("an empty domain has the mass 0") {
    const Json claim = measured("input.cf --frequency 1", gauss + "claim \"c\": bijective K, empty\n")["claims"][0];
    CHECK(claim["mass"] == between("0", "0"));
    CHECK(claim["frequencies"][0]["frequency"].is_null());
}

TEST_CASE("the conjugate inversion gives the mass of the ordinary one") {
    const std::string input = support::read_file(support::example("paper/nearest-even.cf"));
    const Json json = measured("input.cf --only 'Theorem*'", "inversion 1/conj(z)\n" + input);
    CHECK(json["claims"][0]["mass"] == between("4.9348022005", "4.9348022006"));
}

TEST_CASE("a claim that is not proved is not measured") {
    const support::Run wrong = run_measure("input.cf", gauss + "claim \"c\": bijective K, interval(inf, -2)\n");
    CHECK(wrong.exit == 1);
    CHECK(wrong.out.starts_with("c: refuted\n  not measured: "));
    const support::Run undecided = run_measure("\"$EXAMPLES\"/paper/nearest-even.cf --work 1");
    CHECK(undecided.exit == 3);
    CHECK(undecided.out.starts_with("Theorem 4.4: undecided\n  not measured: "));
}

TEST_CASE("a limit gives wider bounds and the exit code 3") {
    const support::Run run = run_measure("\"$EXAMPLES\"/paper/nearest-even.cf --digits 1000 --work 50000 --json");
    CHECK(run.exit == 3);
    const Json claim = Json::parse(run.out)["claims"][0];
    CHECK(claim["shortfall"] == "the work limit was reached (raise it with --work)");
    const std::string exact = "4.93480220054467930941724549993807556765684970362039"; // π²/2
    CHECK(claim["mass"]["lower"].get<std::string>().starts_with(exact.substr(0, 25)));
    CHECK(claim["mass"]["lower"].get<std::string>() < exact);
    CHECK(claim["mass"]["upper"].get<std::string>() > exact);
}

TEST_CASE("measure names the cause of bad usage") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"\"$EXAMPLES\"/paper/nearest-odd.cf --density 0", "no `bijective` claim"},
        {"\"$EXAMPLES\"/paper/real.cf --only partition", "no `bijective` claim of that name"},
        {"\"$EXAMPLES\"/paper/real.cf --digits 0", "--digits"},
        {"\"$EXAMPLES\"/paper/real.cf --density pi/10", "not in the field"},
        {"\"$EXAMPLES\"/paper/disk.cf --frequency 'sqrt(2)'", "not in the field"},
        {"\"$EXAMPLES\"/paper/real.cf --density '1 +'", "error"},
        {"\"$EXAMPLES\"/paper/real.cf --frequency 'z^2'", "no Möbius map"},
        {"\"$EXAMPLES\"/paper/real.cf --frequency '1/|z| - 2'", "not one branch"},
        {"missing.cf", "cannot read"},
    };
    for (const auto& [arguments, message] : cases) {
        const support::Run run = run_measure(arguments);
        INFO(run.err);
        CHECK(run.exit == 2);
        CHECK(run.err.find(message) != std::string::npos);
    }
}

TEST_CASE("measure suggests `space line` if real digits give no map in the plane") {
    const auto suggests = [](const std::string& input, const std::string& options = "") {
        return run_measure("input.cf " + options, input).out.find("`space line`") != std::string::npos;
    };
    CHECK(suggests("digit n for n: nearest\n"));
    CHECK(suggests("digit n for n: B(0, 1/2)\n", "--json"));
    CHECK(suggests("domain { 0 < Re z < 1 }\nbranch 1/z - n for n\n"));
    CHECK(suggests("digit 2*n for n: nearest\nclaim \"c\": bijective B(0), not B(0)\n", "--only c"));
    CHECK(!suggests("digit n*i for n: nearest\n"));
    CHECK(!suggests("domain B(0)\nbranch -z\n")); // which is a map
    CHECK(!suggests("space line\ndigit n for n: interval(0, 1/2)\n"));
}

TEST_CASE("beside a `bijective` claim, a trap does not decide the exit code") {
    const std::string even = "space line\ndigit 2*n for n: nearest\nK = interval(-1, 1)\n";
    const std::string false_trap = "claim \"trap\": trapping K, interval(2, 3)\n";
    const Json both = measured("input.cf", even + false_trap + "claim \"even\": bijective K, not K\n");
    CHECK(both["skipped"][0]["verdict"] == "refuted");
    CHECK(measured("input.cf", even + false_trap, 1)["traps"].empty());
}
