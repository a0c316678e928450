// Claims about digit rules, partitions and natural extensions.
#include "tests/prover/proof/decided.hpp"

using support::check_cases;

TEST_CASE("choice, for rules by region") {
    const std::string q = support::square;
    check_cases(q + "digit m + n*i for m, n if m != 9 or n != 9: Q",
                {{"choice", "no digit", "in no digit's cell"}, {"fundamental = Q", "undecided", "do not tile"}});
    check_cases(q + "digit m + n*i for m, n: Q\ndigit 1/2: B(0, 1/9)",
                {{"choice", "many digits", "twice"}, {"cell(0) = Q", "undecided", "do not tile"}});
    check_cases(q + "digit m + n*i for m, n: 1 + Q", {{"choice", "far digit"}, {"fundamental = 1 + Q", "proved"}});
    check_cases("digit n for n: { |Re z| <= 1/2 }",
                {{"choice", "far digit"}, {"cell(0) = empty", "undecided", "not bounded"}});
    check_cases(q + "digit m + n*i for m, n: Q and { Im z > 0 }\ndigit m + n*i for m, n: Q and { Im z < 0 }",
                {{"choice", "proved"}, {"cell(3) = 3 + Q", "proved"}});
}

TEST_CASE("nearest, for digits that are sparse or irregular") {
    const std::string q = support::square;
    check_cases(q + "digit 3*m + 3*n*i for m, n: nearest", {{"choice", "far digit"}, {"fundamental = 3*Q", "proved"}});
    check_cases(q + "digit (m + n*i)/4 + 1/7 for m, n: nearest",
                {{"choice", "proved"}, {"cell(1/7) = 1/7 + (1/4)*Q", "proved"}});
    check_cases(q + "digit m + n*i for m, n if m != 0 or n != 0: nearest",
                {{"choice", "proved"},
                 {"cell(1) = (1 + Q) or (Q and { |Im z| <= Re z })", "proved"},
                 {"cell(0) = empty", "proved"}});
    check_cases("digit m + n*i for m, n if m >= 0: nearest",
                {{"choice", "no digit", "within distance 1"}, {"cell(0) = empty", "undecided"}});
    check_cases("digit m + n*sqrt(-5) for m, n: nearest", {{"choice", "far digit"}});
    check_cases("digit m + n*(1 + sqrt(-7))/2 for m, n: nearest", {{"choice", "proved"}});
    check_cases("space line\ndigit 2*n for n: nearest",
                {{"choice", "proved"}, {"fundamental = interval(-1, 1)", "proved"}});
    check_cases("space line\ndigit n for n: nearest to 1", {{"fundamental = interval(0, 1)", "proved"}});
    check_cases(q + "digit m + n*i for m, n: nearest to (1 + i)/10", {{"fundamental = (1 + i)/10 + Q", "proved"}});
}

TEST_CASE("walk") {
    const std::string walk = std::string(support::square) + "digit m + n*i for m, n: walk ";
    check_cases(walk + "Q", {{"choice", "proved"}, {"cell(m + n*i) = m + n*i + Q for m, n", "proved"}});
    check_cases(
        walk + "B(0)",
        {{"choice", "proved"}, {"fundamental = B(0)", "proved"}, {"cell(5) subset 5 + (B(0) minus B(-1))", "proved"}});
    check_cases(walk + "B(0, 2)", {{"choice", "far digit"}, {"fundamental = B(0, 2)", "proved"}});
    check_cases(walk + "B(0, 1/2)",
                {{"choice", "no digit", "never ends"}, {"fundamental = Q", "undecided", "never ends"}});
    check_cases(walk + "{ Re z < 1 }", {{"choice", "far digit"}, {"fundamental = Q", "undecided", "not bounded"}});
}

TEST_CASE("partitions") {
    check_cases(support::hurwitz + R"(
        K[13] = K[1] and { Im z > 0 }   K[14] = K[1] minus K[13]   K[15] = empty   K[16] = B(5)
        W[1] = B(1)   W[2] = B(1 + i)   W[j] = i * W[j - 2] for j in 3..8   W[9] = B(0, 1/10))",
                {
                    {"partition K[2..14]", "proved"},
                    {"partition K[1..11]", "pieces misfit", "in no piece"},
                    {"partition K[1..12, 16]", "pieces misfit", "is in K[16], but not"},
                    {"partition K[1..13]", "pieces overlap", "K[1] and K[13]"},
                    {"partition K[1..12, 15]", "empty piece", "K[15] is empty"},
                    {"building K[2..14]", "split piece", "is not a union of pieces"},
                    {"markov K[1..12]", "split cylinder", "lies in no one piece"},
                    {"building by W[1..8]", "proved"},
                    {"building by W[1..7]", "split piece", "in the same part"},
                    {"building by W[1..9]", "split piece", "different sides of W[9]"},
                });
}

TEST_CASE("building by holds although the circles do not close, if the parts are building") {
    check_cases(support::hurwitz, {{"building by K[1..12]", "proved"}, {"building by K[1..10]", "split piece"}});
}

TEST_CASE("a natural extension fails by a spill, a gap or an overlap") {
    check_cases(support::hurwitz + R"(
        A[j] = all for j in 1..12   E[j] = empty for j in 1..12
        H[j] = { Re z > 0 } for j in 1..12   T[j] = not B(0, 1/5) for j in 1..12)",
                {
                    {"system K[1..12], A[1..12]", "proved"},
                    {"bijective K[1..12], A[1..12]", "overlap", "An overlap"},
                    {"bijective K[1..12], E[1..12]", "proved"},
                    {"trapping K[1..12], H[1..12]", "spill", "A spill"},
                    {"trapping K[1..12], T[1..12]", "spill", "A spill"},
                    {"trapping K[1..11], A[1..11]", "pieces misfit"},
                });
    // The regular continued fraction.
    check_cases(R"(space line
        inversion 1/z
        digit n for n: interval(0, 1)
        K[1] = interval(0, 1)   L[1] = interval(inf, -1)   M[1] = interval(inf, -1/2))",
                {
                    {"bijective K[1..1], L[1..1]", "proved"},
                    {"trapping K[1..1], M[1..1]", "proved"},
                    {"system K[1..1], M[1..1]", "gap", "covered 0 times"},
                });
}

TEST_CASE("other inversions") {
    const std::string rest = support::hurwitz;
    check_cases("inversion 1/conj(z)\n" + rest,
                {{"building K[1..12]", "proved"}, {"S({ Im z > 1/2 }) = B(i)", "proved"}});
    check_cases(
        "inversion i/conj(z)\n" + rest,
        {{"building K[1..12]", "proved"}, {"S(S(B(2))) = B(-2)", "proved"}, {"cylinder(3i) subset K[7]", "proved"}});
    check_cases("inversion 2/z\n" + rest, {{"building K[1..12]", "split piece"}});
}
