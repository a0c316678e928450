// Edges, recurrent classes and periods of maps that are small enough to be worked out by hand.
#include "prover/dynamics/transition_graph.hpp"

#include <doctest/doctest.h>

#include "prover/dynamics/system.hpp"
#include "prover/language/print/label.hpp"

using namespace arcproof;

namespace {

TransitionGraph graph_of_text(const std::string& text) {
    System system(load_text(text));
    return {system.map(), system.shapes(numbered(system.statement(), "K").regions), {}};
}

const std::string unit_intervals = "space line\ndomain interval(0, 4)\nK[1] = interval(0, 1)\nK[2] = interval(1, 2)\n"
                                   "K[3] = interval(2, 3)\nK[4] = interval(3, 4)\n";

using Classes = std::vector<std::pair<PieceSet, std::size_t>>;

// `targets[k]` is the set of the pieces onto which the doubling branches take K[k + 1].
Classes classes_for(const std::vector<std::string>& targets) {
    std::string text = unit_intervals;
    for (std::size_t k = 0; k < targets.size(); ++k)
        text += "branch 2*z - n for n on K[" + std::to_string(k + 1) + "] into " + targets[k] + "\n";
    const TransitionGraph graph = graph_of_text(text);
    Classes out;
    for (const auto& [pieces, period] : graph.recurrent_classes()) out.emplace_back(pieces, period);
    return out;
}

} // namespace

TEST_CASE("the edges of the Gauss map hold all its digits") {
    const TransitionGraph graph = graph_of_text("space line\ndomain interval(0, 1)\nbranch 1/z - n for n\n"
                                                "K[1] = interval(0, 1/3)\nK[2] = interval(1/3, 1)");
    for (const std::size_t source : {0, 1}) {
        REQUIRE(graph.edges_from(source).size() == 1);
        const Transition& edge = graph.edges_from(source)[0];
        CHECK(edge == Overlap{{0, 1}});
        for (const std::int64_t n : {-1, 0, 1, 2, 3, 4, 1'000'000'000})
            CHECK(holds(edge.digits, {n, 0}) == (source == 0 ? n >= 3 : n == 1 || n == 2));
    }
}

TEST_CASE("an edge tells the pieces that it covers from those that it cuts, on the line and in the plane") {
    const std::string line = "space line\ndomain interval(0, 1)\nbranch z/2 + 1/2\n"
                             "K[1] = interval(0, 3/5)\nK[2] = interval(3/5, 7/10)\nK[3] = interval(7/10, 1)";
    const std::string plane = "domain B(0)\nbranch z/2\nK[1] = { |z| < 1, |z| > 1/4 }\n"
                              "K[2] = { |z| < 1/4, |z| > 1/5 }\nK[3] = { |z| < 1/5 }";
    const TransitionGraph on_line = graph_of_text(line);
    CHECK(on_line.edges_from(0).at(0) == Overlap{{1}, {0, 2}, true});
    CHECK(on_line.edges_from(1).at(0) == Overlap{{}, {2}, true});
    const TransitionGraph in_plane = graph_of_text(plane);
    CHECK(in_plane.edges_from(0).at(0) == Overlap{{1}, {0, 2}, true});
    CHECK(in_plane.edges_from(2).at(0) == Overlap{{}, {2}, true});
    for (const TransitionGraph* graph : {&on_line, &in_plane}) {
        REQUIRE(graph->recurrent_classes().size() == 1);
        CHECK(graph->recurrent_classes()[0].pieces == PieceSet{2});
    }
}

TEST_CASE("recurrent classes leave out the transient pieces, and have their periods") {
    CHECK(classes_for({"K[2]", "K[3]", "K[4]", "K[1]"}) == Classes{{{0, 1, 2, 3}, 4}});
    CHECK(classes_for({"K[2]", "K[3]", "K[4]", "K[2]"}) == Classes{{{1, 2, 3}, 3}});
    CHECK(classes_for({"K[1]", "K[4]", "K[1]", "K[2]"}) == Classes{{{0}, 1}, {{1, 3}, 2}});
    CHECK(classes_for({"K[4]", "K[1]", "K[3]", "K[4]"}) == Classes{{{2}, 1}, {{3}, 1}});
    // Cycles of the lengths 2 and 4, and then 2 and 3.
    const std::string fork = "(interval(0, 1/2) or interval(5/2, 3))";
    CHECK(classes_for({"K[2]", fork, "K[4]", "K[1]"}) == Classes{{{0, 1, 2, 3}, 2}});
    CHECK(classes_for({"K[2]", fork, "K[1]", "K[1]"}) == Classes{{{0, 1, 2}, 1}});
}

TEST_CASE("a partition with an empty piece has no graph") {
    CHECK_THROWS_AS(
        graph_of_text("space line\ndomain interval(0, 1)\nbranch 1 - z\nK[1] = interval(0, 1)\nK[2] = empty"),
        Undecided);
}
