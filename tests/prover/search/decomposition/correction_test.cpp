#include <doctest/doctest.h>

#include "prover/search/decomposition/correction.hpp"
#include "tests/support.hpp"

using namespace arcproof;

namespace {

// For one more claim about an algorithm of the paper.
std::optional<Correction> corrected(const std::string& file, const std::string& claim) {
    const std::string text = support::read_file(support::example("paper/" + file + ".cf"));
    const Document document = load_text(text + "claim \"mine\": " + claim, support::example("paper/mine.cf"));
    return correct_decomposition(document, document.statement.claims.size() - 1);
}

} // namespace

TEST_CASE("each false decomposition in the paper is corrected") {
    std::map<std::string, Correction> found;
    for (const std::string file : {"diamond", "nearest-integer", "nearest-odd", "shifted-hurwitz"}) {
        const Document document = load_file(support::example("paper/" + file + ".cf"));
        for (const auto& [k, correction] : correct_decompositions(document, prove(document.statement).outcomes)) {
            found[file + " " + document.statement.claims[k].name] = correction;
        }
    }
    REQUIRE(found.size() == 5);
    const Correction& hurwitz = found.at("nearest-integer S(K2) as printed");
    CHECK(hurwitz.missing == "union(1 + n*i + K for n if n >= 3) or union(n + i + K for n if n >= 3)");
    CHECK(hurwitz.extra == "(1 + i + K) or (2 + 2i + K[12])");
    CHECK(found.at("nearest-integer S(K3) as printed").missing == "1 + 2i + K[8]");
    CHECK(found.at("diamond S(K1) as printed").missing.empty());
    CHECK(found.at("diamond S(K1) as printed").extra ==
          "union(n + 1 + n*i + K[3..5] for n if n >= 1) or union(n + 1 - n*i + K[9..11] for n if n >= 1)");
    CHECK(found.at("nearest-odd S(K1) as printed").missing.find("(m + n) mod 2 = 1") != std::string::npos);
    CHECK(found.at("shifted-hurwitz S(K2) as printed").extra.empty());
}

TEST_CASE("a mistake far from the origin is named") {
    const auto missing = [](const std::string& condition) {
        return corrected("nearest-integer", "S(K[1]) = (2 + K[4..10]) or union(n + K for n if " + condition + ")")
            .value()
            .missing;
    };
    CHECK(missing("n >= 3 and n != 700") == "700 + K");
    CHECK(missing("3 <= n <= 5000") == "union(n + K for n if n >= 5001)");
    CHECK(missing("n >= 3 and n mod 5 != 0") == "union(5*n + K for n if n >= 1)");
}

TEST_CASE("the sides may be swapped, and the set may be any union of pieces or a cylinder") {
    const Correction swapped = corrected("nearest-integer", "union(n + K for n if n >= 2) = S(K[1])").value();
    CHECK(swapped.claim == "S(K[1]) = (2 + K[4..10]) or union(n + K for n if n >= 3)");
    CHECK(swapped.extra == "2 + K[1..3, 11, 12]");
    CHECK(corrected("nearest-even", "S(cylinder(1 + i)) = 1 + i + K[2..5]").value().missing == "1 + i + K[6]");
    CHECK(corrected("real", "S(K[1..2]) = 2 + K[2..3]").value().missing == "(1 + K[6]) or (2 + interval(-1/3, 0))");
}

TEST_CASE("a translate under another digit is no mistake if it is the same set") {
    const Correction found =
        corrected("diamond", "S(K[2]) = (1 + i + K[9]) or union(n + n*i + K[6..8] for n if n >= 1)").value();
    CHECK(found.missing == "union(n + 1 + n*i + K[3..5] for n if n >= 1)");
    CHECK(found.extra.empty());
}

TEST_CASE("translates off the lattice get the correct decomposition alone") {
    const Correction found = corrected("nearest-integer", "S(K[1]) = union(n + 1/2 + K for n if n >= 2)").value();
    CHECK(found.claim.starts_with("S(K[1]) = (2 + K[4..10])"));
    CHECK(found.missing.empty());
    CHECK(found.extra.empty());
}

TEST_CASE("under branches, a family's Möbius map takes the place of S") {
    const auto under = [](const std::string& branch, const std::string& claim) {
        const std::string head = "space line K = interval(0, 1/2) domain K K[1] = K branch " + branch;
        return correct_decomposition(load_text(head + " claim \"c\": " + claim), 0).value();
    };
    const Correction halved = under("1/z - n/2 for n", "1/K[1] = union(n/2 + K for n if n >= 5)");
    CHECK(halved.claim == "1/K[1] = union(n/2 + K for n if n >= 4)");
    CHECK(halved.missing == "2 + K");
    const Correction folded =
        under("|1/z - n| for n", "-1/(K[1] and union(cylinder(n - 1/z) for n)) = union(K - n for n if n >= 2)");
    CHECK(folded.claim.ends_with(" = union(-n + K for n if n >= 3)"));
    CHECK(folded.extra == "-2 + K");
}

TEST_CASE("other claims get no correction") {
    for (const char* claim :
         {"K[1] = K[2]", "S(K[1]) subset K", "S(K[1]) = B(3)", "markov K[1..12]", "S(cylinder(n)) = n + K for n"}) {
        INFO(std::string(claim));
        CHECK_FALSE(corrected("nearest-integer", claim));
    }
    CHECK_FALSE(correct_decomposition(load_text("K[1] = B(0)\nclaim \"c\": S(K[1]) = 1 + K[1]"), 0));
}
