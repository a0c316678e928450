// discover and survey on maps that are given by a domain and branches.
#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include "prover/search/discover.hpp"
#include "prover/search/partition/refinement.hpp"
#include "tests/support.hpp"

using namespace arcproof;

namespace {

bool mentions(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

} // namespace

TEST_CASE("the maps from the literature get their partitions, proved") {
    const std::vector<std::pair<std::string, std::size_t>> counts{
        {"schmidt", 2}, {"folded-hurwitz", 7}, {"gauss", 1},      {"folded-nearest", 1}, {"nakada", 2}, {"rosen-5", 4},
        {"rosen-7", 6}, {"farey", 1},          {"two-digits", 1}, {"slow", 4},           {"flipped", 8}};
    const std::string circles = "the circles cut out a building partition";
    const std::string points = "the end points cut out a building partition";
    for (const auto& example : counts) {
        CAPTURE(example.first);
        const Document document = load_file(support::example("literature/" + example.first + ".cf"));
        const Discovery found = discover(document);
        CHECK(found.pieces == example.second);
        System system(document.statement);
        CHECK(refine_until_stable(system, 20).size() == example.second);
        CHECK(found.theorem.claims == std::vector<std::string>{"the branches form a map",
                                                               found.space.line ? points : circles,
                                                               "the pieces are building"});
    }
}

TEST_CASE("∞ is no end point if the domain only passes through it") {
    // The doubling map, in a chart that sends a point with an infinite orbit to ∞.
    const Discovery found = discover(load_text("space line\nt = sqrt(2) - 1\ndomain interval(1/(1 - t), -1/t)\n"
                                               "branch z/(2 + t*z)\nbranch z/(2 + (t - 1)*z)\n"));
    CHECK(found.circles == 2);
    CHECK(found.pieces == 1);
    CHECK(found.building == Discovery::Building::Proved);
}

TEST_CASE("a partition is found even if the whole circles of its edges never close") {
    // The edge of the half-disk runs on through the disk, which is turned by an irrational angle.
    const Document document = load_text("domain (B(0) and { Im z >= 0 }) or B(5)\nbranch z on B(0)\n"
                                        "branch 5 + (3 + 4*i)/5*(z - 5) on B(5)\n");
    const Discovery found = discover(document, {.search = {.max_circles = 20}});
    CHECK(found.growth.back() > 20);
    CHECK(found.circles == 3);
    CHECK(found.pieces == 2);
    CHECK(found.theorem.claims.back() == "the pieces are building");
    CHECK_THROWS_AS(discover(document, {.search = {.max_circles = 2}}), NotClosed);
}

TEST_CASE("with no finite partition, --dual still finds a natural extension on the line") {
    // Nakada's map at a cubic irrational.
    const Document document = load_text(
        "space line\nalpha = root(z^3 + z - 1, 0, 1)\ndomain interval(alpha - 1, alpha)\nbranch 1/|z| - n for n\n");
    DiscoverOptions options{.search = {.max_circles = 20}};
    CHECK_THROWS_AS(discover(document, options), NotClosed);
    options.dual = true;
    const Discovery found = discover(document, options);
    CHECK(found.building == Discovery::Building::NotFound);
    CHECK(found.dual == Discovery::Dual::Bijective);
    CHECK(found.pieces == 2);
    CHECK(found.theorem.claims.back() == "natural extension");
}

TEST_CASE("branches that are no map are reported with a witness") {
    const support::Scratch scratch;
    const support::Run run = scratch.run("arcproof discover \"$EXAMPLES\"/literature/overlap.cf");
    CHECK(run.exit == 3);
    CHECK(mentions(run.err, "z = "));

    scratch.write("fold.cf", "# A fold.\n\nspace line\nc = 1\ndomain interval(0, c)\nbranch |1/z - n| for n\n");
    const support::Run survey = scratch.run("arcproof survey fold.cf --values c=1/2,2/3");
    CHECK(survey.exit == 0);
    CHECK(mentions(survey.out, "proved: 1 piece\n"));
    const nlohmann::json record = nlohmann::json::parse(scratch.read("proofs/fold-c=2_3.json"));
    CHECK(record.at("status") == "no map");
    CHECK(mentions(record.at("reason"), "z = "));
    CHECK(mentions(record.at("reason"), "line 6"));
    CHECK(scratch.run("for f in proofs/*.cf; do arcproof check ${f%.cf}.cert --against $f || exit; done").exit == 0);
}

TEST_CASE("the found file keeps clear of names that are also words of the language") {
    const Discovery found = discover(load_text("space line\nlam = 2*cos(pi/7)\nmap = 1\nroot = 2\nW = 3\nK[2] = all\n"
                                               "domain interval(-lam/2, lam/2)\nbranch 1/|z| - n*lam for n\n"));
    CHECK(mentions(found.theorem.text, "building by C[1.."));
    CHECK(mentions(found.theorem.text, "building P[1..6]"));
}
