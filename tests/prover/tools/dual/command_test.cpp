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
