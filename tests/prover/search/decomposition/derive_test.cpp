#include <doctest/doctest.h>

#include <set>

#include "prover/language/print/notation.hpp"
#include "prover/proof/prove.hpp"
#include "prover/search/decomposition/derive.hpp"
#include "tests/support.hpp"

using namespace arcproof;
using namespace arcproof::derive;

namespace {

const std::string halves = "space line\ndigit n for n: nearest\nK[1] = interval(-1/2, 0)\nK[2] = interval(0, 1/2)\n";
const std::string square = "digit m + n*i for m, n: nearest\nK = { |Re z| <= 1/2, |Im z| <= 1/2 }\n";

// The equations, once the file that holds them has been read back and proved.
std::vector<std::string> equations(const Document& document, const std::string& claim = "") {
    const Derivation derivation = derive_equations(document, claim);
    const Result result = prove(load_text(derivation.theorem.text()).statement);
    REQUIRE(result.outcomes.size() == derivation.equations.size());
    for (const Outcome& outcome : result.outcomes) CHECK(outcome.verdict == Verdict::Proved);
    std::vector<std::string> out;
    std::ranges::transform(derivation.equations, std::back_inserter(out),
                           [](const Equation& equation) { return as_claim(equation).formula(); });
    return out;
}

Document paper(const std::string& name) { return load_file(support::example("paper/" + name + ".cf")); }

} // namespace

TEST_CASE("the decompositions are as short as the paper's") {
    const auto integer = equations(paper("nearest-integer"));
    REQUIRE(integer.size() == 12);
    CHECK(integer[0] == "S(K[1]) = (2 + K[4..10]) or union(n + K for n if n >= 3)");
    CHECK(integer[1] == "S(K[2]) = (2 + i + K[4..10]) or (1 + 2i + K[1..7]) or (2 + 2i + K[1..11]) or "
                        "union(m + n*i + K for m, n if m >= 1 and n >= 1 and (m >= 3 or n >= 3))");
    CHECK(equations(paper("nearest-odd"))[0] ==
          "S(K[1]) = (1 + K[6..8]) or union(n + 1 - n*i + K[3..8] for n if n >= 1) or "
          "union(n + 1 + n*i + K[6..11] for n if n >= 1) or "
          "union(m + n*i + K for m, n if (m + n) mod 2 = 1 and |n| <= m - 3)");
    CHECK(equations(paper("shifted-hurwitz"))[5] == "S(K[6]) = 2 + K[1, 2, 6, 7]");
}

TEST_CASE("the sets L_i are those of a claim that is proved") {
    const Derivation derivation = derive_equations(paper("disk"), "");
    REQUIRE(derivation.equations.size() == 10);
    CHECK(cf_text(derivation.equations[5].left) == "M[1]");
    CHECK(derivation.notes == std::vector<std::string>{"No equations for L[1..5]: `system` is refuted for them."});
}

TEST_CASE("a partition that is not building is cut where it has to be") {
    const Derivation derivation = derive_equations(paper("real"), "");
    REQUIRE(derivation.equations.size() == 13);
    CHECK(as_claim(derivation.equations[1]).formula() == "S(K[2]) = 2 + interval(-1/3, 0)");
    CHECK(std::set{cf_text(derivation.equations[9].over.value()), cf_text(derivation.equations[10].over.value())} ==
          std::set<std::string>{"interval(-1/3, 0)", "interval(0, 1/5)"});
    CHECK(equations(load_text(square + "K[1] = K"))[0].find("2 + (K minus B(-1))") != std::string::npos);
}

TEST_CASE("a claim can be picked by name") {
    CHECK(equations(paper("real"), "buildable corrected")[1] == "S(P[2]) = 2 + P[4]");
    CHECK(equations(paper("disk"), "Theorem 4.11 as printed").size() == 5);
    CHECK(equations(paper("nearest-integer"), "a trapping region").back().ends_with(" subset W[12]"));
}

TEST_CASE("a building partition is preferred to an earlier one that is not") {
    const std::string claims = "P[1] = fundamental\nclaim \"p\": partition P[1..1]\nclaim \"k\": partition K[1..2]";
    CHECK(equations(load_text(halves + claims))[0].starts_with("S(K[1])"));
}

TEST_CASE("without claims, the names K and L are used") {
    const auto found =
        equations(load_text(halves + "g = (sqrt(5) - 1)/2\nL[1] = interval(1 + g, -2 - g)\nL[2] = -1 * L[1]"));
    REQUIRE(found.size() == 4);
    CHECK(found[0] == "S(K[1]) = (2 + K[2]) or union(n + fundamental for n if n >= 3)");
    CHECK(found[2] == "L[1] = union(-n + S(L[1]) for n if n >= 3) or union(-n + S(L[2]) for n if n <= -2)");
}

TEST_CASE("the variables avoid the file's names") {
    CHECK(equations(load_text(halves + "n = 7"))[0].ends_with("union(nn + fundamental for nn if nn >= 3)"));
}

TEST_CASE("features far from the origin are exact") {
    const std::string start = "space line\ndigit n for n: nearest\nK[1] = interval(-1/2, 0)\n";
    const auto with_cut = [&](const std::string& cut) {
        return equations(load_text(start + "K[2] = interval(0, " + cut + ")\nK[3] = interval(" + cut + ", 1/2)"));
    };
    CHECK(with_cut("1/10^6")[2].ends_with("union(n + fundamental for n if -999999 <= n <= -3)"));
    CHECK(with_cut("1/10^30")[1].find("1000000000000000000000000000001") != std::string::npos);
}

TEST_CASE("other fields, inversions and slopes go back through the prover") {
    CHECK(equations(load_file(support::example("beyond/eisenstein.cf"))).size() == 2);
    const std::string slanted = "K[1] = K and { 3*Im z >= 2*Re z }\nK[2] = K minus K[1]";
    CHECK(equations(load_text("inversion i/conj(z)\n" + square + slanted)).size() == 2);
}

TEST_CASE("each Möbius map of a map with branches gets equations of its own") {
    const auto of = [](const std::string& name) {
        return equations(load_file(support::example("literature/" + name + ".cf")));
    };
    using Texts = std::vector<std::string>;
    CHECK(of("gauss") ==
          Texts{"1/K[1] = union(n + fundamental for n if n >= 1)", "L[1] = union(-n + 1/L[1] for n if n >= 1)"});
    CHECK(of("folded-nearest") ==
          Texts{"1/(K[1] and union(cylinder(1/z - n) for n)) = union(n + fundamental for n if n >= 2)",
                "-1/(K[1] and union(cylinder(n - 1/z) for n)) = union(-n + fundamental for n if n >= 3)",
                "L[1] = union(-n + 1/L[1] for n if n >= 2) or union(n - 1/L[1] for n if n >= 3)"});
    const Texts slow = of("slow");
    REQUIRE(slow.size() == 8);
    CHECK(slow[0] == "G(K[1] and cylinder(z + 1)) = K[1, 2]");
    CHECK(slow[4] == "L[1] = -1/L[3] or (1 + L[1])");
    CHECK(of("rosen-5").size() == 8);
}

TEST_CASE("a piece is cut where the sources of branches meet") {
    const auto found =
        equations(load_text("space line domain interval(-1/2, 1/2) branch 1/|z| - n for n K[1] = fundamental"));
    REQUIRE(found.size() == 2);
    CHECK(found[0] ==
          "1/(K[1] and interval(0, 1/2)) = (2 + interval(0, 1/2)) or union(n + fundamental for n if n >= 3)");
}

TEST_CASE("families with the same Möbius map share an equation") {
    CHECK(equations(load_text("space line domain interval(0, 1) branch 1/z - 1 branch 1/z - 2*n for n "
                              "branch 1/z - (2*n + 1) for n if n >= 1 K[1] = fundamental"))
              .size() == 1);
}

TEST_CASE("pieces that are written out keep their brackets") {
    const std::string claim = "X = all\nclaim \"p\": partition X minus (not K[1]), K[2] minus interval(0, 1/4), "
                              "interval(0, 1/4)";
    CHECK(equations(load_text(halves + claim)).size() == 3);
}

TEST_CASE("a file with nothing to derive from is told why") {
    const auto refuses = [](const std::string& text, const std::string& claim, const char* cause) {
        CHECK_THROWS_WITH_AS(derive_equations(load_text(text), claim), doctest::Contains(cause), NoPartition);
    };
    refuses("K[1] = B(0)", "", "no digit rule");
    refuses(square, "", "arcproof discover");
    refuses(halves, "absent", "no claim is called");
    refuses(halves + "claim \"c\": choice", "c", "lists no pieces");
    refuses(halves + "K[3] = K[1]", "", "K[1..3] is no partition");
}
