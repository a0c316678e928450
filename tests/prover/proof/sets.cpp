// Claims that compare sets.
#include "tests/prover/proof/decided.hpp"

using support::check_cases;

TEST_CASE("unions over any lattice") {
    check_cases(
        support::square,
        {
            {"union(m*(1+i) + n*(1-i) + { |Re z| + |Im z| <= 1 } for m, n) = union(m/3 + n*i/7 + Q for m, n)",
             "proved"},
            {"union(n*(3+2i) + B(0) for n) subset { |3*Im z - 2*Re z| <= 4 }", "proved"},
            {"union(n*(3+2i) + B(0) for n) subset { |3*Im z - 2*Re z| <= 3.6 }", "only left", "covers it once"},
            {"(1+2i)*conj(union(n + Q for n)) = (1+2i)*{ |Im z| <= 1/2 }", "proved"},
            {"union(1000*m + 1000*n*i + B(0) for m, n) subset union(m + n*i + Q for m, n if m mod 1000 <= 1 or m mod "
             "1000 = 999)",
             "proved"},
            {"union(m + n*i + Q for m, n if 987*n <= 610*m - 800) subset { 987*Im z <= 610*Re z }", "proved"},
            {"union(m + n*i + Q for m, n if 987*n <= 610*m - 798) subset { 987*Im z <= 610*Re z }", "only left"},
            {"{ Re z >= -2.9 } subset union(m + n*i + B(0, 3) for m, n if m >= 0)", "proved"},
            {"S(union(n + Q for n if n >= 3)) subset B(0, 2/5)", "proved"},
            {"union(n + B(0, 2) for n) subset { Im z < 1 }", "only left", "The left side covers it twice"},
        });
}

TEST_CASE("features far away") {
    check_cases(
        support::square,
        {
            {"union(m + n*i + Q for m, n if m != 10^100 or n != -10^50) = all", "only right"},
            {"union(m + n*i + Q for m, n if m != 10^100 or n != -10^50) or B(10^100 - 10^50*i) = all", "proved"},
            {"B(0, 10^6) subset union(m + n*i + Q for m, n if |m| <= 10^6 and |n| <= 10^6)", "proved"},
            {"B(0, 1000.6) subset union(m + n*i + Q for m, n if |m| <= 1000 and |n| <= 1000)", "only left"},
        });
}

TEST_CASE("claims for all values of the variables") {
    check_cases(support::square,
                {
                    {"disjoint m + n*i + Q, Q for m, n if m != 0 or n != 0", "proved"},
                    {"disjoint m + Q, n + Q for m, n if m != n", "proved"},
                    {"disjoint 3*k + Q, 7*l + 1000 + Q for k, l", "in both", "For k = "},
                    {"{ Re z > n } subset { Re z > 0 } for n if n >= 0", "proved"},
                    {"{ Re z > n } subset { Re z > 0 } for n if n >= -1", "only left", "For n = -1"},
                    {"n + { Re z > 0 } subset m + { Re z > 0 } for m, n if n >= m", "proved"},
                    {"not B(n, 3) subset not B(n + 1, 1) for n", "proved"},
                    {"m + n*i + Q subset union(k + l*i + Q for k, l if k >= 0) for m, n if m >= 0", "proved"},
                    {"m + n*i + Q subset union(k + l*i + Q for k, l if l != 77) for m, n", "only left", "n = 77"},
                    {"all = empty for n if 2*n = 1", "proved"},
                });
}

TEST_CASE("cells, cylinders and images") {
    check_cases(support::hurwitz,
                {
                    {"cell(m + n*i) = m + n*i + Q for m, n", "proved"},
                    {"cell(1/2) = empty", "proved"},
                    {"G(cylinder(m + n*i)) = Q for m, n if |m| >= 3 or |n| >= 3", "proved"},
                    {"G(cylinder(m + n*i)) = Q for m, n if |m| >= 2 or |n| >= 2", "only right"},
                    {"cylinder(m + n*i) subset B(0, 1/100) for m, n if m >= 101", "proved"},
                    {"cylinder(m + n*i) subset B(0, 1/100) for m, n if m >= 100", "only left", "m = 100"},
                    {"union(cylinder(n) for n if n >= 2) = K[1]", "proved"},
                    {"G(G(K[3])) = Q", "proved"},
                    {"G(union(cylinder(n) for n if n >= 3)) = Q", "proved"},
                    {"G(B(5)) = empty", "proved"},
                    {"S(K[1]) = union(n + Q for n if n >= 3)", "only left", "Its digit is a = 2, and z - a is in K["},
                });
}

TEST_CASE("the line") {
    check_cases("space line\nr = sqrt(2)",
                {
                    {"union(n*r + interval(0, r) for n) = all", "proved"},
                    {"union(n*r + interval(0, 1.4142135623) for n) = all", "only right"},
                    {"S(interval(-1, r)) = interval(1, -r/2)", "proved"},
                    {"union(n*r + interval(0, 1/2) for n) subset union(n + interval(0, 3/4) for n)", "only left"},
                });
}

TEST_CASE("what cannot be decided is undecided, and says why") {
    check_cases(support::hurwitz,
                {
                    {"disjoint S(union(n + Q for n if n >= 3)), union(n + Q for n if n >= 3)", "undecided",
                     "no common lattice"},
                    {"S(union(n + Q for n if n >= 3)) subset union(m + n*i + Q for m, n if m != 0)", "only left"},
                    {"union(n*i + { Re z > 0 } for n) = { Re z > 0 }", "undecided", "bounded"},
                    {"union(m + n*i + Q for m, n if 100000*n <= m - 100000) subset { 100000*Im z <= Re z }",
                     "undecided", "slope"},
                });
}

TEST_CASE("a witness is short even in a sliver") {
    const auto outcome = support::decided("", "disjoint B(0), B(2 - 1/10^60)");
    CHECK(outcome.witness->z->y.bits() < 120);
    CHECK(outcome.witness->z->x.bits() < 210);
}

TEST_CASE("a witness is not a point that a comparison leaves out") {
    const auto witness = [](const std::string& definitions, const std::string& set) {
        return support::decided(definitions, set + " = empty").witness.value().z.value();
    };
    CHECK(witness("", "{ 0 < |z| < 1/2 }") != 0);
    CHECK(witness("", "1 + { 0 < |z|^2 < 1/2 }") != 1);
    CHECK(witness("", "{ |z - 1| != 0, |z - 1| < 1/2 }") != 1);
    CHECK(witness("", "{ Im z != 0, |z| < 1/2 }").y != 0);
    CHECK(witness("space line", "{ 0 < z^2 < 1/2 }") != 0);
    CHECK(witness("space line", "{ z != 0, |z| < 1/2 }") != 0);
}
