#include <cmath>
#include <numbers>

#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include "tests/support.hpp"

namespace {

bool mentions(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

} // namespace

TEST_CASE("discover covers Nakada's maps in three parts, and each certificate states its file") {
    const support::Scratch scratch;
    const support::Run run = scratch.run("arcproof discover $EXAMPLES/families/nakada.cf --dual --json");
    REQUIRE(run.exit == 0);
    const nlohmann::json report = nlohmann::json::parse(run.out);
    const std::vector<std::string> ends{"-1 + sqrt(2)", "1/2", "(-1 + sqrt(5))/2", "1"};
    REQUIRE(report["intervals"].size() == 3);
    REQUIRE(report["points"].size() == 2);
    for (std::size_t k = 0; k < 3; ++k) {
        CHECK(report["intervals"][k]["from"] == ends[k]);
        CHECK(report["intervals"][k]["to"] == ends[k + 1]);
    }
    for (const char* list : {"intervals", "points"}) {
        for (const nlohmann::json& part : report[list]) {
            CHECK(part["dual"] == "proved");
            const std::string certificate = part["certificate"];
            CHECK(scratch.run("arcproof check " + certificate + " --against " + std::string(part["file"])).exit == 0);
        }
    }
}

TEST_CASE("discover says what a free parameter needs, and when it has found nothing") {
    const support::Scratch scratch;
    scratch.write("gap.cf",
                  "space line\nparameter t in interval(1/4, 1/2)\ndomain interval(0, t)\nbranch 1/z - n for n\n");
    const support::Run plain = scratch.run("arcproof discover gap.cf");
    CHECK(plain.exit == 2);
    CHECK(mentions(plain.err, "--set t=1/3"));
    const support::Run dual = scratch.run("arcproof discover gap.cf --dual --json");
    CHECK(dual.exit == 3);
    const nlohmann::json report = nlohmann::json::parse(dual.out);
    CHECK(report["status"] == "undecided");
    CHECK(report["intervals"] == nlohmann::json::parse(R"([{"from": "1/4", "to": "1/2", "dual": "not found"}])"));
}

TEST_CASE("derive writes the sets out, as claims that hold and as a theorem") {
    const support::Scratch scratch;
    REQUIRE(scratch.run("arcproof derive $EXAMPLES/families/nakada-large.cf >out.cf && arcproof prove out.cf").exit ==
            0);
    CHECK(mentions(scratch.read("out.cf"), ": L[1] = interval(inf, -2)\n"));
    const std::string latex = scratch.run("arcproof derive $EXAMPLES/families/nakada-large.cf --latex").out;
    CHECK(mentions(latex, R"(Let $\frac{-1 + \sqrt{5}}{2} < \alpha < 1$.)"));
    CHECK(mentions(latex, R"(z \mapsto 1/|z| - n \quad (n \in \mathbb{Z}))"));
    CHECK(mentions(latex, R"(\left[\alpha - 1, \frac{1 - \alpha}{\alpha}\right] \times \left[0, \frac{1}{2}\right])"));
}

TEST_CASE("a set that changes its form keeps its name, and the theorem defines it") {
    const support::Scratch scratch;
    scratch.write("cut.cf",
                  "space line\nparameter t in interval(0, 1)\nunused = 7\ndigit n for n: interval(0, 1)\n"
                  "inversion 1/z\nA = { z < t } or { z < 1/2 }\nK[1] = fundamental and A\nK[2] = fundamental minus A\n"
                  "L[j] = interval(inf, -1) for j in 1..2\nclaim \"c\": bijective K[1..2], L[1..2]\n");
    const support::Run run = scratch.run("arcproof derive cut.cf --latex");
    REQUIRE(run.exit == 0);
    CHECK(mentions(run.out, R"(K_{1} \times \left(-\infty, -1\right])"));
    CHECK(mentions(run.out, "\nA = "));
    CHECK_FALSE(mentions(run.out, "unused"));
}

TEST_CASE("derive prints no theorem from a claim that is false or missing") {
    const support::Scratch scratch;
    for (const std::string name : {"too-wide", "nakada"}) {
        const support::Run run = scratch.run("arcproof derive $EXAMPLES/families/" + name + ".cf --latex");
        CHECK(run.exit == 2);
        CHECK(run.out.empty());
    }
}

TEST_CASE("draw shows some domains, Nakada's entropy, and a refutation at its value") {
    const support::Scratch scratch;
    REQUIRE(scratch.run("arcproof draw $EXAMPLES/families/nakada-large.cf").exit == 0);
    CHECK(mentions(scratch.read("figures/nakada-large-rectangles.svg"), "K[2] × L[2]"));
    CHECK(mentions(scratch.read("figures/nakada-large-claim-3.svg"), "For α = "));
    const std::string plot = scratch.read("figures/nakada-large-entropy.svg");
    CHECK(mentions(plot, "Computed at 36 sample values"));
    const std::size_t note = plot.find("α = ");
    REQUIRE(note != std::string::npos);
    const double value =
        std::stod(plot.substr(plot.find("= ", note) + 2)) / std::stod(plot.substr(plot.find('/', note) + 1));
    const double entropy = std::stod(plot.substr(plot.find(':', note) + 1));
    CHECK(std::abs(entropy - std::numbers::pi * std::numbers::pi / 6 / std::log(1 + value)) < 1e-4);
}
