#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include "tests/support.hpp"

using nlohmann::json;
using support::Run;
using support::Scratch;

namespace {

bool has(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

// Runs discover on an example, and both checks on what it wrote.
json discovered(const Scratch& scratch, const std::string& name, const std::string& options = "") {
    const Run run = scratch.run("arcproof discover --json \"$EXAMPLES\"/discover/" + name + ".cf " + options);
    REQUIRE_MESSAGE(run.exit == 0, run.err);
    json report = json::parse(run.out);
    const std::string stem = "proofs/" + name + ".found";
    CHECK(report.at("file") == stem + ".cf");
    CHECK(report.at("certificate") == stem + ".cert");
    CHECK(scratch.run("arcproof-check " + stem + ".cert").exit == 0);
    CHECK(scratch.run("arcproof check " + stem + ".cert --against " + stem + ".cf").exit == 0);
    return report;
}

} // namespace

TEST_CASE("every example gives its known number of pieces, with a certificate" * doctest::test_suite("slow")) {
    const std::vector<std::pair<std::string, int>> counts{
        {"nearest-integer", 12}, {"nearest-even", 8}, {"nearest-odd", 12},    {"diamond", 12},     {"disk", 5},
        {"shifted-hurwitz", 10}, {"real", 7},         {"golden", 2},          {"field-d2", 30},    {"field-d3", 18},
        {"field-d11", 548},      {"square-6", 139},   {"square-10-10", 3620}, {"square-22", 21116}};
    const Scratch scratch;
    for (const auto& example : counts) {
        CAPTURE(example.first);
        const json report = discovered(scratch, example.first);
        CHECK(report.at("pieces") == example.second);
        CHECK_FALSE(report.contains("dual"));
        CHECK(report.value("building", "") == (example.second <= 200 ? "proved" : ""));
        const std::string text = scratch.read(report.at("file"));
        CHECK(has(text, ": building by W[1.." + report.at("circles").dump() + "]"));
        CHECK(has(text, ": building K[1.." + std::to_string(example.second) + "]") == (example.second <= 200));
    }
}

TEST_CASE("more than 200,000 pieces are within the default limits" * doctest::test_suite("slow")) {
    const Scratch scratch;
    const Run run =
        scratch.run_capped("echo 'digit m + n*i for m, n: nearest to 1/46' > x.cf; arcproof discover x.cf --json");
    REQUIRE_MESSAGE(run.exit == 0, run.err);
    CHECK(json::parse(run.out).at("pieces") > 200000);
}

TEST_CASE("--pieces lists more pieces than usual, shortened by a symmetry" * doctest::test_suite("slow")) {
    const Scratch scratch;
    scratch.write("square.cf", "digit m + n*i for m, n: nearest to i/4\n");
    CHECK(has(scratch.run("arcproof discover square.cf").out, "not listed"));
    CHECK(scratch.run("arcproof discover square.cf --pieces").exit == 0);
    const std::string text = scratch.read("proofs/square.found.cf");
    CHECK(has(text, ": building K[1..210]"));
    CHECK(has(text, "K[j] = -1 * conj(K[j - "));
}

TEST_CASE("thousands of pieces are listed and proved within the default limits" * doctest::test_suite("slow")) {
    const Scratch scratch;
    const json report = discovered(scratch, "square-10-10", "--pieces");
    CHECK(report.at("building") == "proved");
    CHECK(
        has(scratch.read("proofs/square-10-10.found.cf"), "\nclaim \"the pieces are building\": building K[1..3620]"));
}

TEST_CASE("the sets L_i are not looked for over pieces that are not listed") {
    const Scratch scratch;
    const Run run = scratch.run("arcproof discover \"$EXAMPLES\"/discover/field-d11.cf --dual");
    CHECK(run.exit == 0);
    CHECK(has(run.out, "not looked for; add --pieces"));
}

TEST_CASE("pieces that are too much work to prove are listed, but not claimed") {
    const Scratch scratch;
    const Run run = scratch.run(
        "cp \"$EXAMPLES\"/discover/field-d11.cf x.cf; arcproof discover x.cf --pieces --json --work 100000");
    CHECK(run.exit == 3);
    CHECK(json::parse(run.out).at("building") == "undecided");
    CHECK(has(json::parse(run.out).at("unfinished"), "work limit"));
    CHECK(has(scratch.read("proofs/x.found.cf"), "\n# claim \"the pieces are building\": building K[1..548]"));
    CHECK_FALSE(has(scratch.read("proofs/x.found.cert"), "\nclaim building "));
    CHECK(scratch.run("arcproof check proofs/x.found.cert --against proofs/x.found.cf").exit == 0);
}

TEST_CASE("--dual proves the exact sets where there are some, and claims no others" * doctest::test_suite("slow")) {
    const Scratch scratch;
    for (const std::string name : {"nearest-even", "diamond", "disk", "real", "golden", "nearest-integer"}) {
        CAPTURE(name);
        const bool exact = name != "nearest-integer";
        const json report = discovered(scratch, name, "--dual");
        CHECK(report.at("dual") == (exact ? "proved" : "not found"));
        const std::string certificate = scratch.read(report.at("certificate"));
        CHECK(has(certificate, "\nclaim bijective ") == exact);
        CHECK(has(certificate, "\nclaim trapping ") == (!exact && report.at("trapping") == true));
    }
}

TEST_CASE("results go to standard output and progress to standard error, the same for any number of threads") {
    const Scratch scratch;
    const Run run = scratch.run("arcproof discover \"$EXAMPLES\"/discover/field-d11.cf --out one --jobs 1");
    CHECK(has(run.out, "has 548 pieces"));
    CHECK(has(run.err, "closed with"));
    CHECK(scratch.run("arcproof discover \"$EXAMPLES\"/discover/field-d11.cf --out four --jobs 4").exit == 0);
    CHECK(scratch.run("diff -r one four").exit == 0);
}

TEST_CASE("names in the input are left alone") {
    const Scratch scratch;
    scratch.write("names.cf", "j = 1\nk = 1\nt = 1\nW = B(0)\nC[2] = W\nD = 2\nK[1] = B(1)\n"
                              "digit m + n*i for m, n: nearest\nclaim \"false\": W = K[1]\n");
    const Run run = scratch.run("arcproof discover names.cf && arcproof discover proofs/names.found.cf && "
                                "arcproof prove proofs/names.found.found.cf");
    CHECK_MESSAGE(run.exit == 0, run.err);
    CHECK(has(scratch.read("proofs/names.found.cf"), "building P[1..12]"));
}

TEST_CASE("circles that do not close are undecided, with their growth, and nothing is written") {
    const Scratch scratch;
    scratch.write("plane.cf", "inversion (3/5 + 4/5*i)/z\ndigit m + n*i for m, n: nearest\n");
    scratch.write("line.cf", "space line\ninversion (11/10)/z\ndigit n for n: interval(sqrt(7) - 3, sqrt(7) - 2)\n");
    for (const std::string arguments : {"plane.cf", "line.cf", "\"$EXAMPLES\"/discover/square-6.cf --max-circles 25"}) {
        CAPTURE(arguments);
        const Run run = scratch.run_capped("arcproof discover --json " + arguments);
        CHECK(run.exit == 3);
        CHECK(has(run.err, "did not close"));
        const json report = json::parse(run.out);
        CHECK(report.at("status") == "undecided");
        const std::vector<int> growth = report.at("growth");
        CHECK(growth.front() < growth.back());
        CHECK(has(run.err, std::to_string(growth[0]) + ", " + std::to_string(growth[1])));
    }
    CHECK_FALSE(std::filesystem::exists(scratch.path("proofs")));
}

TEST_CASE("a vast circle is refused at once") {
    const Scratch scratch;
    scratch.write("vast.cf", "digit m + n*i for m, n: 1/10^30 + { |Re z| <= 1/2, |Im z| <= 1/2 }\n");
    const Run run = scratch.run_capped("arcproof discover vast.cf");
    CHECK(run.exit == 3);
    CHECK(has(run.err, "work limit"));
}

TEST_CASE("discover explains a file that it cannot use") {
    const Scratch scratch;
    scratch.write("none.cf", "X = B(0)\n");
    scratch.write("gaps.cf", "digit m + n*i for m, n: B(0, 1/2)\n");
    const Run none = scratch.run("arcproof discover none.cf");
    CHECK(none.exit == 2);
    CHECK(has(none.err, "no digit rule"));
    const Run gaps = scratch.run("arcproof discover gaps.cf");
    CHECK(gaps.exit == 3);
    CHECK(has(gaps.err, "tile"));
    CHECK(scratch.run("arcproof discover missing.cf").exit == 2);
    CHECK(scratch.run("arcproof discover \"$EXAMPLES\"/discover/golden.cf --out none.cf").exit == 2);
}
