#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include "tests/support.hpp"

namespace {

// It has a natural extension of the mass log((1 + √5)/2), but none of finitely many rectangles is known.
const std::string nakada_two_fifths = "space line\ndomain interval(-3/5, 2/5)\nbranch 1/|z| - n for n\n";

std::string refine(int rounds) { return "arcproof discover map.cf --dual --json --refine " + std::to_string(rounds); }

// The upper bound of the mass of the region, once the checker has accepted the certificate for the file that was found.
double refined_mass(const std::string& map, int rounds) {
    const support::Scratch scratch;
    scratch.write("map.cf", map);
    const support::Run found = scratch.run(refine(rounds));
    REQUIRE_MESSAGE(found.exit == 0, found.out, found.err);
    CHECK(nlohmann::json::parse(found.out).at("rounds") == rounds);
    CHECK(scratch.run("arcproof check proofs/map.found.cert --against proofs/map.found.cf").exit == 0);
    const support::Run run = scratch.run("arcproof measure proofs/map.found.cf --only 'trapping*' --digits 5 --json");
    REQUIRE_MESSAGE(run.exit == 0, run.err);
    return std::stod(nlohmann::json::parse(run.out).at("traps").at(0).at("mass").at("upper").get<std::string>());
}

std::string example_map(const std::string& name) { return support::read_file(support::example(name + ".cf")); }

} // namespace

TEST_CASE("on the line, the mass of the trapping region falls towards that of the natural extension") {
    const double first = refined_mass(nakada_two_fifths, 1), third = refined_mass(nakada_two_fifths, 3);
    CHECK(first > third);
    CHECK(third > 0.481211);
    CHECK(third < 0.482);
}

TEST_CASE("two rounds bring the mass for the nearest integers below 0.96") {
    const double mass = refined_mass(example_map("discover/nearest-integer"), 2);
    CHECK(mass < 0.96);
    CHECK(mass > 0.877465);
}

TEST_CASE("a map with two families is tightened, in the same way on any number of threads") {
    const support::Scratch scratch;
    scratch.write("map.cf", example_map("literature/folded-hurwitz"));
    const support::Run run = scratch.run(refine(1) + " -j 1 --out a && " + refine(1) + " -j 4 --out b && diff -r a b");
    CHECK_MESSAGE(run.exit == 0, run.out, run.err);
    CHECK(scratch.read("a/map.found.cf").find("Rounds of tightening: 1.") != std::string::npos);
}

TEST_CASE("a region that touches its pieces gets a finite mass" * doctest::test_suite("slow")) {
    CHECK(refined_mass(example_map("discover/shifted-hurwitz"), 1) < 3);
}

TEST_CASE("a limit leaves the tightest region that was proved") {
    const support::Scratch scratch;
    scratch.write("map.cf", "space line\ninversion 1/z\ndigit n for n: interval(-1/3, 2/3)\n");
    const support::Run run = scratch.run_capped(refine(1000) + " --work 100000");
    CHECK(run.exit == 3);
    const auto report = nlohmann::json::parse(run.out);
    CHECK(report.at("rounds") > 0);
    CHECK(report.at("unfinished").get<std::string>().find("--work") != std::string::npos);
    CHECK(scratch.run("arcproof check proofs/map.found.cert --against proofs/map.found.cf").exit == 0);
}

TEST_CASE("--refine needs --dual, and leaves exact sets as they are") {
    const support::Scratch scratch;
    scratch.write("map.cf", example_map("discover/golden"));
    const support::Run alone = scratch.run("arcproof discover map.cf --refine 1");
    CHECK(alone.exit == 2);
    CHECK(alone.err.find("add --dual") != std::string::npos);
    CHECK(scratch.run(refine(-1)).exit == 2);
    CHECK(scratch.run(refine(0) + " --out a && " + refine(2) + " --out b && diff -r a b").exit == 0);
}

TEST_CASE("a region is tightened even if all its gaps lie far out") {
    const std::string map = support::read_file(ARCPROOF_SOURCE_DIR "/tests/faults/refine-stalls.cf");
    const double first = refined_mass(map, 1), second = refined_mass(map, 2);
    CHECK(first < 0.82);
    CHECK(second < 0.78);
    CHECK(second > 0.589);
    CHECK(refined_mass("space line\ndomain interval(-1/50, 49/50)\nbranch 1/z - n for n\n", 1) < 0.712);
}
