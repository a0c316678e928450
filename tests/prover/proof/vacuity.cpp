#include "prover/proof/vacuity.hpp"

#include "tests/prover/proof/decided.hpp"

using namespace arcproof;

namespace {

const std::string unit_gauss = "space line\ndomain interval(0, 1)\nbranch 1/z - n for n\nK[1] = fundamental\n"
                               "E[1] = interval(0, 1) and interval(2, 3)\nL[1] = { z < -1 }\n"
                               "A[1] = { z < 1 } or { z > 0 }\nnothing = empty";

std::string vacuity_of(const std::string& definitions, const std::string& claim) {
    Document document = load_text(definitions + "\nclaim \"c\": " + claim);
    const std::vector<Warning> added = warn_of_vacuous_claims(document);
    return added.empty() ? "" : document.sources.at(0).warnings.back();
}

void check_vacuous(const std::string& definitions, const std::string& claim, const std::string& start) {
    INFO(claim, ": ", vacuity_of(definitions, claim));
    CHECK(support::decided(definitions, claim).verdict == Verdict::Proved);
    CHECK(vacuity_of(definitions, claim).starts_with(start));
}

} // namespace

TEST_CASE("a natural extension with no point, or a trap that is everything, is proved with a warning") {
    for (const std::string kind : {"trapping", "system", "bijective"}) {
        check_vacuous(unit_gauss, kind + " K[1..1], E[1..1]", "every set L is empty");
        CHECK(vacuity_of(unit_gauss, kind + " K[1..1], L[1..1]").empty());
    }
    check_vacuous(unit_gauss, "trapping fundamental, all", "every set L is the whole space");
    check_vacuous(unit_gauss, "trapping K[1..1], A[1..1]", "every set L is the whole space");
    CHECK(vacuity_of(unit_gauss, "system K[1..1], A[1..1]").empty()); // this says that G is onto
}

TEST_CASE("a claim about an empty set gets a warning, unless it says that the set is empty") {
    check_vacuous(unit_gauss, "E[1] subset L[1]", "`E[1]` is empty, so");
    check_vacuous(unit_gauss, "disjoint L[1], E[1]", "`E[1]` is empty, so");
    check_vacuous(unit_gauss, "cylinder(-n) = cylinder(-2*n) for n if n >= 1",
                  "`cylinder(-n)` is empty for all values");
    check_vacuous(unit_gauss, "cylinder(-n) and L[1] = empty for n if n >= 1",
                  "`cylinder(-n)` is empty for all values");
    check_vacuous("", "{ |z| = 1 } subset B(5)", "`{ |z| = 1 }` is empty");
    check_vacuous("digit m + n*i for m, n: nearest", "cylinder(1) subset B(5)", "`cylinder(1)` is empty");
    for (const char* meant : {"E[1] = empty", "nothing = E[1]", "E[1] subset empty", "K[1] and L[1] = empty",
                              "cylinder(n) subset K[1] for n", "cylinder(n) subset K[1] for n if n < 2"})
        CHECK_MESSAGE(vacuity_of(unit_gauss, meant).empty(), meant);
}

TEST_CASE("an empty domain gets a warning on the line, in the plane, and for all values of a parameter") {
    const std::string start = "the domain of the map is empty";
    check_vacuous("space line domain { 1 < z < 0 } branch 1/z - n for n", "map", start);
    check_vacuous("domain B(0) and B(3) branch 1/z", "map", start);
    const std::string family = "space line parameter a in interval(0, 1)\n";
    check_vacuous(family + "domain { 1 < z < a } branch 1/z - n for n", "map", start);
    CHECK(vacuity_of(family, "{ 9/10 < z < a } subset interval(0, 1)").empty());
}
