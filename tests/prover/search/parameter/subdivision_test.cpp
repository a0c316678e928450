#include <doctest/doctest.h>

#include "prover/search/parameter/cover.hpp"

using namespace arcproof;
using namespace arcproof::families;

namespace {

ParameterCover cover_of(const std::string& text, const Context& context = {}) {
    return cover_parameter(load_text("space line\n" + text), {context});
}

// The ends of the parts, and between them the number of pieces, or "?".
std::string outline(const ParameterCover& cover) {
    std::string text = value_text(cover.parts.front().values.from);
    for (const auto& [values, found] : cover.parts)
        text += " [" + (found ? std::to_string(found->pieces) : "?") + "] " + value_text(values.to);
    return text;
}

} // namespace

TEST_CASE("digit rules are covered, with the value between two parts") {
    const ParameterCover cover = cover_of("parameter b in interval(2/5, 3/5)\ndigit n for n: interval(b - 1, b)\n");
    CHECK(outline(cover) == "2/5 [3] 1/2 [3] 3/5");
    REQUIRE(cover.junctions.size() == 1);
    REQUIRE(cover.junctions[0].found.has_value());
    CHECK(cover.junctions[0].found->theorem.text.find("\nb = 1/2\n") != std::string::npos);
}

TEST_CASE("the sets L_i may move with the parameter") {
    const ParameterCover cover =
        cover_of("parameter t in interval(1, 3)\ndomain interval(0, t)\nbranch t^2/z - n*t for n\n");
    REQUIRE(outline(cover) == "1 [1] 3");
    CHECK(cover.parts[0].found->theorem.text.find("L[1] = interval(inf, -t)\n") != std::string::npos);
}

TEST_CASE("a formula may end on either side although no piece vanishes") {
    const ParameterCover cover = cover_of("parameter t in interval(0, 1)\ndomain interval(0, 1)\n"
                                          "branch 1/z - n for n on { z > t - 3/4, z > 1/4 - t }\n");
    CHECK(outline(cover) == "0 [?] 1/4 [1] 3/4 [?] 1");
    CHECK(cover.junctions.empty());
    CHECK(cover.last_failure.find("not a map") != std::string::npos);
}

TEST_CASE("the search stops at the limits") {
    const std::string text = "parameter a in interval(1/2, 1)\ndomain interval(a - 1, a)\nbranch 1/|z| - n for n\n";
    CHECK(outline(cover_of(text, {.work = 250'000})) == "1/2 [?] (-1 + sqrt(5))/2 [2] 1");
    const ParameterCover late = cover_of(text, {.deadline = std::chrono::steady_clock::now()});
    CHECK(outline(late) == "1/2 [?] 1");
    CHECK(late.timed_out);
}
