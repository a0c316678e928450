#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include "tests/support.hpp"

namespace {

std::string discover(const std::string& name, const std::string& folder = "discover") {
    return "arcproof discover \"$EXAMPLES\"/" + folder + "/" + name + ".cf --dual --json";
}

// The "dual" field, once the checker has accepted the certificate for the file that was found.
std::string dual_field(const support::Scratch& scratch, const std::string& name,
                       const std::string& folder = "discover") {
    const auto run = scratch.run(discover(name, folder) + " --out .");
    REQUIRE(run.exit == 0);
    const auto json = nlohmann::json::parse(run.out);
    const std::string certificate = support::quoted(json.at("certificate"));
    CHECK(scratch.run("arcproof-check " + certificate).exit == 0);
    CHECK(scratch.run("arcproof check " + certificate + " --against " + name + ".found.cf").exit == 0);
    return json.at("dual");
}

bool claims_bijective(const std::string& text) { return text.find(": bijective K[") != std::string::npos; }

std::string fault(const std::string& name) { return support::read_file(ARCPROOF_SOURCE_DIR "/tests/faults/" + name); }

// Leaves map.found.cf in the folder.
void check_exact_sets(const support::Scratch& scratch, const std::string& map) {
    scratch.write("map.cf", map);
    const support::Run run = scratch.run("arcproof discover map.cf --dual --json --out .");
    REQUIRE_MESSAGE(run.exit == 0, run.out, run.err);
    CHECK(nlohmann::json::parse(run.out).at("dual") == "proved");
    CHECK(claims_bijective(scratch.read("map.found.cf")));
}

} // namespace

TEST_CASE("--dual recovers and proves the sets L_i from the digit rule alone") {
    for (const std::string name : {"nearest-even", "diamond", "disk", "real", "golden"}) {
        INFO(name);
        const support::Scratch scratch;
        CHECK(dual_field(scratch, name) == "proved");
        CHECK(claims_bijective(scratch.read(name + ".found.cf")));
    }
}

TEST_CASE("--dual proves a natural extension of the classical maps from their branches alone") {
    for (const std::string name : {"gauss", "folded-nearest", "nakada", "rosen-5", "rosen-7", "farey", "two-digits",
                                   "slow", "flipped", "unbounded-dual"}) {
        INFO(name);
        CHECK(dual_field(support::Scratch(), name, "literature") == "proved");
    }
}

TEST_CASE("--dual says not found for the fractal cases" * doctest::test_suite("slow")) {
    for (const std::string name : {"nearest-integer", "nearest-odd", "shifted-hurwitz"}) {
        INFO(name);
        const support::Scratch scratch;
        CHECK(dual_field(scratch, name) == "not found");
        CHECK_FALSE(claims_bijective(scratch.read(name + ".found.cf")));
    }
}

TEST_CASE("--dual gives the same files for any number of threads") {
    const std::string command = discover("diamond");
    CHECK(support::Scratch()
              .run(command + " --jobs 1 --out one && " + command + " --jobs 4 --out four && diff -r one four")
              .exit == 0);
}

TEST_CASE("--dual finds sets that hold only one part of a face of their own circles") {
    const support::Scratch scratch;
    check_exact_sets(scratch, fault("dual-apollonian.cf"));
    const support::Run run = scratch.run("arcproof measure map.found.cf --only 'natural*' --digits 4");
    CHECK_MESSAGE(run.out.find("[19.7392, 19.7393]") != std::string::npos, run.out); // 2π²
}

TEST_CASE("--dual keeps the sets of a Bowen-Series map of genus 2" * doctest::test_suite("slow")) {
    check_exact_sets(support::Scratch(), fault("dual-genus-2.cf"));
}

TEST_CASE("--dual finds the sets of a map that has been moved and magnified") {
    // The super-Apollonian map, conjugated by z ↦ 30z + 7/3: each branch is the reflection in a line or a circle.
    check_exact_sets(support::Scratch(), R"(
        o = 7/3
        c[1] = o + 15i   c[2] = o + 30 + 15i   c[3] = o + 15   c[4] = o + 15 + 30i
        R = { 0 < Im z < 30 } minus B(c[1], 15) minus B(c[2], 15)
        domain all
        branch conj(z) on { Im z < 0 }
        branch conj(z) + 60i on { Im z > 30 }
        branch 2*o - conj(z) on R and { Re z < o }
        branch 2*o + 60 - conj(z) on R and { Re z > o + 30 }
        branch c[k] + 225/conj(z - c[k]) for k if 1 <= k <= 2 on B(c[k], 15)
        branch c[k] + 225/conj(z - c[k]) for k if 3 <= k <= 4 on R and B(c[k], 15)
    )");
}
