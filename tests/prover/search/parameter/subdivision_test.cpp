#include <doctest/doctest.h>

#include "prover/search/parameter/subdivision.hpp"

using namespace arcproof;

namespace {

Subdivision subdivided(const std::string& text, const Context& context = {}) {
    return subdivide_parameter(load_text("space line\n" + text), context);
}

// The ends of the parts, and between them the number of pieces, or "?".
std::string outline(const Subdivision& whole) {
    std::string text = value_text(whole.parts.front().values.from);
    for (const auto& [values, found] : whole.parts)
        text += " [" + (found ? std::to_string(found->content.last_sets().size()) : "?") + "] " + value_text(values.to);
    return text;
}

} // namespace

TEST_CASE("digit rules are covered, with the value between two parts") {
    const Subdivision whole = subdivided("parameter b in interval(2/5, 3/5)\ndigit n for n: interval(b - 1, b)\n");
    CHECK(outline(whole) == "2/5 [3] 1/2 [3] 3/5");
    REQUIRE(whole.junctions.size() == 1);
    REQUIRE(whole.junctions[0].found.has_value());
    CHECK(whole.junctions[0].found->text.find("\nb = 1/2\n") != std::string::npos);
}

TEST_CASE("the sets L_i may move with the parameter") {
    const Subdivision whole =
        subdivided("parameter t in interval(1, 3)\ndomain interval(0, t)\nbranch t^2/z - n*t for n\n");
    REQUIRE(outline(whole) == "1 [1] 3");
    CHECK(whole.parts[0].found->text.find("L[1] = interval(inf, -t)\n") != std::string::npos);
}

TEST_CASE("a formula may end on either side although no piece vanishes") {
    const Subdivision whole = subdivided("parameter t in interval(0, 1)\ndomain interval(0, 1)\n"
                                         "branch 1/z - n for n on { z > t - 3/4, z > 1/4 - t }\n");
    CHECK(outline(whole) == "0 [?] 1/4 [1] 3/4 [?] 1");
    CHECK(whole.junctions.empty());
    CHECK(whole.last_failure.text.find("not a map") != std::string::npos);
}

TEST_CASE("the search stops at the limits") {
    const std::string text = "parameter a in interval(1/2, 1)\ndomain interval(a - 1, a)\nbranch 1/|z| - n for n\n";
    CHECK(outline(subdivided(text, {.work = 250'000})) == "1/2 [?] (-1 + sqrt(5))/2 [2] 1");
    const Subdivision late = subdivided(text, {.deadline = std::chrono::steady_clock::now()});
    CHECK(outline(late) == "1/2 [?] 1");
    CHECK(late.stopped.value().stop == Stop::Time);
}

TEST_CASE("the natural extension at one value is given as shapes") {
    const Document nakada =
        load_text("space line\nparameter a in interval(1/2, 1)\ndomain interval(a - 1, a)\nbranch 1/|z| - n for n\n");
    const ProvedTheorem found = extension_at(nakada, Real(3, 4), {});
    const NamedSets& pieces = found.content.last_sets(1);
    REQUIRE(pieces.size() == 2);
    CHECK(pieces.sets[0].text() == "interval(-1/4, 1/3)");
    CHECK(found.content.last_sets().sets[0].shape.contains(Complex(-3)) == true);
    CHECK(found.content.last_sets().sets[0].shape.contains(Complex(Real(-3, 2))) == false);
    CHECK(found.document.statement.claims.at(0).kind == Claim::Kind::Bijective);
    CHECK(found.document.numbers.count("a") == 1);
}
