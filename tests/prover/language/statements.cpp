#include "tests/prover/language/support.hpp"

using namespace arcproof;
using namespace arcproof::testing;

namespace {

const std::filesystem::path examples = std::filesystem::path(ARCPROOF_SOURCE_DIR) / "examples";
const std::string hurwitz = "digit m + n*i for m, n: nearest\n";

} // namespace

TEST_CASE("every example loads, and so do its definitions alone") {
    std::size_t paper_claims = 0;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(examples)) {
        if (entry.path().extension() != ".cf") continue;
        CAPTURE(entry.path().string());
        const Document document = load_file(entry.path());
        for (const Claim& claim : document.statement.claims) CHECK(claim.unsupported.empty());
        if (entry.path().parent_path().filename() == "paper") paper_claims += document.statement.claims.size();
        const Document again = load_text(document.definitions);
        CHECK(again.definitions == document.definitions);
        CHECK(again.defined_names == document.defined_names);
        CHECK(again.statement.claims.empty());
    }
    CHECK(paper_claims == 115);
}

TEST_CASE("claims keep their kind, pieces, labels and source") {
    const Document document = load_text(hurwitz + "K[j] = B(j) for j in 1..8\n"
                                                  "claim \"a # b\\\" expect refuted: weak building K[1..2, 8]\n"
                                                  "claim \"b\": bijective K[1..2], K[3..4]\n"
                                                  "claim \"c\": building by K[1], { Re z > 0 }\n"
                                                  "claim \"d\": disjoint K[1] ∪ K[2], # comment\n K[3]");
    const std::vector<Claim>& claims = document.statement.claims;
    CHECK(claims[0].name == "a # b\\");
    CHECK(claims[0].kind == Claim::Kind::WeakBuilding);
    CHECK(claims[0].set_labels == std::vector<std::string>{"K[1]", "K[2]", "K[8]"});
    CHECK(claims[1].duals == std::vector{named(document, "K[3]"), named(document, "K[4]")});
    CHECK(claims[2].kind == Claim::Kind::BuildingBy);
    CHECK(claims[3].set_labels == std::vector<std::string>{"K[1] or K[2]", "K[3]"});
    CHECK(document.sources[0].expect_refuted);
    CHECK_FALSE(document.sources[1].expect_refuted);
    CHECK(document.sources[1].line == 4);
}

TEST_CASE("inversions") {
    CHECK(load_text("").statement.inversion == Mobius::inversion(-1, false));
    CHECK(load_text("inversion 1/z").statement.inversion == Mobius::inversion(1, false));
    CHECK(load_text("inversion -i/conj(z)").statement.inversion == Mobius::inversion({0, -1, 1}, true));
    CHECK(load_text("c = 3 inversion c/(2*z)").statement.inversion == Mobius::inversion(Real(3, 2), false));
    CHECK(load_text("space line inversion 1/conj(z)").statement.inversion == Mobius::inversion(1, false));
}

TEST_CASE("digit rules") {
    const auto digits = [](const std::string& text) { return load_text(text).statement.digits; };
    CHECK(digits("digit 2*n for n: nearest digit 1: nearest").rules.size() == 2);
    CHECK(digits("digit m + n*i for m, n: nearest to -1/2").target == Complex(Real(-1, 2)));
    CHECK(digits(hurwitz + "to = 1").kind == Digits::Kind::Nearest);
    CHECK(digits("digit a*i + b for a, b: walk B(0)").kind == Digits::Kind::Walk);
    CHECK(digits("digit m + 3*n for m, n if 0 <= m <= 2 and |n| <= 1: B(0)").rules.size() == 9);
    CHECK(digits("digit n for n if 1 <= n <= 4: i^n * B(1)").rules.size() == 4);
    CHECK(digits("digit 2*m + 6*n for m, n: B(0)").rules.at(0).family == Family{1, {0, 2, 0}});
    CHECK(has(digits("space line digit m + sqrt(2)*n for m, n: B(0)").unsupported, "independent steps"));
    CHECK(digits("K = fundamental " + hurwitz).kind == Digits::Kind::Nearest);
}

TEST_CASE("G of a moving cylinder is a shift of its inverse") {
    const Claim claim =
        load_text(hurwitz + "claim \"c\": G(B(1) and cylinder(n + 2)) = S(B(1) and cylinder(n + 2)) - n - 2 for n")
            .statement.claims[0];
    CHECK(claim.unsupported.empty());
    CHECK(claim.sets[0] == claim.sets[1]);
}

TEST_CASE("what cannot be expressed is unsupported, not an error") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"U = all", "independent steps"},
        {"partition U", "independent steps"},
        {"G(B(n)) = all for n", "G of a region"},
        {"union(m + B(0) for m if m > n) = all for n", "outer `for`"},
        {"union(B(0, n) for n if n > 0) = all", "fixed number"},
        {"{ |z| <= n } = all for n", "size or direction"},
        {"{ n*Re z = 0 } = empty for n", "size or direction"},
        {"union({ Re z > n } for n) = all", "bounded region"},
        {"all = all for m, n if m*n > 1", "hyperbola"},
        {"all = all for m, n if |m + n*i| > m + 1", "parabola"},
        {"all = all for m, n if m > sqrt(2)*n", "irrational"},
    };
    for (const auto& test : cases) {
        CAPTURE(test.first);
        const Document document =
            load_text(hurwitz + "U = union(B(m + 2*n) and B(m) for m, n) claim \"c\": " + test.first);
        CHECK(has(document.statement.claims[0].unsupported, test.second));
    }
}

TEST_CASE("a range is a list only where it stands bare") {
    const auto labels = [](const std::string& claim) {
        return load_text(hurwitz + "K[j] = B(j) for j in 1..2 claim \"c\": " + claim).statement.claims[0].set_labels;
    };
    using Labels = std::vector<std::string>;
    CHECK(labels("building K[1..2]") == Labels{"K[1]", "K[2]"});
    CHECK(labels("building (K[1..2])") == Labels{"(K[1..2])"});
    CHECK(labels("building by +K[1, 2], K[1]") == Labels{"+K[1, 2]", "K[1]"});
    CHECK(labels("system (K[1..2]), (K[1, 2])").size() == 1);
    CHECK(has(error_of(hurwitz + "K[j] = B(j) for j in 1..2 claim \"c\": system K[1..2], (K[1..2])"), "same length"));
}

TEST_CASE("an override replaces a definition") {
    const Document document = load_text("c = 0 # centre\nX = B(2*c)", "input.cf", {.overrides = {{"c", "1 + i"}}});
    CHECK(document.definitions == "c = 1 + i\nX = B(2*c)\n");
    CHECK(document.statement.regions[named(document, "X")].form == Form::disk({2, 2, 1}, 1));
    CHECK_THROWS_AS(load_text("c = 0", "input.cf", {.overrides = {{"d", "1"}}}), InputError);
    CHECK_THROWS_AS(load_text("c = 0", "input.cf", {.overrides = {{"c", "1 d = 2"}}}), InputError);
}
