// Natural extensions on the line from the map alone, for whole families of maps that are known to have one.
#include <doctest/doctest.h>

#include <numeric>
#include <random>

#include "prover/proof/prove.hpp"
#include "prover/search/extension/dual.hpp"

using namespace arcproof;

namespace {

Document line_map(const std::string& rules) { return load_text("space line\n" + rules + "\n"); }

DualSets search(const Document& document, const Context& context = {}) {
    return find_natural_extension(document.statement, Theorem(document), context);
}

// The search's answer, once its claim has been proved again.
DualSets extension_of(const std::string& rules) {
    INFO(rules);
    DualSets found = search(line_map(rules));
    REQUIRE(found.theorem);
    const Statement statement = load_text(found.theorem->text).statement;
    CHECK(statement.claims.at(0).kind == Claim::Kind::Bijective);
    CHECK(prove(statement).outcomes.at(0).verdict == Verdict::Proved);
    return found;
}

std::size_t pieces_of(const std::string& rules) { return extension_of(rules).pieces().size(); }

void check_first_fibre(const std::string& rules, const std::string& fibre) {
    const std::string text = extension_of(rules).theorem->text;
    INFO(text);
    CHECK(text.find("L[1] = " + fibre + "\n") != std::string::npos);
}

std::string nakada_map(const std::string& alpha) {
    return "a = " + alpha + "\ndomain interval(a - 1, a)\nbranch 1/|z| - n for n";
}

std::string tanaka_ito_map(const Real& alpha) {
    return "a = " + alpha.str() + "\ninversion 1/z\ndigit n for n: interval(a - 1, a)";
}

std::string a_b_map(const std::string& a, const std::string& b) {
    return "a = " + a + "\nb = " + b +
           "\ndigit 0: interval(a, b)\ndigit n for n if n < 0: interval(a, a + 1)\n"
           "digit n for n if n > 0: interval(b - 1, b)";
}

std::string hecke_map(int q, const std::string& inversion) {
    return "lam = 2*cos(pi/" + std::to_string(q) + ")\ndomain interval(-lam/2, lam/2)\nbranch " + inversion +
           " - n*lam for n";
}

// A fraction with a denominator below 100, between low/100 and high/100.
Real random_fraction(std::mt19937& random, int low, int high) {
    while (true) {
        const auto denominator = static_cast<std::int64_t>(2 + random() % 98);
        Real x(static_cast<std::int64_t>(random() % 100), denominator);
        if (x * 100 >= low && x * 100 <= high) return x;
    }
}

} // namespace

TEST_CASE("the classical maps get their known fibres") {
    check_first_fibre("domain interval(0, 1)\nbranch 1/z - n for n", "interval(inf, -1)");            // Gauss
    check_first_fibre("domain interval(0, 1)\nbranch 1/(1 - z) - n for n", "interval(inf, 0)");       // Rényi
    check_first_fibre("domain interval(0, 1)\nbranch |1/z - 2*n| for n", "interval(1, -1)");          // even
    check_first_fibre("domain interval(0, 1)\nbranch 7/z - n for n", "interval(inf, -7)");            // N = 7
    check_first_fibre("domain interval(2, 3)\nbranch 12/z - n for n", "interval(-6, -4)");            // two digits
    check_first_fibre("domain interval(0, inf)\nbranch z - 1\nbranch z/(1 - z)", "interval(inf, 0)"); // unbounded
    check_first_fibre("domain interval(0, 1)\nbranch |1/z - 2*n - 1| for n",                          // odd
                      "interval((3 + sqrt(5))/2, (1 - sqrt(5))/2)");
}

TEST_CASE("Nakada's maps have three rectangles below the golden mean, and two above it") {
    std::mt19937 random(1);
    for (int trial = 0; trial < 20; ++trial) {
        const Real alpha = random_fraction(random, 42, 99);
        const bool is_large = alpha * alpha + alpha > 1;
        CHECK(pieces_of(nakada_map(alpha.str())) == (is_large || alpha == Real(1, 2) ? 2 : 3));
    }
    CHECK(pieces_of(nakada_map("sqrt(2) - 1")) == 2);
    CHECK(pieces_of(nakada_map("(sqrt(5) - 1)/2")) == 1);
    CHECK(pieces_of(nakada_map("sqrt(3)/3")) == 3);
    CHECK(pieces_of(nakada_map("1/2 + 1/10^6")) == 3); // an end point has the digit 250,000
}

TEST_CASE("the orbits of the end points need not close") {
    CHECK(pieces_of(nakada_map("root(z^3 + z - 1, 0, 1)")) == 2);
    CHECK(pieces_of(nakada_map("root(z^3 + 2*z - 1, 0, 1)")) == 3);
    CHECK(pieces_of(a_b_map("root(z^3 + z - 1, 0, 1) - 1", "a + 1")) == 4);
}

TEST_CASE("every rational (a, b) map has a natural extension of rectangles") {
    std::mt19937 random(2);
    for (int trial = 0; trial < 20; ++trial) {
        const Real a = -random_fraction(random, 10, 100);
        const Real b = std::max(random_fraction(random, 10, 100), a + 1);
        extension_of(a_b_map(a.str(), b.str()));
    }
}

TEST_CASE("Rosen's maps have q - 1 rectangles for odd q, and q/2 for even q") {
    for (int q = 3; q <= 8; ++q) {
        CHECK(pieces_of(hecke_map(q, "1/|z|")) == (q % 2 == 1 ? q - 1 : q / 2));
        if (q <= 6) extension_of(hecke_map(q, "-1/z"));
    }
}

TEST_CASE("other families with a parameter") {
    for (const std::string alpha : {"4/5", "6/5", "(1 + sqrt(5))/2"})
        extension_of("a = " + alpha + "\ndomain interval(a - 2, a)\nbranch 1/|z| - 2*n - 1 for n");
    for (const std::string alpha : {"3/5", "7/10"}) {
        extension_of("a = " + alpha +
                     "\ndomain interval(1 - a, 1)\nbranch n - 1/z for n\nbranch 1/z - n for n into interval(a, 1)");
    }
    for (const std::string alpha : {"2/5", "sqrt(2) - 1"})
        extension_of("a = " + alpha + "\ndomain interval(a, a + 1)\nbranch 2/z - n for n");
    extension_of("domain all\nbranch z + 1 on { z < -4/5 }\nbranch -1/z on interval(-4/5, 2/5)\n"
                 "branch z - 1 on { z > 2/5 }");
}

TEST_CASE("a part of the domain that orbits leave has an empty fibre") {
    // The points of (1, 2) that never leave it form a Cantor set.
    const std::string text =
        extension_of("domain interval(0, 2)\nbranch 1/z - n for n on interval(0, 1) into interval(0, 1)\n"
                     "branch 4*z - 4 on interval(1, 3/2)\nbranch 4*z - 6 on interval(3/2, 2)")
            .theorem->text;
    CHECK(text.find("L[1] = interval(inf, -1)\nL[2] = empty\n") != std::string::npos);
}

TEST_CASE("with the inversion 1/z, the sets are intervals only near the middle and at the ends") {
    for (std::int64_t q = 1; q <= 9; ++q) {
        for (std::int64_t p = 0; p <= q; ++p) {
            const Real alpha(p, q);
            if (std::gcd(p, q) != 1) continue;
            INFO(alpha.str());
            const Real larger = std::max(alpha, 1 - alpha);
            const bool is_finite = larger == 1 || larger * larger + larger < 1;
            CHECK(search(line_map(tanaka_ito_map(alpha))).theorem.has_value() == is_finite);
        }
    }
}

TEST_CASE("nothing is found without finitely many rectangles, in the plane, or past a limit") {
    CHECK_FALSE(search(line_map(nakada_map("2/5"))).theorem);
    CHECK_FALSE(search(line_map("domain interval(0, 1)\nbranch 2*z - n for n")).theorem);
    CHECK_FALSE(search(load_text("digit m + n*i for m, n: nearest")).theorem);
    CHECK_FALSE(search(line_map(nakada_map("1/2 + 1/10^30"))).theorem);
    CHECK_FALSE(search(line_map(nakada_map("1/2")), {.work = 10}).theorem);
}
