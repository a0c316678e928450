#include "prover/search/partition/partition.hpp"

#include <set>

#include <doctest/doctest.h>

#include "prover/language/print/shape_text.hpp"
#include "prover/proof/prove.hpp"
#include "prover/search/discover.hpp"
#include "prover/search/partition/refinement.hpp"
#include "tests/support.hpp"

using namespace arcproof;

namespace {

// For each of the first shapes, the position of the one that equals it among the second.
std::vector<std::size_t> matching(const std::vector<Shape>& first, const std::vector<Shape>& second, Decider& decider) {
    REQUIRE(first.size() == second.size());
    std::vector<std::size_t> places;
    for (const Shape& shape : first) {
        const auto place =
            std::ranges::find_if(second, [&](const Shape& other) { return decider.equal(shape, other); });
        REQUIRE(place != second.end());
        places.push_back(place - second.begin());
    }
    REQUIRE(std::set(places.begin(), places.end()).size() == places.size());
    return places;
}

// NAME[1], NAME[2], ...
std::vector<RegionId> numbered(const Statement& statement, const std::string& name) {
    std::vector<RegionId> regions;
    for (;;) {
        const std::string label = name + "[" + std::to_string(regions.size() + 1) + "]";
        const auto place = std::ranges::find(statement.names, label, &std::pair<std::string, RegionId>::first);
        if (place == statement.names.end()) return regions;
        regions.push_back(place->second);
    }
}

std::vector<Shape> shapes_of(System& system, const std::vector<RegionId>& regions) {
    std::vector<Shape> shapes;
    shapes.reserve(regions.size());
    for (const RegionId region : regions) shapes.push_back(system.shape(region));
    return shapes;
}

} // namespace

TEST_CASE("the pieces are those that plain refinement reaches") {
    const std::string square = "{ |Re z| <= 1/2, |Im z| <= 1/2 }";
    const std::vector<std::string> rules{
        "inversion 1/z\ndigit m + n*i for m, n: nearest",
        "inversion 1/conj(z)\ndigit m + n*i for m, n: nearest to -1/2",
        "inversion i/z\ndigit m + n*i for m, n if (m + n) mod 2 = 1: nearest",
        "inversion i/conj(z)\ndigit m + n*i for m, n: 1/2 + " + square,
        "inversion (1 + sqrt(-3))/2/z\ndigit m + n*(1 + sqrt(-3))/2 for m, n: nearest",
        "inversion (1/2)/z\ndigit m + n*(1 - sqrt(-3))/2 for m, n: nearest",
        "digit m + n*i for m, n if (m + 2*n) mod 5 != 0: nearest",
        // Bricks, whose pattern repeats every second row.
        "digit m + n*i for m, n if n mod 2 = 0: " + square + "\ndigit m + n*i for m, n if n mod 2 = 1: 1/2 + " + square,
        // One digit is missing, far out on a line.
        "digit m + n*i for m, n if m != 40 or n != 0: nearest",
        // The cell of 2 has an island in that of 3.
        "X = " + square + "\nH = B(-1/4, 1/4)\ndigit m + n*i for m, n if n != 0 or m < 2 or m > 3: X\n" +
            "digit 2: X or (1 + H)\ndigit 3: X minus H",
        "space line\ndigit n for n: interval(-1, 0)",
        "space line\ninversion 1/z\ndigit n for n: interval(0, 1)",
        "space line\ninversion 1/z\ndigit n for n: interval(-3/7, 4/7)",
        "space line\ndigit 2*n + 1 for n: nearest",
        "space line\ndigit n for n: interval(sqrt(2) - 2, sqrt(2) - 1)",
        "space line\ndigit n*sqrt(2) for n: nearest",
        "space line\ndigit n for n: interval(-1/2, 1/5) or interval(-4/5, -1/2)",
        "space line\ndigit n for n: interval(-1/2, 1/5) or interval(-4/5, -3/5) or interval(2/5, 1/2)",
    };
    for (const std::string& rule : rules) {
        CAPTURE(rule);
        const Document document = load_text(rule);
        System system(document.statement);
        const Partition partition = coarsest_partition(system);
        matching(partition.pieces(system.decider()), refine_until_stable(system, 200), system.decider());
        CHECK(discover(document).theorem.claims.back() == "the pieces are building");
    }
}

TEST_CASE("for branches too, the pieces are those that plain refinement reaches") {
    const std::string half_square = "domain { 0 <= Re z <= 1/2, |Im z| <= 1/2 }\n";
    const std::string square = "domain { 0 <= Re z <= 1, 0 <= Im z <= 1 }\n";
    const std::string whole_line = "space line\ndomain all\n";
    const std::string two_intervals = "space line\ndomain interval(0, 1) or interval(2, 3)\n";
    const std::vector<std::string> maps{
        // Two families, of which one is mirrored.
        half_square + "branch 1/z - (m + n*i) for m, n\nbranch m + n*i - 1/conj(z) for m, n",
        // Affine, with images that are not the whole domain.
        square + "branch (1 + i)*z - m - n*i for m, n",
        square + "branch 2*i*conj(z) + 1/3 - m - n*i for m, n",
        // Families with one variable, in an unbounded domain and in a bounded one.
        "domain { 0 <= Re z <= 1 }\nbranch 2*z - n for n if 0 <= n <= 1",
        square + "branch conj(z) + i + 1/3 - n for n",
        // A cylinder around ∞, and domains with no edge at all.
        "domain all\nbranch 1/z on not B(0)\nbranch 2*z on B(0)",
        "domain all\nbranch z + i",
        whole_line + "branch z + 1",
        "space line\ndomain interval(0, inf)\nbranch z - 1\nbranch 1/z - 1",
        "space line\ndomain interval(0, 1)\nbranch (1 + sqrt(5))/2*z - n for n",
        two_intervals + "branch 1/z - 2*n for n into interval(0, 1)\nbranch 1/z - 2*n + 1 for n into interval(2, 3)",
        "space line\ndomain interval(-3/5, 2/5)\nbranch 1/|z| - n for n",
        // The pole is an end point, so ∞ becomes one, and then so does its image.
        whole_line + "branch 1/z on B(0, 1/2)\nbranch 2/z + 1 on not B(0, 2)\nbranch z on B(0, 2) minus B(0, 1/2)",
    };
    for (const std::string& map : maps) {
        CAPTURE(map);
        const Document document = load_text(map);
        System system(document.statement);
        const Partition partition = coarsest_partition(system);
        matching(partition.pieces(system.decider()), refine_until_stable(system, 200), system.decider());
        const Discovery found = discover(document);
        CHECK(found.building == Discovery::Building::Proved);
        CHECK(found.theorem.claims.front() == "the branches form a map");
    }
}

TEST_CASE("the pieces that are found are proved equal to the paper's") {
    for (const std::string name :
         {"nearest-integer", "nearest-even", "nearest-odd", "diamond", "disk", "shifted-hurwitz"}) {
        CAPTURE(name);
        // The paper's file takes the name K, so the pieces that are found are P[1], P[2], ...
        std::string text = discover(load_file(support::example("paper/" + name + ".cf"))).theorem.text;
        const Statement found = load_text(text).statement;
        System system(found);
        const std::vector<std::size_t> places = matching(shapes_of(system, numbered(found, "P")),
                                                         shapes_of(system, numbered(found, "K")), system.decider());
        for (std::size_t k = 0; k < places.size(); ++k) {
            const std::string equation = "P[" + std::to_string(k + 1) + "] = K[" + std::to_string(places[k] + 1) + "]";
            text.append("claim \"").append(equation).append("\": ").append(equation).append("\n");
        }
        const Result result = prove(load_text(text).statement);
        CHECK(result.outcomes.size() == places.size() + 3);
        for (const Outcome& outcome : result.outcomes) CHECK(outcome.verdict == Verdict::Proved);
    }
}

TEST_CASE("a map permutes the pieces only if it is a symmetry") {
    const Document document = load_file(support::example("discover/shifted-hurwitz.cf"));
    System system(document.statement);
    const Partition partition = coarsest_partition(system);
    CHECK_FALSE(partition.permutation(Mobius::scaling(-1)));
    const std::vector<Shape> pieces = partition.pieces(system.decider());
    std::vector<Shape> mirrored = pieces;
    for (Shape& piece : mirrored) piece = piece.image(Mobius::conjugation());
    CHECK(partition.permutation(Mobius::conjugation()) == matching(mirrored, pieces, system.decider()));
}

TEST_CASE("the text of a shape reads back as that shape") {
    for (const std::string region :
         {"X = all", "X = empty", "X = not B(i)", "X = B(0) minus (B(1) or B(i))", "X = not (B(0) minus B(1))",
          "X = (B(0) and { Re z <= 0 }) or (B(1) minus B(i)) or { Im z >= 3 }",
          "X = B(0) and (B(1) or not (B(i) or { Re z <= 0 }))", "X = B(sqrt(-3)/2, 1/3) and { Im z <= Im sqrt(-3)/2 }",
          "space line\nX = interval(1, -1)", "space line\nX = not empty", "space line\nX = S(interval(0, sqrt(5)))",
          "space line\nX = interval(0, 3) minus interval(1, 2)"}) {
        CAPTURE(region);
        const Statement statement = load_text(region).statement;
        const Shape shape = System(statement).shape(statement.names.back().second);
        FormNames names;
        std::string text = region + "\nY[1] = " + shape_text(shape, statement.space) + "\n";
        for (const Form& form : shape.forms()) {
            names[-form] = "W" + std::to_string(names.size());
            text += names[-form] + " = " + shape_text(Shape(-form), statement.space) + "\n";
        }
        text +=
            "Y[2] = " + shape_text(shape, statement.space, names) + "\nclaim \"1\": X = Y[1]\nclaim \"2\": X = Y[2]";
        CAPTURE(text);
        for (const Outcome& outcome : prove(load_text(text).statement).outcomes) {
            CHECK(outcome.verdict == Verdict::Proved);
        }
    }
}
