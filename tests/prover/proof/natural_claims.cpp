// Claims that the front end or the prover has to restate before they can be decided.
#include "prover/proof/mismatch.hpp"
#include "tests/prover/proof/decided.hpp"

using support::check_cases;

TEST_CASE("conditions on the modulus, and unions of images") {
    check_cases(support::hurwitz,
                {
                    {"G(cylinder(m + n*i)) = Q for m, n if |m + n*i| >= 3", "proved"},
                    {"G(cylinder(m + n*i)) = Q for m, n if |m + n*i| >= sqrt(5)", "only right"},
                    {"union(G(cylinder(m + n*i)) for m, n) = fundamental", "proved"},
                    {"union(G(cylinder(n) and K[1]) or G(cylinder(n*i) and K[4]) for n) subset B(0, 1/2)", "only left"},
                    {"union(B(n, 1/2) for m, n if m >= 0) subset { |Im z| <= 1 }", "proved"},
                });
}

TEST_CASE("cylinders of branches with variables") {
    check_cases("space line domain interval(-1/2, 1/2) branch 1/|z| - n for n",
                {
                    {"G(cylinder(1/z - n)) = fundamental for n if n >= 3", "proved"},
                    {"G(cylinder(n) and { z < 0 }) = fundamental for n if n >= 2", "only right", "For n = 2"},
                    {"union(cylinder(1/|z| - n) for n if n >= 3) = interval(-2/5, 2/5)", "proved"},
                    {"union(G(cylinder(n)) for n if n <= 2) = interval(0, 1/2)", "proved"},
                    {"cylinder(1/z - n) subset interval(0, 1/5) for n if n >= 6", "proved"},
                });
}

TEST_CASE("a claim about infinite unions is decided for each of a few values") {
    const std::string ray = "union(B(k + j, 1/3) for j if j >= 0)";
    const std::string values = " for k if -1 <= k <= 0";
    const std::string disks = "U = union(B(j, 1/3) for j if j >= 0)";
    const arcproof::Outcome refuted = support::decided("", ray + " subset { Re z > -1 }" + values);
    CHECK(refuted.witness.value().variables == std::vector<arcproof::Real>{-1});
    check_cases(disks, {
                           {"k + U = (k + 1 + U) or B(k, 1/3) for k if -1 <= k <= 0", "proved"},
                           {"k + U = U for k if 0 <= k <= 1", "only right", "For k = 1"},
                           {"disjoint k/2 + U, { Re z < -1 } for k if -2 <= k <= 0", "in both", "For k = -2"},
                       });

    const auto statement = [&](const std::string& bound) {
        return arcproof::load_text("claim \"c\": " + ray + " subset { Re z > " + bound + " }" + values).statement;
    };
    const arcproof::checker::Report report = arcproof::checker::check(arcproof::prove(statement("-2")).certificate);
    CHECK(report.verdicts.at(0).proved);
    CHECK(arcproof::mismatch(report, statement("-2")).empty());
    CHECK_FALSE(arcproof::mismatch(report, statement("-1")).empty());
}

TEST_CASE("a long range is decided value by value") {
    check_cases("", {
                        {"B(0, n) subset B(0, 2700) for n if 1 <= n <= 2700", "proved"},
                        {"B(0, n) subset B(0, 299) for n if 1 <= n <= 300", "only left", "For n = 300"},
                    });
}
