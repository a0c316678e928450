// The steps, layer by layer: section 5 of docs/certificates.md.
#include "table.hpp"

#include <doctest/doctest.h>

using table::valid;

namespace {

constexpr const char* not_false = "(`false`";

// A certificate for "rC, X subset Y", given as its regions from r1 on, its arguments and its steps from p1 on.
std::string subset(const std::string& head, const std::string& arguments, const std::string& proof) {
    return head + ";digits none;claim subset " + arguments + R"( "a";proof;p0 false;)" + proof + ";end";
}

} // namespace

TEST_CASE("branch and sum: the unit disk lies left of its tangent") {
    table::run(
        subset("$plane;r1 form -1 0 0 1;r2 form 0 -1 0 1", "r0 r1 r2",
               "f0 z -1 0 0 1;f1 z 0 -1 0 1;p1 sum 1 +f0 2 -f1;p2 branch f1 p0 p1;p3 branch f0 p2 p0;proved 0 p3"),
        {
            {"sum 1 +f0 2 -f1", "sum 1/2 +f0 1 -f1", valid},
            {"sum 1 +f0 2 -f1", "sum 1 -f1 1 +f0 1 -f1", valid},
            {"r1 form -1 0 0 1", "r1 form -7 0 0 7", valid},
            {"f1 z 0 -1 0 1;p1 sum 1 +f0 2 -f1;p2 branch f1 p0 p1",
             "f1 z 0 2 0 -2;p1 sum 1 +f0 1 +f1;p2 branch f1 p1 p0", valid},
            {"p1 sum 1 +f0 2 -f1", "f2 z 0 4 0 -4;p1 sum 1 +f0 1/2 +f2", valid},
            {"p2 branch f1 p0 p1;p3 branch f0 p2 p0", "p2 branch f0 p1 p0;p3 branch f1 p0 p2", valid},
            {"2 -f1", "3 -f1", "p1 (`sum`, line 13) adds up to the form -1 3 0 -2, which is positive somewhere"},
            {"2 -f1", "2 +f1", "positive somewhere"},
            {"1 +f0 2 -f1", "1 -f0 2 +f1", "positive somewhere"},
            {"1 +f0 2 -f1", "1 -f1", "positive somewhere"},
            {"1 +f0 2 -f1", "-1 -f0 -2 +f1", "has the weight -1, which is not positive"},
            {"1 +f0 2 -f1", "0 +f0", "has the weight 0"},
            {"sum 1 +f0 2 -f1", "sum", "has no terms"},
            {"2 -f1", "2 f1", "expected +fN"},
            {"f1 z", "f1 w", "mixes forms of z and of w"},
            {"f0 z -1 0 0 1;f1 z", "f0 w -1 0 0 1;f1 w", not_false},
            {"r2 form 0 -1 0 1", "r2 form 0 -1 0 999/1000", not_false},
            {"r1 form -1 0 0 1", "r1 form 1 0 0 -1", not_false},
            {"f1 p0 p1", "f1 p1 p0", "assumes that the form 0 1 0 -1 is positive"},
            {"f1 p0 p1", "f1 p1 p1", "starts a layer, but assumes"},
            {"f0 p2 p0", "f0 p2 p2", "starts a layer, but assumes"},
            {"f1 p0 p1", "f1 p0 p0", not_false},
            {"proved 0 p3", "proved 0 p1", "starts a layer, but assumes"},
            {"proved 0 p3", "p4 halves s p3 p3;proved 0 p4", valid},
            {"proved 0 p3", "p4 halves s p3 p2;proved 0 p4", "starts a layer, but assumes"},
            {"proved 0 p3", "p4 cuts z 0 p0;proved 0 p3", "for the line only"},
        });
}

TEST_CASE("sum: the test for a form that is nowhere positive depends on d") {
    table::run(subset("arcproof-certificate 1;space plane 3;inversion -1 0 z;r0 and", "r0 r0 r0",
                      "f0 z -1 0 6 -3;p1 sum 1 +f0;proved 0 p0"),
               {
                   {"plane 3", "plane 2", "positive somewhere"},
                   {"-1 0 6 -3", "-1 2 0 -1", valid},
                   {"-1 0 6 -3", "-1 2 0 -99/100", "positive somewhere"},
                   {"-1 0 6 -3", "0 0 0 -1", valid},
                   {"-1 0 6 -3", "0 0 1 -1", "positive somewhere"},
                   {"-1 0 6 -3", "1 0 0 1", "positive somewhere"},
               });
}

TEST_CASE("product") {
    // (1 − N)·1 + (x − 1)(x + 1) + d·y·y = 0.
    const std::string identity = subset("arcproof-certificate 1;space plane 2;inversion -1 0 z;r0 and", "r0 r0 r0",
                                        "f0 z -1 0 0 1;f1 z 0 0 0 1;f2 z 0 1 0 -1;f3 z 0 1 0 1;f4 z 0 0 1 0;p1 product "
                                        "1 +f0 +f1 1 +f2 +f3 2 +f4 +f4;proved 0 p0");
    table::run(identity, {
                             {"1 +f0 +f1", "1 -f1 -f0", valid},
                             {"2 +f4 +f4", "1 +f4 +f4 1 -f4 -f4", valid},
                             {"2 +f4 +f4", "2 +f4 +f4 3 +f0 +f2 3 -f2 +f0", valid},
                             {"2 +f4 +f4", "2 +f4 +f4 3 +f0 +f4 3 -f4 +f0 1 +f3 +f4 1 +f4 -f3", valid},
                             {"plane 2", "plane 1", "does not add up to 0: one coefficient is 1"},
                             {"2 +f4 +f4", "2 +f4 -f4", "does not add up to 0"},
                             {"2 +f4 +f4", "-2 +f4 -f4", "not positive"},
                             {"2 +f4 +f4", "2 +f4", "expected +fN"},
                             {"f4 z", "f4 w", "mixes forms"},
                             {"proved 0 p0", "proved 0 p1", "starts a layer, but assumes"},
                         });
    const auto monomials = {"1 0 0 0", "0 1 0 0", "0 0 1 0", "0 0 0 1"};
    for (const std::string first : monomials)
        for (const std::string second : monomials) {
            std::string proof = "f0 z ";
            proof.append(first).append(";f1 z ").append(second).append(";p1 product 1 +f0 +f1 1 -f1 +f0;proved 0 p0");
            table::run(subset("$plane", "r0 r0 r0", proof), {{" 1 -f1 +f0", "", "does not add up to 0"}});
        }
}

TEST_CASE("false: a literal and its opposite need a branch") {
    table::run(
        subset("$plane;r1 form 0 1 0 0;r2 form 0 3 0 0", "r0 r1 r2", "f0 z 0 -2 0 0;p1 branch f0 p0 p0;proved 0 p1"),
        {
            {"r1 form 0 1 0 0", "r1 form -1 0 0 0", valid},
            {"r2 form 0 3 0 0", "r2 form 1 -2 0 1", valid},
            {"proved 0 p1", "proved 0 p0", "is not known to be false"},
            {"r2 form 0 3 0 0", "r2 form 0 -3 0 0", "the formula is true"},
            {"r2 form 0 3 0 0", "r2 union $Zi r0", "is not known to be false"},
        });
}

TEST_CASE("an accepted step is checked again for another formula") {
    table::run(R"($plane;r1 form 0 1 0 0;r2 form 0 0 1 0;r3 or r1 r1;digits none;claim equal r0 r1 r3 "a";)"
               "proof;p0 false;f0 z 0 1 0 0;p1 branch f0 p0 p0;proved 0 p1 p1;end",
               {{"r3 or r1 r1", "r3 or r1 r2", "obligation 1"}, {"r3 or r1 r1", "r3 and r1 r2", "obligation 0"}});
}

TEST_CASE("cuts: the interval (0, √2) lies in the one where x² < 2") {
    table::run(subset("arcproof-certificate 1;space line 2;inversion 1 0 z;r0 and;r1 form -1 0:1 0 0;r2 form -1 0 0 2",
                      "r0 r1 r2", "p1 cuts z 2 0 0:1 p0 p0 p0;proved 0 p1"),
               {
                   {"2 0 0:1 p0", "3 -2 1 0:1 p0 p0", not_false},
                   {"2 0 0:1 p0", "4 -1 0 1 0:1 p0 p0 p0", valid},
                   {"proved 0 p1", "p2 cuts z 1 1 p1 p1;proved 0 p2", valid},
                   {"proved 0 p1", "p2 cuts w 0 p1;proved 0 p2", valid},
                   {"0 0 2;", "0 0 3;", valid},
                   {"0 0 2;", "0 0 1999999/1000000;", not_false},
                   {"0 0:1 p0", "0 1414214/1000000 p0", not_false},
                   {"0 0:1 p0", "0 1414213/1000000 p0", not_false},
                   {"cuts z", "cuts w", not_false},
                   {"2 0 0:1 p0", "2 0:1 0 p0", "has 0 after sqrt(2)"},
                   {"2 0 0:1 p0", "3 0 0 0:1 p0 p0", "has 0 after 0"},
                   {"p0 p0 p0", "p0 p0", "expected pN"},
                   {"proved 0 p1", "f0 z 0 1 0 0;p2 branch f0 p1 p1;proved 0 p2", "for the plane only"},
                   {"proved 0 p1", "f0 z 0 0 0 -1;p2 sum 1 +f0;proved 0 p1", "for the plane only"},
               });
}

TEST_CASE("halves and cut: m >= 3 implies m >= 2") {
    table::run(subset("$plane;r1 ge -3 1 0;r2 ge -2 1 0", "r1 r0 r2", "p1 cut s 3 p0 p0;p2 halves s p1 p0;proved 0 p2"),
               {
                   {"cut s 3", "cut s 2", valid},
                   {"r2 ge -2", "r2 ge -3", valid},
                   {"proved 0 p2", "p3 halves t p2 p2;proved 0 p3", valid},
                   {"p2 halves s p1 p0;proved 0 p2", "p2 cut s 4 p1 p0;p3 halves s p2 p0;proved 0 p3", valid},
                   {"p2 halves s p1 p0;proved 0 p2", "p2 cut s 3 p1 p0;p3 halves s p2 p0;proved 0 p3",
                    "goes past the last value"},
                   {"r2 ge -2", "r2 ge -4", not_false},
                   {"r2 ge -2 1 0", "r2 ge 1000000000000000000000 -1 0",
                    "(m, n) = (3, 0) + s*(1, 0) [s: 0..] + t*(0, 1) [t: any]"},
                   {"r2 ge -2 1 0", "r2 ge -2 1 1", not_false},
                   {"cut s 3", "cut s 4", not_false},
                   {"cut s 3", "cut s 0", "needs k >= 1"},
                   {"cut s 3", "cut s 5/2", "expected an integer"},
                   {"cut s 3", "cut u 3", "expected `s` or `t`"},
                   {"halves s p1 p0", "halves s p0 p1", not_false},
                   {"proved 0 p2", "proved 0 p1", "needs a direction that starts at 0"},
                   {"proved 0 p2", "p3 halves s p2 p0;proved 0 p3", "ranges over all integers"},
               });
}

TEST_CASE("mod: a multiple of 4 is even") {
    table::run(subset("$plane;r1 frac 0 0 1/4 0;r2 frac 0 0 1/2 0", "r1 r0 r2",
                      "p1 mod t p0 p0;p2 mod t p1 p1;p3 halves t p2 p2;proved 0 p3"),
               {
                   {"p2 mod t p1 p1;p3 halves t p2 p2", "p2 mod t p0 p0 p0 p0;p3 halves t p2 p2", valid},
                   {"1/2 0;", "1/2 1/3;", valid},
                   {"1/4 0;", "1/4 1/5;", valid},
                   {"1/4 0;", "1/4 1/4;", not_false},
                   {"r2 frac 0", "r2 frac -1", valid},
                   {"r2 frac 0", "r2 frac -1/4", not_false},
                   {"0 1/2 0;", "0 1/8 0;", not_false},
                   {"p1 mod t p0 p0", "p1 mod t p0 p0 p0", not_false},
                   {"p1 mod t p0 p0", "p1 mod t p0", "expected pN"},
                   {"proved 0 p3", "proved 0 p2", "needs a direction that starts at 0"},
               });
}

TEST_CASE("mod on a finite range") {
    table::run(subset("$plane", "r0 r0 r0", "p1 mod s p0 p0 p0;p2 cut s 3 p1 p0;p3 halves s p2 p0;proved 0 p3"),
               {{"cut s 3", "cut s 2", "goes past the last value"}});
}

TEST_CASE("cone: m > n implies m >= n") {
    table::run(subset("$plane;r1 ge -1 1 -1;r2 ge 0 1 -1", "r1 r0 r2",
                      "p1 cone p0 p0;p2 halves t p1 p1;p3 halves s p2 p2;proved 0 p3"),
               {
                   {"r1 ge -1", "r1 ge -2", valid},
                   {"r2 ge 0", "r2 ge 5", valid},
                   {"r1 ge -1", "r1 ge 1", not_false},
                   {"r2 ge 0", "r2 ge -2", not_false},
                   {"proved 0 p3", "proved 0 p2", "needs both ranges"},
                   {"proved 0 p3", "p4 cut s 9 p2 p2;p5 halves s p4 p4;proved 0 p5", "needs both ranges"},
               });
}

TEST_CASE("no digit split loses a digit or invents one") {
    // Every kind of split, down to single digits near 0. The claim is that no digit lies in a small square.
    const std::string tree =
        "p1 mod t p0 p0;p2 mod t p1 p1 p1;p3 mod s p2 p2;p4 mod s p3 p3 p3;p5 cut s 6 p4 p0;p6 cut t 6 p5 p0;"
        "p7 cone p6 p6;p8 halves t p7 p7;p9 halves s p8 p8;proved 0 p9";
    for (int m = -4; m <= 4; ++m)
        for (int n = -4; n <= 4; ++n) {
            const auto square = [&](int shift) {
                const auto sides = [&](int centre) {
                    return std::pair(std::to_string(1 - 4 * centre - shift), std::to_string(1 + 4 * centre + shift));
                };
                return "$plane;r1 ge " + sides(m).first + " 4 0;r2 ge " + sides(m).second + " -4 0;r3 ge " +
                       sides(n).first + " 0 4;r4 ge " + sides(n).second + " 0 -4;r5 and r1 r2 r3 r4;r6 or";
            };
            table::expect(subset(square(2), "r5 r0 r6", tree), valid);
            table::expect(subset(square(0), "r5 r0 r6", tree), "the formula is true");
        }
}

TEST_CASE("a line that moves with the digit: for m >= 0, x > m implies x > 0") {
    table::run(subset("$plane;r1 form 0 1 0 0;r2 shift 0 0 1 0 0 1 r1;r3 ge 0 1 0", "r3 r2 r1",
                      "f0 z 0 1 0 0;p1 branch f0 p0 p0;p2 halves s p1 p0;proved 0 p2"),
               {
                   {"0 0 1 0 0 1 r1", "0 0 0 0 0 1 r1", valid},
                   {"0 0 1 0 0 1 r1", "0 0 -1 0 0 1 r1", not_false},
                   {"0 0 1 0 0 1 r1", "0 0 1 0 1 1 r1", not_false},
                   {"r3 r2 r1", "r3 r1 r2", not_false},
                   {"proved 0 p2", "p3 move z 1 0 0 0 0 0 1 0 z 0 0 1 0 0 0 p2;proved 0 p3", valid},
                   {"proved 0 p2", "p3 move z 1 0 0 0 0 0 1 0 conj 0 0 1 0 0 0 p2;proved 0 p3", valid},
                   {"proved 0 p2", "p3 move z 0 0 1 0 1 0 0 0 z 0 0 0 0 0 0 p2;proved 0 p3", not_false},
                   // With a window the line is settled by its range alone.
                   {"proved 0 p2", "p3 window z -1 1 -1 1 p2 p2;proved 0 p3", not_false},
                   {"proved 0 p2", "p3 window z -1 0 -1 1 p2 p2;proved 0 p3", valid},
               });
}

TEST_CASE("window: the interval (−1, 1) misses its translates by m >= 2") {
    table::run(
        subset("$line;r1 form -1 0 0 1;r2 shift 0 0 1 0 0 0 r1;r3 not r2;r4 ge -2 1 0", "r4 r1 r3",
               "p1 cut s 2 p0 p0;p2 halves s p1 p0;p3 cuts z 2 -1 1 p0 p0 p0;p4 window z -1 1 0 0 p2 p3;proved 0 p4"),
        {
            {"r2 shift 0", "r2 shift 1/2", valid},
            {"r2 shift 0", "r2 shift -1/100", not_false},
            {"r4 ge -2", "r4 ge -1", not_false},
            {"p2 p3", "p2 p0", not_false},
            {"z -1 1 0 0", "z -1/2 1 0 0", not_false},
            {"window z", "window w", not_false},
            {"proved 0 p4", "p5 window z 5 6 0 0 p0 p4;proved 0 p5", valid},
            {"proved 0 p4", "p5 window w 5 6 0 0 p4 p4;proved 0 p5", valid},
            {"proved 0 p4", "p5 window z 5 6 0 0 p4 p4;proved 0 p5", "a point that has a window"},
            {"proved 0 p4", "p5 move z $id 0 0 0 0 0 0 p4;proved 0 p5", valid},
            {"proved 0 p4", "p5 move z -1 0 0 0 0 0 1 0 z 0 0 0 0 0 0 p4;proved 0 p5", valid},
            {"proved 0 p4", "p5 move z $id 1 0 0 0 0 0 p4;proved 0 p5", not_false},
            {"proved 0 p4", "p5 move z 0 0 5 0 0 0 1 0 z 0 0 0 0 0 0 p0;proved 0 p5", "determinant 0"},
            {"proved 0 p4", "p5 move z $id 0 0 0 0 0 0 p4;p6 move z $id 0 0 0 0 0 0 p5;proved 0 p6",
             "must be the first step"},
            {"proved 0 p4", "p5 move z $id 0 0 0 0 0 0 p4;p6 window z 5 6 0 0 p0 p5;proved 0 p6",
             "must be the first step"},
            {"proved 0 p4", "p5 halves t p4 p4;proved 0 p5", "p4 (`window`, line 16) cannot follow p5"},
            {"proved 0 p4", "p5 cuts z 0 p2;proved 0 p4", "cannot follow"},
            {"z -1 1 0 0", "z 1 -1 0 0", "a box needs x0 < x1"},
            {"z -1 1 0 0", "z 1 1 0 0", "a box needs x0 < x1"},
            {"z -1 1 0 0", "z -1 1 -1 1", "on the line a box has y0 = y1 = 0"},
            {"proved 0 p4", "p5 grid z $id 0 1 0 0 0 p0;proved 0 p5", "only for an obligation without variables"},
        });
}

TEST_CASE("window: the part outside is still to be proved") {
    table::run(subset("$plane;r1 form 0 1 0 0;r2 form 0 1 0 1", "r0 r1 r2",
                      "f0 z 0 1 0 0;f1 z 0 1 0 1;p1 sum 1 +f0 1 -f1;p2 branch f1 p0 p1;p3 branch f0 p2 p0;p4 window z "
                      "0 1 0 1 p0 p3;proved 0 p4"),
               {
                   {"p0 p3", "p0 p0", not_false},
                   {"z 0 1 0 1 p0", "z -2 1 0 1 p3", valid},
                   {"z 0 1 0 1 p0", "z -2 1 0 1 p0", not_false},
                   {"z 0 1 0 1 p0", "z 0 1 1 1 p0", "a box needs y0 < y1"},
               });
}

TEST_CASE("grid: the translates of a square cover the plane") {
    table::run(
        subset("$plane;r1 form 0 1 0 0;r2 form 0 -1 0 1;r3 form 0 0 1 0;r4 form 0 0 -1 1;r5 and r1 r2 r3 r4;r6 union "
               "$Zi r5",
               "r0 r0 r6",
               "f0 z 0 1 0 0;f1 z 0 -1 0 1;f2 z 0 0 1 0;f3 z 0 0 -1 1;p1 branch f3 p0 p0;p2 branch f2 p1 p0;p3 branch "
               "f1 p2 p0;"
               "p4 branch f0 p3 p0;bound r6 0 1 0 1 p4;p5 grid z $id 0 1 0 1 0 p0;proved 0 p5"),
        {
            {"$id 0 1 0 1 0", "$id 4 5 -3 -2 7", valid},
            {"$id 0 1 0 1 0", "0 1 0 0 0 0 1 0 conj 0 1 0 1 0", valid},
            {"$id 0 1 0 1 0", "1 1 0 0 0 0 1 1 z 0 1 0 1 0", valid},
            {"$Zi r5", "2 3 4 1 0 5 1 r0 r5", valid},
            {"$id 0 1 0 1 0", "$id 0 1 0 1 1/2", not_false},
            {"$id 0 1 0 1 0", "$id 0 1/2 0 1 0", not_false},
            {"$id 0 1 0 1 0", "0 0 1 0 1 0 0 0 z 0 1 0 1 0", not_false},
            {"$Zi r5", "$Z r5", not_false},
            {"$Zi r5", "2 0 0 2 0 0 1 r0 r5", not_false},
            {"r6 union $Zi r5", "r6 union 2 0 0 1 1 1 -1 r0 r5", not_false},
            {"bound r6 0 1 0 1 p4;", "", not_false},
            {"bound r6 0 1 0 1", "bound r6 0 1 0 1/2", "a point is outside the bound"},
            {"bound r6", "bound r5", "`bound` needs a `union`"},
            {"p5 grid", "bound r6 0 1 0 1 p4;p5 grid", "a second `bound`"},
            {"bound r6 0 1 0 1 p4;p5 grid z $id 0 1 0 1 0 p0", "p5 grid z $id 0 1 0 1 0 p0;bound r6 0 1 0 1 p5",
             "without variables"},
            {"proved 0 p5", "proved 0 p4", not_false},
            {"proved 0 p5", "p6 move w $id 1 1 0 0 0 0 p5;proved 0 p6", valid},
            {"proved 0 p5", "p6 window w 0 1 0 1 p5 p5;proved 0 p6", valid},
            {"proved 0 p5", "p6 grid w $id 0 1 0 1 0 p5;proved 0 p6", "follows a step that uses the variables"},
            {"proved 0 p5", "p6 move w $id 0 0 1 0 0 0 p5;proved 0 p6", "follows a step that uses the variables"},
            {"proved 0 p5", "p6 window z 0 1 0 1 p0 p5;proved 0 p6", "must be the first step"},
            {"p0;proved 0 p5", "p0;p6 move w $id 0 0 1 0 0 0 p0;p7 grid z $id 0 1 0 1 0 p6;proved 0 p7", valid},
        });
    table::run(subset("$line", "r0 r0 r0", "p1 grid z $id 0 1 0 0 0 p0;proved 0 p1"),
               {{"0 0 0 p0", "0 0 1 p0", "h = 0"}});
}

TEST_CASE("point") {
    table::run(subset("$plane;r1 form -1 0 0 1;r2 shift 0 0 1 0 0 1 r1;r3 ge 0 1 0;r4 invert r1", "r3 r2 r1",
                      "p1 point 2 -1 2 -1/2 0 0;refuted 0 0 p1"),
               {
                   {"2 -1 2 -1/2", "1 0 3/2 0", valid},
                   {"2 -1 2 -1/2", "1 0 1/2 0", "the formula is false, not true, with m = 1, n = 0, z = 1/2, w = 0"},
                   {"2 -1 2 -1/2", "1 0 1 0", "the formula is unknown"},
                   {"2 -1 2 -1/2", "-2 0 -2 0", "the formula is false"},
                   {"2 -1 2 -1/2", "3/2 0 2 0", "expected an integer"},
                   {"r3 r2 r1", "r0 r4 r1", valid},
                   {R"(r3 r2 r1 "a";proof;p0 false;p1 point 2 -1 2 -1/2)",
                    R"(r0 r1 r4 "a";proof;p0 false;p1 point 0 0 1/2 0)", valid},
                   {R"(r3 r2 r1 "a";proof;p0 false;p1 point 2 -1 2 -1/2)",
                    R"(r0 r1 r4 "a";proof;p0 false;p1 point 0 0 0 0)", "unknown"},
                   {"refuted 0 0 p1", "refuted 0 1 p1", "below 1"},
                   {"refuted 0 0 p1", "refuted 0 0 p0", "only `point` shows that there is a point"},
                   {"refuted 0 0 p1", "p2 halves s p1 p1;refuted 0 0 p2", "cannot follow"},
               });
    table::run(subset("$plane", "r0 r0 r0", "p1 point 0 0 0 0 0 0;proved 0 p0"),
               {{"proved 0 p0", "proved 0 p1", "cannot show that there is no point"}});
}
