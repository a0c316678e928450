// The public interface, through the shared library and its one header.
#include <arcproof/arcproof.hpp>

#include <cmath>
#include <future>

#include <doctest/doctest.h>

#include "tests/support.hpp"

namespace api = arcproof::api;

namespace {

constexpr std::string_view disks = R"(
claim "small in large": B(0) subset B(0, 2)
claim "all in large" expect refuted: B(n) subset B(0, 2) for n if 0 <= n <= 2
)";

api::Problem diamond() { return api::load(support::example("paper/diamond.cf")); }

} // namespace

TEST_CASE("prove gives a verdict for each claim, and a witness for a false one") {
    const api::Problem problem = api::load_text(disks);
    CHECK(problem.claim_names() == std::vector<std::string>{"small in large", "all in large"});
    const api::ProveResult result = api::prove(problem);
    REQUIRE(result.claims.size() == 2);
    CHECK(result.as_expected());
    CHECK(api::to_string(result.claims[0].verdict) == "proved");
    CHECK(!result.claims[0].witness);

    const api::Outcome& refuted = result.claims[1];
    CHECK(refuted.name == "all in large");
    CHECK(api::to_string(refuted.verdict) == "refuted");
    REQUIRE(refuted.witness);
    CHECK(refuted.witness->cause == "only left");
    CHECK(refuted.witness->variables.at("n") == "2");
    CHECK(refuted.witness->w.empty());
    const std::string about_witness = "claim \"outside\": disjoint B(" + refuted.witness->z + ", 1/10^9), B(0, 2)";
    CHECK(api::prove(api::load_text(about_witness)).as_expected());
}

TEST_CASE("a false claim, or no claim at all, is not as expected") {
    CHECK(!api::prove(api::load_text("claim \"false\": B(0) = B(1)")).as_expected());
    const api::ProveResult nothing = api::prove(api::load_text("X = B(0)"));
    CHECK(!nothing.as_expected());
    CHECK(nothing.certificate.empty());
}

TEST_CASE("the library writes the program's certificate, from any number of threads") {
    const support::Scratch scratch;
    REQUIRE(scratch.run("arcproof prove \"$EXAMPLES/paper/diamond.cf\"").exit == 0);
    const api::Problem problem = diamond();
    auto beside = std::async(std::launch::async, [&] { return api::prove(problem, {.jobs = 1}); });
    CHECK(api::prove(problem, {.jobs = 64}).certificate == scratch.read("proofs/diamond.cert"));
    CHECK(beside.get().certificate == scratch.read("proofs/diamond.cert"));
    CHECK(scratch.run("arcproof --version").out == "arcproof " + api::version() + "\n");
}

TEST_CASE("check accepts a whole certificate only, and ties it to its source") {
    const api::Problem problem = api::load_text(disks);
    const std::string certificate = api::prove(problem).certificate;
    const api::CheckResult accepted = api::check(certificate, problem);
    CHECK(accepted.valid);
    REQUIRE(accepted.claims.size() == 2);
    CHECK(accepted.claims[0].name == "small in large");
    CHECK(accepted.claims[0].verdict == api::Verdict::Proved);
    CHECK(accepted.claims[1].verdict == api::Verdict::Refuted);

    std::string changed(disks);
    changed.replace(changed.find("B(0, 2)"), 7, "B(0, 3)");
    for (const api::CheckResult& rejected : {api::check(certificate.substr(0, certificate.size() - 4)), api::check(""),
                                             api::check(certificate, api::load_text(changed))}) {
        CHECK(!rejected.valid);
        CHECK(!rejected.over_limit);
        CHECK(!rejected.error.empty());
        CHECK(rejected.claims.empty());
    }
}

TEST_CASE("a limit leaves claims undecided, with the reason") {
    for (const api::Options& options : {api::Options{.work = 1}, api::Options{.timeout = 1e-9}}) {
        const api::ProveResult result = api::prove(diamond(), options);
        CHECK(!result.as_expected());
        CHECK(result.claims.back().verdict == api::Verdict::Undecided);
        CHECK(result.claims.back().reason.find("limit") != std::string::npos);
    }
    const api::CheckResult stopped = api::check(api::prove(diamond()).certificate, {.timeout = 1e-9});
    CHECK(!stopped.valid);
    CHECK(stopped.over_limit);
}

TEST_CASE("bad input and bad options throw") {
    CHECK_THROWS_WITH_AS(api::load_text("\nX = Y", "mine.cf"), doctest::Contains("mine.cf:2:5"), api::InputError);
    CHECK_THROWS_AS(api::load(support::example("no-such-file.cf")), api::InputError);
    const api::Problem problem = api::load_text(disks);
    for (const api::Options& options : {api::Options{.timeout = -1}, api::Options{.timeout = std::nan("")},
                                        api::Options{.work = -1}, api::Options{.jobs = -1}}) {
        CHECK_THROWS_AS(api::prove(problem, options), std::invalid_argument);
    }
}

TEST_CASE("a witness gives the value of the parameter, and a setting fixes it") {
    const std::string text = "space line parameter t in interval(0, 1) claim \"c\": interval(0, t) subset B(0, 0.9)";
    const api::Outcome outcome = api::prove(api::load_text(text)).claims.at(0);
    REQUIRE(outcome.witness);
    const api::Settings at_witness{{"t", outcome.witness->variables.at("t")}};
    CHECK(api::prove(api::load_text(text, "t.cf", at_witness)).claims.at(0).verdict == api::Verdict::Refuted);
    CHECK(api::prove(api::load_text(text, "t.cf", {{"t", "1/2"}})).as_expected());
    CHECK_THROWS_AS(api::load(support::example("families/a-b.cf"), {{"b", "1"}}), api::InputError);
}
