#include "tests/prover/language/support.hpp"

using namespace arcproof;
using namespace arcproof::testing;

namespace {

using Pairs = std::vector<std::pair<std::string, std::string>>;

void check_pairs(decltype(same_points) same, const std::string& preamble, const Pairs& pairs) {
    for (const auto& pair : pairs) {
        CAPTURE(pair.first);
        CHECK(same(preamble, pair.first, pair.second));
    }
}

const std::string square = "Q = { 0 <= Re z <= 1, 0 <= Im z <= 1 }\n";

} // namespace

TEST_CASE("a disk has its centre and radius") {
    const Document document = load_text("X = B(1 + 2i, 3)");
    CHECK(document.statement.regions[named(document, "X")].form == Form{-1, 2, 4, 4});
}

TEST_CASE("comparisons give exactly the circle or line") {
    check_pairs(same_region, "",
                {
                    {"{ |z - (1 + i)/2| <= 1/sqrt(2) }", "B((1 + i)/2, sqrt(1/2))"},
                    {"{ 2 > |2*z - 2| }", "B(1)"},
                    {"{ |z|^2 <= 2*Re z }", "B(1)"},
                    {"{ z*conj(z) < 4 }", "B(0, 2)"},
                    {"{ |Re z|^2 + (Im z)^2 < 4 }", "B(0, 2)"},
                    {"{ |z - 1| <= |z - i| }", "{ Re z >= Im z }"},
                    {"{ 2*|z| <= |z - 3| }", "B(-1, 2)"},
                    {"{ |z/(z - 3)| <= 1/2 }", "B(-1, 2)"},
                    {"{ Re(1/z) >= 1/2 }", "B(1)"},
                    {"{ Im(1/z) >= 1/2 }", "B(-i)"},
                    {"{ |1/z - 1| <= 1 }", "{ Re z >= 1/2 }"},
                    {"{ 1/|z| >= 2 }", "B(0, 1/2)"},
                    {"{ Re(z/(1 + i)) <= 1/2 }", "{ Re z + Im z <= 1 }"},
                    {"{ sqrt(2)*Re z <= sqrt(8) }", "{ Re z <= 2 }"},
                    {"{ |Re z| <= 1 }", "{ Re z <= 1, Re z >= -1 }"},
                    {"{ |z| = 1 }", "empty"},
                    {"{ |Re z| + |Im z| = 1 }", "empty"},
                    {"{ |z| != 1 }", "all"},
                    {"{ |z| <= -1 }", "empty"},
                    {"{ |z| >= -1 }", "all"},
                    {"{ |z| <= 0 }", "empty"},
                    {"{ |z| > 0 }", "all"},
                    {"{ |z| <= -|z - 1| }", "empty"},
                    {"{ 0 <= 0 }", "all"},
                    {"{ Re z < Re z }", "empty"},
                    {"{ |2*z| = 2*|z| }", "all"},
                    {"{ |2*z| < 2*|z| }", "empty"},
                    {"{ |2*z| = -2*|z| }", "empty"},
                    {"B(0, 0)", "empty"},
                });
}

TEST_CASE("absolute values split into cases") {
    check_pairs(same_points, "",
                {
                    {"{ |Re z| <= Re z }", "{ Re z > 0 }"},
                    {"{ |Re z| < Re z }", "empty"},
                    {"{ |Re z| = -Re z }", "{ Re z < 0 }"},
                    {"{ |Re z| != Re z }", "{ Re z < 0 }"},
                    {"{ |Re z - 1| + |Re z + 1| <= 2 }", "{ -1 < Re z < 1 }"},
                    {"{ |Re z| >= 1 }", "{ Re z > 1 or Re z < -1 }"},
                    {"{ -2*|Re z| >= -2 }", "{ not (Re z > 1 or Re z < -1) }"},
                    {"{ |Re z| <= |Im z| }", "{ -Im z < Re z < Im z or Im z < Re z < -Im z }"},
                    {"{ ||z| - 2| <= 1/2 }", "B(0, 5/2) minus B(0, 3/2)"},
                    {"{ ||Re z| - 2| <= 1 }", "{ 1 < Re z < 3 or -3 < Re z < -1 }"},
                    {"{ Re z/Im z > 1 }", "{ 0 < Im z < Re z or Re z < Im z < 0 }"},
                });
}

TEST_CASE("set operations and images") {
    check_pairs(same_points, "X = B(0, 2) Y = B(1, 2) Z = B(i, 2) K[j] = B(j - 3) for j in 1..5",
                {
                    {"X or Y and Z", "X or (Y and Z)"},
                    {"X or Y minus Z", "(X or Y) and not Z"},
                    {"X minus Y or Z", "(X and not Y) or Z"},
                    {"X minus Y minus Z", "X and not (Y or Z)"},
                    {"not X and Y", "Y minus X"},
                    {"not 1 + X", "not Y"},
                    {"1 + i * Y", "B(1 + i, 2)"},
                    {"Y - 1", "X"},
                    {"2 - Z", "B(2 - i, 2)"},
                    {"-Z/2", "B(-i/2)"},
                    {"conj(Z)", "B(-i, 2)"},
                    {"S({ Re z > 1/2 })", "B(-1)"},
                    {"K[1..2, 5]", "B(-2) or B(-1) or B(2)"},
                });
}

TEST_CASE("regions of the line") {
    check_pairs(same_points, "space line g = (sqrt(5) - 1)/2",
                {
                    {"interval(-1, g)", "{ -1 < z < g }"},
                    {"interval(2, -1)", "not interval(-1, 2)"},
                    {"interval(g, inf)", "{ z > g }"},
                    {"interval(inf, g)", "{ z < g }"},
                    {"interval(-inf, inf)", "all"},
                    {"interval(1, 1)", "empty"},
                    {"B(1, g)", "interval(1 - g, 1 + g)"},
                    {"{ |z - 1| >= g }", "interval(1 + g, 1 - g)"},
                    {"{ z^2 + z <= 1 }", "interval(-1 - g, g)"},
                    {"{ 1/z < 1 }", "interval(1, 0)"},
                    {"union(interval(2*n, 2*n + 1) for n if n >= 0)", "interval(0, 1) or interval(2, 3)"},
                });
}

TEST_CASE("a union finds the offset of its translates") {
    check_pairs(same_region, square + "digit m + n*i for m, n: nearest",
                {
                    {"union(Q + k for k)", "union(n + Q for n)"},
                    {"union(B(n*i) for n)", "union(n*i + B(0) for n)"},
                    {"union({ |z - m - n*i| <= 1 } for m, n)", "union(m + n*i + B(0) for m, n)"},
                    {"union({ m <= Re z <= m + 1, n <= Im z <= n + 1 } for m, n)",
                     "union(m + n*i + { 0 <= Re z, Re z <= 1, 0 <= Im z, Im z <= 1 } for m, n)"},
                    {"union(S(n + Q) for n)", "S(union(n + Q for n))"},
                    {"union(i*conj(n + Q) for n)", "i*conj(union(n + Q for n))"},
                    {"union((n + Q) or (n*i + Q) for n)", "union(n + Q for n) or union(n*i + Q for n)"},
                    {"union(B(0) and (n + Q) for n)", "B(0) and union(n + Q for n)"},
                    {"union(cylinder(n) for n if n > 2)", "fundamental and S(union(cell(n) for n if n > 2))"},
                    {"union(Q for n)", "Q"},
                    {"union(n + Q for n if 1 <= n <= 2)", "(1 + Q) or (2 + Q)"},
                    {"union(n + Q for n if 2 < n < 3)", "empty"},
                });
}

TEST_CASE("unions hold the right points") {
    check_pairs(
        same_points, square + "K[j] = j + Q for j in 0..2",
        {
            {"union({ n <= Re z <= n + 1, 0 <= Im z <= 1 } for n if n >= -1)", "{ Re z > -1, 0 < Im z < 1 }"},
            {"union({ |Re z - n| + |Im z| <= 1 } for n if n > 0)", "union(n + { |Re z| + |Im z| < 1 } for n if n > 0)"},
            {"union(B(2*n) minus B(n) for n if n > 0)", "union(B(2*n) minus B(n) for n if 0 < n < 9)"},
            {"union(B(n) and i*B(-n*i + 1) for n)", "union(B(n) and B(n + i) for n if |n| < 9)"},
            {"union(m + n*i + Q for m, n if |m| + |n| <= 1)", "Q or (1 + Q) or (i + Q) or (Q - 1) or (Q - i)"},
            {"union(K[n] for n if 0 <= n <= 2)", "K[0..2]"},
            {"union(i^n * Q for n if 0 <= n < 4)", "{ |Re z| < 1, |Im z| < 1 }"},
            {"union(B(0, n/200) for n if 1 <= n <= 400)", "B(0, 2)"},
            {"union(m + n + Q for m, n if 0 <= m <= 20 and 0 <= n <= 20)", "{ Re z > 0, 0 < Im z < 1 }"},
            {"union(union(m + n*i + Q for m if m >= n) for n if 0 <= n <= 1)",
             "{ Re z > 0, 0 < Im z < 1 } or { Re z > 1, 1 < Im z < 2 }"},
            {"union(union(m + n*i + Q for n if 0 <= n <= 1) for m)", "{ 0 < Im z < 2 }"},
        });
}

TEST_CASE("the preimage under a mirrored inversion undoes it") {
    const Document document =
        load_text("inversion (1 + 2i)/conj(z) digit m + n*i for m, n: nearest X = union(cylinder(n) for n)");
    const Statement& statement = document.statement;
    const Region& scaled = statement.regions[statement.regions[named(document, "X")].children[1]];
    REQUIRE(scaled.kind == Region::Kind::Scale);
    const Complex w(2, 5, 1);
    CHECK(statement.inversion.apply(scaled.family.offset.base * statement.inversion.apply(w).value()) == w);
}
