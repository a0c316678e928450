// The rules of format 2 about maps that are given by their branches.
#include "table.hpp"

#include <doctest/doctest.h>

using table::replace_once;
using table::valid;

namespace {

// r1 is (0, 1), r2 is z < 0, r3 is (0, 1/2), r4 is (1/2, 1) and r5 is z < −1. p2 cuts z and w at many points.
std::string on_unit_interval(const std::string& branches, const std::string& claim, const std::string& proof) {
    return "arcproof-certificate 2;space line 1;inversion 1 0 z;r0 and;r1 form -1 1 0 0;r2 form 0 -1 0 0;"
           "r3 form -1 1/2 0 0;r4 form -1 3/2 0 -1/2;r5 form 0 -1 0 -1;digits branches r1;" +
           branches + ";claim " + claim +
           R"( "a";proof;p0 false;p1 cuts w 5 -1 0 1/3 1/2 1 p0 p0 p0 p0 p0 p0;)"
           "p2 cuts z 6 -1 0 1/3 1/2 2/3 1 p1 p1 p1 p1 p1 p1 p1;p3 point 0 0 1/4 0 3/4 0;p4 point 0 0 3/4 0 -1/2 0;" +
           proof + ";end";
}

// z/(1 − z) and 1/z − 1.
std::string farey(const std::string& claim, const std::string& proof) {
    return on_unit_interval("branch 1 0 0 0 -1 0 1 0 z 0 0 0 0 0 0 0 r0 r0 r0;"
                            "branch 0 0 1 0 1 0 0 0 z 0 1 0 0 0 0 0 r0 r0 r0",
                            claim, proof);
}

// 1/z − m. p7 splits the digits near 0. p8 is a grid on 1/z, and p9 one on w with z in (0, 1).
std::string gauss_branches(const std::string& claim, const std::string& proof) {
    return on_unit_interval(
        "branch 0 0 1 0 1 0 0 0 z $Z r0 r0", claim,
        "p5 cut s 1 p2 p2;p6 cut s 1 p2 p5;p7 halves s p6 p6;p8 grid z 0 0 1 0 1 0 0 0 z 0 1 0 0 0 p7;"
        "p9 window z 0 1 0 0 p7 p2;p10 grid w $id 0 1 0 0 0 p9;members 0 1 0 1 0 0 1 0 0 r0 p2;" +
            proof);
}

} // namespace

TEST_CASE("the statement of branches") {
    table::run(farey("map", "proved 0 p2 p2"),
               {
                   {"certificate 2", "certificate 1", "`digits branches` needs version 2"},
                   {"digits branches r1", "digits none", "`branch` needs `digits branches`"},
                   {"digits branches r1", "digits branches r1;rule $Z r1", "takes no `rule`"},
                   {"digits branches r1", "r6 fundamental;digits branches r6", "not plain"},
                   {"digits branches r1;branch 1 0 0 0 -1 0 1 0 z 0 0 0 0 0 0 0 r0 r0",
                    "r6 ge 0 1 0;digits branches r1;branch 1 0 0 0 -1 0 1 0 z 0 0 0 0 0 0 0 r0 r6", "not plain"},
                   {"branch 1 0 0 0 -1 0 1 0 z", "branch 1 0 -1 0 -1 0 1 0 z", "determinant 0"},
                   {"claim map", "claim map r1", "takes no regions"},
                   {"claim map", "claim choice", "needs the table to be known"},
                   {"proved 0", "lattice $Z;proved 0", "`lattice` needs digits"},
                   {"proved 0", "table 1 p0;proved 0", "`table` needs the fact `lattice`"},
               });
    table::expect(R"($line;digits none;claim map "a";proof;proved 0;end)", "`map` needs version 2");
}

TEST_CASE("a map with finitely many branches") {
    table::run(
        farey("map", "proved 0 p2 p2"),
        {
            {"r0 r0 r0;branch", "r0 r3 r1;branch", valid},
            {"r0 r0 r0;branch", "r0 r4 r0;branch", "obligation 0 (no branch applies)"},
            {"r0 r0 r0;branch", "r0 r0 r3;branch", "obligation 0 (no branch applies)"},
            {"r0 r0 r0;branch", "r0 r0 r0;branch $id 0 0 0 0 0 0 0 r0 r3 r0;branch", "obligation 1 (two branches"},
            {"z 0 1 0 0 0 0 0 r0", "z 0 2 0 0 0 0 0 r0", "obligation 0 (no branch applies)"},
            {"proved 0 p2 p2", "refuted 0 0 p3", "the formula is false"},
            {"proved 0 p2 p2", "refuted 0 1 p3", "the formula is false"},
            {"proved 0", "members 0 1 0 1 0 p0;proved 0", "known already"},
        });
    table::expect(replace_once(farey("map", "refuted 0 0 p3"), "r0 r0 r0;branch", "r0 r4 r0;branch"), valid);
}

TEST_CASE("claims about pieces need the fact `map`, and speak of every family") {
    table::run(farey("building r1", "map p2 p2;proved 0 p3 p2 p2 p2 p2"),
               {
                   {"map p2 p2;", "", "needs the fact `fundamental`, or `map`"},
                   {"map p2 p2;", "map p2 p2;map p2 p2;", "a second `map`"},
                   {"map p2 p2;", "map p0 p2;", "no branch applies"},
                   {"p3 p2 p2 p2 p2", "p3 p2 p2 p2", "expected pN"},
                   {"p3 p2 p2 p2 p2", "p3 p2 p2 p2 p0", "obligation 4 (an image splits a piece)"},
               });
    table::run(farey("subset r0 r1 r0", "proved 0 p0"),
               {{"digits branches r1", "r6 cell 0 0 0 0 0 0;digits branches r1", valid}});
    // A cell means nothing here, so nothing follows about it.
    table::expect(replace_once(farey("disjoint r0 r6 r0", "map p2 p2;proved 0 p2"), "digits branches",
                               "r6 cell 0 0 0 0 0 0;digits branches"),
                  "a point is in both sets");
    table::expect(R"(arcproof-certificate 2;space line 1;inversion 1 0 z;r0 and;digits none;claim map "a";proof;)"
                  "p0 false;map p0 p0;proved 0;end",
                  "the fact `map` needs `digits branches`");
}

TEST_CASE("an image under several families") {
    const auto with_image = [](const std::string& proof) {
        return replace_once(farey("equal r0 r6 r1", "map p2 p2;" + proof + ";proved 0 p2 p2"), "digits branches",
                            "r6 gauss r4;digits branches");
    };
    table::expect(with_image("image r4 r1 p2 p2 p2 1 1 0"), valid);
    table::expect(with_image("image r4 r1 p2 p2 p2 0 0 0"), "no listed digit gives");
    table::expect(with_image("image r4 r1 p2 p2 p2 1 2 0"), "no listed digit gives");
    table::expect(with_image("image r4 r1 p2 p2 p2 2 1 0"), "with N below 2");
    table::expect(with_image("image r4 r3 p2 p2 p2 1 1 0"), "obligation 1 (the set has a point outside H)");
}

TEST_CASE("the members of an infinite family") {
    const char* members = "members 0 1 0 1 0 0 1 0 0 r0 p2";
    table::run(gauss_branches("map", "proved 0 p8 p8"),
               {
                   {members, "members 0 1 0 1 0 -1 2 0 0 r0 p2", valid},
                   {members, "members 0 1 1 0 0 0 1 0 0 r3 p9", valid},
                   {members, "members 0 1 1 0 5 0 1 0 0 r3 p9", valid}, // the second variable is always 0
                   {members, "members 0 1 0 1 0 0 1 0 0 r3 p9", "not confined"},
                   {members, "members 0 1 0 1 0 0 1/2 0 0 r0 p9", "not confined"},
                   {members, "members 0 -9 9 0 0 p9", "not confined"},
                   {members, "members 0 1 0 1 0 0 1 0 0 r0", "two branches apply"},
                   {members, "members 1 1 0 1 0 0 1 0 0 r0 p2", "with N below 1"},
                   {members, "members 0 1/2 0 1 0 0 1 0 0 r0 p2", "expected an integer"},
                   {"members 0 1 0 1 0 0 1 0 0 r0 p2;", "", "no branch applies"},
                   {"proved 0", "members 0 1 0 1 0 0 1 0 0 r0 p2;proved 0", "known already"},
                   {"proved 0 p8 p8", "proved 0 p2 p8", "no branch applies"},
               });
    // A branch in the range is not counted a second time, and an unproved census cannot show a gap.
    table::run(gauss_branches("map", "p11 point 0 0 2/5 0 0 0;proved 0 p8 p8"),
               {
                   {"1 0 1 0 0 1 0 0 r0 p2;p11 point 0 0 2/5 0 0 0;proved 0 p8 p8",
                    "1 3 0 3 0 1 0 0 r0 p2;p11 point 0 0 2/5 0 0 0;refuted 0 1 p11", "the formula is false"},
                   {"0 1 0 0 r0 p2;p11 point 0 0 2/5 0 0 0;proved 0 p8 p8",
                    "5 6 0 0 r0;p11 point 0 0 2/5 0 0 0;refuted 0 0 p11", "the formula is unknown"},
               });
    table::expect(R"(arcproof-certificate 2;space line 1;inversion 1 0 z;r0 and;digits regions;rule $Z r0;)"
                  R"(claim subset r0 r0 r0 "a";proof;p0 false;lattice $Z;members 0 1 0 1 0 0 1 0 0 r0;proved 0 p0;end)",
                  "`members` needs `digits branches`");
}

TEST_CASE("natural extensions of maps with branches") {
    // Both sets M(L) are unbounded.
    table::run(farey("bijective r1 r2", "map p2 p2;proved 0 p3 p2 p2 p2 p2 p2 p2"),
               {
                   {"bijective r1 r2", "bijective r1 r5", "obligation 3 (a spill)"},
                   {"proved 0", "reach 0 -1 0 0 0;proved 0", "`reach` is not for `digits branches`"},
               });
    const char* fibres = "fibres 0 0 1 0 1 0 -1 0 0 0 p11";
    table::run(gauss_branches("bijective r1 r5", "p11 move w $id 0 0 -1 0 0 0 p2;p12 window w -1 0 0 0 p9 p2;"
                                                 "p13 move w $id 0 0 -1 0 0 0 p12;map p8 p8;" +
                                                     std::string(fibres) + ";proved 0 p3 p2 p2 p13 p10 p10"),
               {
                   {fibres, "fibres 0 0 1 1 0 0 -1 0 0 0 p11", valid},
                   {fibres, "fibres 0 0 1 0 1 0 -1/2 0 0 0 p11", "leaves the box"},
                   {fibres, "fibres 0 0 1 0 1 0 -1 0 0 0", "an overlap"},
                   {"fibres 0 0 1 0 1 0 -1 0 0 0 p11;", "", "a gap"},
                   {"proved 0", "fibres 0 0 1 0 1 0 -1 0 0 0;proved 0", "`fibres` for this claim and family"},
                   {"map p8 p8;", "", "`fibres` needs the fact `fundamental`"},
                   {"claim bijective r1 r5", "claim partition r1", "needs a claim with sets L"},
               });
    table::expect(R"($line;digits none;claim trapping r0 r0 "a";proof;fibres 0 0 1 0 1 0 0 1 0 0;end)",
                  "`fibres` needs version 2");
}

TEST_CASE("a proof by cases") {
    // (0, 1/2) lies in (0, 1). Each case is closed by cuts that would not do for the other.
    table::run(farey("subset r0 r3 r1", "p5 cuts z 2 0 1 p0 p0 p0;p6 case z r2 p5 p2;proved 0 p6"),
               {
                   {"p5 p2;proved", "p5 p0;proved", "not known to be false"},
                   {"r2 p5 p2;proved", "r2 p0 p2;proved", "not known to be false"},
                   {"case z r2 p5 p2", "case z r0 p2 p0", valid},
                   {"case z r2 p5 p2", "case z r0 p0 p2", "not known to be false"},
                   {"p6 case z r2", "r6 ge 0 1 0;p6 case z r6", "not plain"},
               });
    table::expect(R"($line;digits none;claim subset r0 r0 r0 "a";proof;p0 false;p1 case z r0 p0 p0;proved 0 p1;end)",
                  "`case` needs version 2");
}

TEST_CASE("a lone digit among digits with an irrational step") {
    // The cell of 0 is given by a rule of its own. It is (0, √2) like the others.
    table::run(
        "arcproof-certificate 2;space line 2;inversion 1 0 z;r0 and;r1 form -1 0:1 0 0;r2 ge -1 1 0;r3 ge -1 -1 0;"
        R"(r4 or r2 r3;digits regions;rule 0 0 0 0 0 0 0 r0 r1;rule 1 0 0 0:1 0 0 0 r4 r1;claim map "a";proof;)"
        "p0 false;p1 cuts z 2 0 0:1 p0 p0 p0;p2 cut s 1 p1 p1;p3 halves s p2 p2;p4 grid z $id 0 0:1 0 0 0 p3;"
        "lattice 1 0 0 0:1 0 0 0 r0;tiles 0 0:1 0 0 p1 p4 p4;fundamental r1 p1 p1 0 0;proved 0;end",
        {
            {"rule 0 0 0", "rule 0 0:1 0", "a point has no digit"},
            {"fundamental r1 p1 p1 0 0;", "", "needs the fact `fundamental`"},
        });
}
