#include <doctest/doctest.h>

#include "prover/dynamics/system.hpp"
#include "prover/language/print/label.hpp"
#include "prover/proof/prove.hpp"
#include "prover/search/discover.hpp"
#include "prover/search/extension/dual.hpp"
#include "tests/support.hpp"

using namespace arcproof;

namespace {

std::string example_text(const std::string& name) { return support::read_file(support::example(name + ".cf")); }

// Over the document's own NAME[1..N], which must be building if they lie in the plane.
DualSets search(const Document& document, const std::string& name, const Context& context = {}) {
    NamedSets pieces{name};
    for (const Shape& piece : System(document).shapes(numbered(document.statement, name).regions))
        pieces.sets.push_back({piece, {}});
    Theorem theorem(document);
    if (!document.statement.space.line) theorem.claim({"building", Claim::Kind::Building, {pieces.list()}});
    return find_dual_sets(document.statement, theorem, pieces, context);
}

// The search's answer over the coarsest building partition, once its claim has been proved again.
DualSets found_for(const std::string& algorithm) {
    const Document document = load_text(algorithm);
    const Discovery partition = discover(document);
    DualSets sets = find_dual_sets(document.statement, partition.theorem.content, partition.piece_sets());
    const Statement statement = load_text(sets.theorem.value().text).statement;
    REQUIRE(statement.claims.size() == partition.theorem.claims.size() + 1);
    CHECK(statement.claims.back().kind == (sets.exact ? Claim::Kind::Bijective : Claim::Kind::Trapping));
    CHECK(prove(statement).outcomes.back().verdict == Verdict::Proved);
    return sets;
}

std::string a_b(const std::string& a, const std::string& b) {
    return "space line\na = " + a + "\nb = " + b +
           "\ndigit 0: interval(a, b)\ndigit n for n if n < 0: interval(a, a + 1)\ndigit n for n if n > 0: interval(b "
           "- 1, b)\n";
}

bool has(const DualSets& sets, const std::string& part) {
    const std::string& text = sets.theorem.value().text;
    return text.find(part, text.rfind("\n# ")) != std::string::npos;
}

// Each case is an algorithm, and a part of the text of its exact sets.
void check_exact(const std::vector<std::pair<std::string, std::string>>& cases) {
    for (const auto& one : cases) {
        INFO(one.first);
        const DualSets sets = found_for(one.first);
        CHECK(sets.exact);
        CHECK(has(sets, one.second));
    }
}

} // namespace

TEST_CASE("the sets found are the published ones") {
    struct Case {
        std::string file, pieces, duals;
        std::vector<int> indices; // of the file's set for each piece
    };
    const std::vector<Case> cases{{"paper/nearest-even", "K", "L", {1, 2, 3, 4, 5, 6, 7, 8}},
                                  {"paper/diamond", "K", "M", {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}},
                                  {"paper/disk", "K", "M", {1, 2, 3, 4, 5}},
                                  {"paper/real", "P", "L", {1, 2, 3, 4, 4, 5, 6}},
                                  {"beyond/golden", "K", "L", {1, 2}},
                                  {"literature/gauss", "K", "L", {1}},
                                  {"literature/folded-nearest", "K", "L", {1}},
                                  {"literature/nakada", "K", "L", {1, 2}},
                                  {"literature/rosen-5", "K", "L", {1, 2, 3, 4}},
                                  {"literature/farey", "K", "L", {1}},
                                  {"literature/two-digits", "K", "L", {1}},
                                  {"literature/slow", "K", "L", {1, 2, 3, 4}},
                                  {"literature/flipped", "K", "L", {1, 2, 3}},
                                  {"literature/unbounded-dual", "K", "L", {1, 2}},
                                  {"literature/schmidt", "K", "L", {1, 2}}};
    for (const Case& one : cases) {
        INFO(one.file);
        const Document document = load_file(support::example(one.file + ".cf"));
        const DualSets sets = search(document, one.pieces);
        REQUIRE(sets.exact);
        std::string text = sets.theorem.value().text; // L is taken, so they are called LL
        for (std::size_t k = 0; k < one.indices.size(); ++k) {
            const std::string found = "LL[" + std::to_string(k + 1) + "]";
            text.append("claim \"").append(found).append("\": ").append(found);
            text.append(" = ").append(one.duals).append("[").append(std::to_string(one.indices[k])).append("]\n");
        }
        for (const Outcome& outcome : prove(load_text(text).statement).outcomes)
            CHECK(outcome.verdict == Verdict::Proved);
    }
}

TEST_CASE("on the line, end points may be rational, neutral fixed points or quadratic") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"space line\ninversion 1/z\ndigit n for n: interval(0, 1)", "L[1] = interval(inf, -1)"},
        {"space line\ndigit 2*n for n: nearest", "L[1] = interval(1, -1)"},
        {"space line\ndigit sqrt(2)*n for n: nearest", "interval(1, -1 - sqrt(2))"},
        {"space line\ninversion 1/z\ndigit n for n: interval(-9/20, 11/20)", "sqrt(5)"},
        {a_b("-1", "1"), "interval(1, inf)"},
        {a_b("-5/7", "3/7"), "interval(2, inf)"},
        {a_b("-9/10", "1/10"), "sqrt(13)"},
        {a_b("-37/100", "63/100"), "sqrt(6)"},
        {a_b("(1 - sqrt(5))/2", "(3 - sqrt(5))/2"), "interval((3 + sqrt(5))/2, (-3 - sqrt(5))/2)"},
    };
    check_exact(cases);
}

TEST_CASE("in the plane, other inversions and fields have exact sets too" * doctest::test_suite("slow")) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"inversion i/conj(z)\n" + example_text("discover/nearest-even"), "B(1 + i)"},
        {"inversion -1/2/z\ndigit m + n*i for m, n: nearest", "B(0, 1/sqrt(2))"},
        {"digit m + n*(1 + sqrt(-3))/2 for m, n if (m - n) mod 3 = 0: nearest", "B((-3 + sqrt(-3))/2)"},
    };
    check_exact(cases);
}

TEST_CASE("fractal sets get a trapping region that keeps w away from 0") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"nearest-integer", "not (B(0) or B(-1 + i))"}, {"field-d3", "not B(0)"}, {"nearest-odd", "B(0, 1/sqrt(8))"}};
    for (const auto& one : cases) {
        INFO(one.first);
        const DualSets sets = found_for(example_text("discover/" + one.first));
        CHECK_FALSE(sets.exact);
        CHECK(has(sets, one.second));
        CHECK_FALSE(has(sets, "= all"));
    }
}

TEST_CASE("a trapping region is proved even where some S(L_i) is unbounded" * doctest::test_suite("slow")) {
    const DualSets sets = found_for(example_text("discover/shifted-hurwitz"));
    CHECK_FALSE(sets.exact);
    CHECK(has(sets, "not B(-i/2, 1/2)"));
}

TEST_CASE("the field grows if the end points need it") {
    check_exact({{a_b("1 - sqrt(2)", "2 - sqrt(2)"), "sqrt(5)"},
                 {"space line\ninversion 1/z\ndigit n for n: interval(-2/5, 3/5)", "sqrt(2)"},
                 {example_text("literature/rosen-7"), "cos(pi/7)"}});
}

TEST_CASE("on the line, sets with infinitely many gaps get one interval around them") {
    const DualSets sets = found_for("space line\ninversion 1/z\ndigit n for n: interval(-1/3, 2/3)");
    CHECK_FALSE(sets.exact);
    CHECK(has(sets, "L[1] = interval("));
    CHECK_FALSE(has(sets, " or "));
}

TEST_CASE("a map of the plane with two families gets a trapping region") {
    const DualSets sets = search(load_file(support::example("literature/folded-hurwitz.cf")), "K");
    CHECK_FALSE(sets.exact);
    CHECK(has(sets, "L[3] = not (B(0) or B(1 + i))"));
}

TEST_CASE("there is no answer if the sets would jump within a piece, or past a limit") {
    const std::string golden = example_text("discover/golden");
    CHECK_FALSE(search(load_text(golden + "K[1] = interval(-1/2, 1/2)"), "K").exact);
    // These pieces are not building, so the theorem that the search is given is false.
    CHECK_THROWS_AS(search(load_file(support::example("literature/folded-hurwitz.cf")), "P"), InternalFault);
    const Document disk = load_file(support::example("paper/disk.cf"));
    CHECK_FALSE(search(disk, "K", {.work = 10}).theorem);
}

TEST_CASE("the shapes of a discovery are the sets that its file defines") {
    for (const std::string name : {"golden", "nearest-even", "nearest-integer", "nearest-odd", "field-d3"}) {
        INFO(name);
        const Discovery found = discover(load_text(example_text("discover/" + name)), {.dual = true});
        System file(found.theorem.document);
        const Claim& claim = file.statement().claims.back();
        REQUIRE(found.piece_sets().size() == claim.sets.size());
        for (std::size_t k = 0; k < claim.sets.size(); ++k) {
            CHECK(file.decider().is_empty(found.piece_sets().sets[k].shape ^ file.shape(claim.sets[k])));
            CHECK(file.decider().is_empty(found.dual_sets().sets.at(k).shape ^ file.shape(claim.duals[k])));
        }
    }
}
