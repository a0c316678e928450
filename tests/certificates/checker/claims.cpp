// Facts and the obligations of claims: section 4 of docs/certificates.md. Most use the ordinary continued fraction.
#include "table.hpp"

#include <doctest/doctest.h>

using table::replace_once;
using table::valid;

namespace {

// r1 is (0, 1), with the digit ⌊z⌋. r2 is z < −1. r3 to r7 are (0, 1/2), (1/2, 1), (1/2, 2/3), (2/3, 1) and (0, 2/3).
// p1 and p2 cut z and w at many points. p3 is a grid on z. p5 splits the digits near 0, and p7 puts z and w in (0, 1).
std::string gauss(const std::string& claim, const std::string& proof, const std::string& regions = "") {
    return "$line;r1 form -1 1 0 0;r2 form 0 -1 0 -1;r3 form -1 1/2 0 0;r4 form -1 3/2 0 -1/2;r5 form -1 7/6 0 -1/3;"
           "r6 form -1 5/3 0 -2/3;r7 form -1 2/3 0 0;" +
           regions + "digits regions;rule $Z r1;claim " + claim +
           R"( "a";proof;p0 false;)"
           "p1 cuts w 5 -1 0 1/2 2/3 1 p0 p0 p0 p0 p0 p0;p2 cuts z 5 -1 0 1/2 2/3 1 p1 p1 p1 p1 p1 p1;p3 grid z $id 0 "
           "1 0 0 0 p0;"
           "p4 cut s 1 p2 p2;p5 cut s 1 p2 p4;p6 halves s p5 p5;p7 window w 0 1 0 0 p6 p2;p8 window z 0 1 0 0 p7 p2;"
           "p9 point 0 0 1/4 0 0 0;p10 point 0 0 3/4 0 0 0;p11 point 0 0 3/5 0 0 0;"
           "lattice $Z;tiles 0 1 0 0 p2 p3 p3;fundamental r1 p2 p2 0 0;" +
           proof + ";end";
}

} // namespace

TEST_CASE("lattice, tiles and fundamental") {
    table::run(gauss("choice", "proved 0 p2 p3 p3"),
               {
                   {"lattice $Z", "lattice 1 3 0 -1 0 0 0 r0", valid},
                   {"lattice $Z", "lattice 1 0 0 1/2 0 0 0 r0", valid},
                   {"lattice $Z", "lattice 1 0 0 2 0 0 0 r0", "leaves the lattice: it has the coordinate 1/2"},
                   {"lattice $Z", "lattice 1 1/2 0 1 0 0 0 r0", "leaves the lattice"},
                   {"lattice $Z", "lattice 0 0 0 0 0 0 0 r0", "too few variables"},
                   {"lattice $Z", "r8 ge 0 1 0;lattice 1 0 0 1 0 0 0 r8", "`and` with no argument"},
                   {"lattice $Z", "r8 and r0;lattice 1 0 0 1 0 0 0 r8", "`and` with no argument"},
                   {"lattice $Z", "lattice $Z;lattice $Z", "a second `lattice`"},
                   {"lattice $Z", "entry $Z r1;lattice $Z", "`entry` needs `nearest`"},
                   {"lattice $Z", "lattice $Z;table 1 p2", "known already"},
                   {"lattice $Z;", "", "`tiles` needs the table to be known"},
                   {"digits regions;rule $Z r1", "digits none", "`lattice` needs digits"},
                   {"rule $Z r1", "rule $Z r3;rule $Z r4", "a point has no digit"},
                   {"rule $Z r1", "rule $Z r1;rule $Z r3", valid},
                   {"rule $Z r1", "rule $Z r1;rule 0 5 0 0 0 0 0 r0 r1", valid},
                   {"rule $Z r1", "rule $Z r1;rule 0 1/2 0 0 0 0 0 r0 r1", "leaves the lattice"},
                   {"rule $Z r1", "rule 1 0 0 2 0 0 0 r0 r1", "obligation 1 (a point has no digit)"},
                   {"tiles 0 1", "tiles -1 1", valid},
                   {"tiles 0 1", "tiles 0 1/2", "obligation 0 (a cell leaves the box)"},
                   {"tiles 0 1 0 0 p2", "tiles 0 1 0 0 p3", "without variables"},
                   {"tiles 0 1 0 0 p2 p3 p3", "tiles 0 1 0 0 p2 p3 p2", "obligation 2 (a point has two digits)"},
                   {"tiles 0 1 0 0 p2 p3 p3;", "tiles 0 1 0 0 p2 p3 p3;tiles 0 1 0 0 p2 p3 p3;", "a second `tiles`"},
                   {"tiles 0 1 0 0 p2 p3 p3;", "", "needs the fact `tiles`"},
                   {"p2 p2 0 0", "p2 p2 1/2 0 -7 0", valid},
                   {"p2 p2 0 0", "p2 p2 1/2 0", "H has a point that no listed digit gives"},
                   {"p2 p2 0 0", "p2 p2", "H has a point that no listed digit gives"},
                   {"fundamental r1", "r8 or r3 r4;fundamental r8", valid},
                   {"fundamental r1", "fundamental r3", "the set has a point outside H"},
                   {"fundamental r1", "fundamental r0", "H has a point"},
                   {"fundamental r1", "r8 fundamental;fundamental r8", "not plain"},
                   {"proved 0", "fundamental r1 p2 p2 0 0;proved 0", "a second `fundamental`"},
               });
}

TEST_CASE("choice") {
    // Each point has the digits ⌊z⌋ and ⌊z⌋ + 1.
    table::run(
        R"($line;r1 form -1 0 0 1;digits regions;rule $Z r1;claim choice "a";proof;lattice $Z;p0 point 0 0 1/2 0 0 0;refuted 0 2 p0;end)",
        {
            {"refuted 0 2", "refuted 0 1", "the formula is false"},
            {"refuted 0 2", "refuted 0 0", "the formula is false"},
            {"-1 0 0 1", "-1 1 0 0", "the formula is false"},
            {"0 0 1/2 0", "0 0 -201/2 0", valid},
            {"p0 point 0 0 1/2 0 0 0;refuted 0 2 p0",
             "p0 false;p1 cuts z 2 -1 1 p0 p0 p0;p2 grid z $id 0 1 0 0 0 p0;proved 0 p1 p2 p2", "obligation 2"},
        });
    // The cells tile, but they are too far from their digits.
    table::run(
        R"($line;r1 form -1 3 0 -2;digits regions;rule $Z r1;claim choice "a";proof;lattice $Z;p0 point 7 0 3/2 0 0 0;refuted 0 0 p0;end)",
        {
            {"3/2 0", "1/2 0", "the formula is false"},
            {"p0 point 7 0 3/2 0 0 0;refuted 0 0 p0", "p0 false;p1 cuts z 3 -1 1 2 p0 p0 p0 p0;proved 0 p1 p1 p1",
             "obligation 0"},
        });
}

TEST_CASE("the table of nearest digits") {
    const std::string nearest =
        R"($line;r1 form -1 0 0 1/4;digits nearest;rule $Z;claim choice "a";proof;p0 false;r2 form -1 1 0 0;)"
        "p1 cuts z 5 -1 -1/2 0 1/2 1 p0 p0 p0 p0 p0 p0;entry $Z r1;lattice $Z;table 1 p1;p2 grid z $id -1/2 1/2 0 0 0 "
        "p0;proved 0 p1 p2 p2;end";
    table::run(nearest, {
                            {"table 1", "table 7/2", valid},
                            {"digits nearest", "digits nearest-to 0 0", valid},
                            {"entry $Z r1", "entry $Z r1;entry 0 3 0 0 0 0 0 r0 r1", valid},
                            {"rule $Z", "rule $Z;rule 1 0 0 2 0 0 0 r0", valid},
                            {"table 1", "table 1/2", "needs R >= 1"},
                            {"entry $Z r1", "entry $Z r2", "the table differs from the digit rule"},
                            {"entry $Z r1;", "", "the table differs"},
                            {"rule $Z", "rule 1 0 0 2 0 0 0 r0", "the table differs"},
                            {"rule $Z", "rule $Z;rule 0 1/2 0 0 0 0 0 r0", "leaves the lattice"},
                            {"entry $Z r1", "entry $Z r1;entry 0 1/2 0 0 0 0 0 r0 r1", "leaves the lattice"},
                            {"digits nearest", "digits nearest-to 1/2 0", "the table differs"},
                            {"table 1 p1", "table 1 p1;entry $Z r2", "must come before `lattice`"},
                            {"lattice $Z;table 1 p1", "table 1 p1;lattice $Z", "needs the fact `lattice`"},
                            {"table 1 p1", "table 1 p1;table 1 p1", "known already"},
                            {"table 1 p1;", "", "needs the table to be known"},
                        });
    // No digit is more than 1 away, so a far target still gives the cell (0, 1).
    std::string far = replace_once(nearest, "digits nearest", "digits nearest-to 5 0");
    far = replace_once(replace_once(far, "entry $Z r1", "entry $Z r2"), "$id -1/2 1/2", "$id 0 1");
    table::run(
        far,
        {{"to 5", "to 1/2", valid}, {"to 5", "to -5", "the table differs"}, {"table 1", "table 2", "needs R = 1"}});
}

TEST_CASE("walk") {
    // X is the disk of radius 1/10, so the walk from 1/4 goes back and forth for ever.
    table::run(
        R"($plane;r1 form -1 0 0 1/100;digits walk r1;claim choice "a";proof;p0 point 0 0 1/4 0 0 0;p1 false;refuted 0 0 p0;end)",
        {
            {"1/4 0", "1/5 -1/4", valid},
            {"1/4 0", "1/20 0", "the formula is false"},
            {"1/4 0", "3/4 0", "the formula is false"},
            {"-1 0 0 1/100", "0 -1 0 -1/2", "the formula is false"},
            {"-1 0 0 1/100", "0 1 0 -1/2", valid},
            {"refuted 0 0", "refuted 0 1", "the formula is false"},
            {"refuted 0 0 p0", "proved 0 p1 p1", "a walk never ends"},
            {"refuted", "entry $Zi r1;lattice $Zi;refuted", valid},
            {"refuted", "lattice 2 0 0 2 0 0 1 r0;refuted", "must be m + n*i"},
            {"refuted", "lattice $Z;refuted", "too few variables"},
            {"refuted", "lattice $Zi;table 2 p1 p1;refuted", "needs R = 1"},
            {"refuted", "lattice $Zi;table 1 p1 p1;refuted", "a walk never ends"},
        });
}

TEST_CASE("cells, cylinders and images") {
    const std::string regions =
        "r8 cylinder 1 0 0 0 0 0;r9 gauss r6;r10 fundamental;r11 cell 0 0 1 0 0 0;r12 shift 0 0 1 0 0 0 r10;";
    table::run(gauss("equal r0 r8 r4", "proved 0 p2 p2", regions),
               {
                   {"r0 r8 r4", "r0 r10 r1", valid},
                   {"r0 r8 r4", "r0 r8 r5", "obligation 0"},
                   {"r0 r8 r4", "r0 r8 r1", "obligation 1"},
                   {"cylinder 1", "cylinder 2", "obligation 0"},
                   {"fundamental r1 p2 p2 0 0;", "", "not known to be false"},
               });
    table::run(gauss("equal r0 r11 r12", "p12 move z $id 0 0 1 0 0 0 p2;proved 0 p12 p12", regions),
               {{"cell 0 0 1", "cell 1 0 1", "obligation 0"}, {"cell 0 0 1", "cell 0 0 2", "obligation 0"}});
    table::run(
        gauss("equal r0 r9 r3", "p12 window z 0 1 0 0 p6 p2;image r6 r3 p12 p2 1 0;proved 0 p2 p2", regions),
        {
            {"p12 p2 1 0", "p12 p2 2 0 1 0", valid},
            {"p12 p2 1 0", "p12 p2 2 0", "H has a point"},
            {"image r6 r3", "image r6 r1", "H has a point"},
            {"image r6 r3", "image r6 r4", "the set has a point outside H"},
            {"image r6 r3 p12 p2 1 0", "image r4 r1 p12 p2 1 0", "obligation 0 (a point is in the first set only)"},
            {"image r6", "image r11", "`image` needs a closed region"},
            {"image r6 r3", "image r6 r9", "not plain"},
            {"proved 0", "image r6 r3 p12 p2 1 0;proved 0", "a second `image`"},
            {"fundamental r1 p2 p2 0 0;", "", "`image` needs the fact `fundamental`"},
        });
}

TEST_CASE("partition") {
    table::run(gauss("partition r3 r4", "proved 0 p9 p10 p2 p2"),
               {
                   {"r3 r4 \"", "r7 r6 \"", valid},
                   {"r3 r4 \"", "r3 r6 \"", "obligation 3 (the pieces differ from the fundamental set)"},
                   {"r3 r4 \"", "r7 r4 \"", "obligation 2 (two pieces overlap)"},
                   {"r3 r4 \"", "r1 r1 \"", "obligation 2"},
                   {"p9 p10 p2", "p9 p9 p2", "obligation 1 (a piece has a point)"},
                   {"p9 p10 p2", "p9 p2 p2", "only `point`"},
                   {"proved 0 p9 p10 p2 p2", "refuted 0 0 p2", "obligation 0"},
                   {"proved 0 p9 p10 p2 p2", "refuted 0 0 p9", "cannot show that there is no point"},
                   {"proved 0 p9 p10 p2 p2", "refuted 0 3 p9", "the formula is false"},
               });
    table::run(gauss("partition r1 r8", "refuted 0 1 p2", "r8 and r3 r4;"),
               {{"and r3 r4", "and r7 r4", "obligation 1"}});
    table::run(gauss("partition r3 r6", "refuted 0 3 p11"), {{"refuted 0 3", "refuted 0 2", "the formula is false"}});
}

TEST_CASE("building, tiling and markov") {
    const std::string three = "proved 0 p9 p11 p10 p2 p2 p8 p8 p8", split = "p12 point 1 0 1/4 0 3/5 0;";
    table::run(gauss("building r3 r5 r6", three),
               {
                   {"p8 p8 p8", "p8 p8 p2", "obligation 7 (an image splits a piece)"},
                   {"p8 p8 p8", "p8 p3 p8", "without variables"},
               });
    table::expect(gauss("building r7 r6", "proved 0 p9 p10 p2 p2 p8 p8"), "an image splits a piece");
    table::run(gauss("building r7 r6", split + "refuted 0 5 p12"),
               {{"1/4 0 3/5", "1/4 0 3/4", "false"}, {"point 1 0", "point 2 0", "false"}});
    table::run(gauss("tiling r3 r5 r6", three + " p8"), {{"p8 p8 p8 p8", "p8 p8 p8", "expected pN"}});
    table::expect(gauss("markov r3 r4", "proved 0 p9 p10 p2 p2 p8 p8 p8"), valid);
    table::expect(gauss("markov r3 r5 r6", three + " p8"), "obligation 8 (a cylinder meets two pieces)");
    table::run(gauss("markov r3 r5 r6", split + "refuted 0 8 p12"), {{"1/4 0 3/5", "1/4 0 2/5", "false"}});
}

TEST_CASE("tiling: the odd digits have a smaller cell") {
    table::run(
        R"($line;r1 form -1 3/2 0 0;r2 form -1 3/2 0 -1/2;digits regions;rule 1 0 0 2 0 0 0 r0 r1;rule 1 1 0 2 0 0 0 r0 r2;)"
        R"(claim tiling r1 "a";proof;p0 false;p1 cuts z 5 0 1/2 1 3/2 2 p0 p0 p0 p0 p0 p0;p2 grid z $id 0 2 0 0 0 p1;)"
        "lattice $Z;tiles 0 3/2 0 0 p1 p2 p2;fundamental r1 p1 p1 0 0;p3 point 1 0 3/4 0 1/4 0;refuted 0 4 p3;end",
        {{"point 1", "point 2", "false"},
         {"point 1", "point -1", "false"},
         {"1/4 0;", "3/4 0;", "false"},
         {"point 1", "point 3", valid}});
}

TEST_CASE("weak building") {
    const std::string images =
        "p12 window z 0 1 0 0 p6 p2;image r3 r1 p12 p2 2 0;image r5 r4 p12 p2 1 0;image r6 r3 p12 p2 1 0;";
    table::run(gauss("weak-building r3 r5 r6", images + "proved 0 p9 p11 p10 p2 p2 p2 p2 p2"),
               {{"image r5 r4 p12 p2 1 0;", "", "obligation 6"}});
    table::expect(gauss("weak-building r7 r6", images + "image r7 r1 p12 p2 2 0;proved 0 p9 p10 p2 p2 p2 p2"),
                  "obligation 5");
    table::expect(gauss("weak-building r7 r6", images + "p13 point 0 0 1/4 0 3/5 0;refuted 0 5 p13"), valid);
}

TEST_CASE("building by") {
    table::run(gauss("building-by r3 r7", "proved 0 p8 p8 p8"),
               {
                   {"by r3 r7", "by r4 r6", valid},
                   {"by r3 r7", "by r2 r7", "obligation 2 (the image of a circle splits a part)"},
                   {"p8 p8 p8", "p2 p8 p8", "obligation 0 (the image of a cylinder splits a part)"},
               });
    table::run(gauss("building-by r7", "p12 point 1 0 3/5 0 1/4 0;refuted 0 1 p12"),
               {{"3/5 0 1/4", "3/4 0 1/4", "false"}, {"refuted 0 1", "refuted 0 0", "false"}});
}

TEST_CASE("the natural extension: L is w < −1") {
    // p14 follows w + a, and p19 puts a grid on w.
    const std::string steps = "p12 window w -1 0 0 0 p6 p2;p13 move w $id 0 0 -1 0 0 0 p12;p14 window z 0 1 0 0 p13 p2;"
                              "p15 cut s 1 p2 p2;p16 cut s 1 p2 p15;p17 halves s p16 p16;p18 window z 0 1 0 0 p17 p2;"
                              "p19 grid w $id 0 1 0 0 0 p18;reach 0 -1 0 0 0 p2;";
    table::run(gauss("bijective r1 r2", steps + "proved 0 p9 p2 p2 p14 p19 p19"),
               {
                   {"reach 0 -1 0", "reach 0 -1 1", valid},
                   {"reach 0 -1 0", "reach 0 -1/2 0", "the image of a set L leaves the box"},
                   {"reach 0 -1 0 0 0 p2", "reach 0 -1 0 0 0", "obligation 5 (an overlap)"},
                   {"reach 0 -1 0 0 0 p2;", "", "needs the fact `reach`"},
                   {"reach 0 -1 0 0 0 p2;", "reach 0 -1 0 0 0 p2;reach 0 -1 0 0 0 p2;", "a second `reach`"},
                   {"bijective r1 r2", "partition r1", "needs a claim with sets L"},
                   {"r2 form 0 -1 0 -1", "r2 form 0 -1 0 -2", "a spill"},
                   {"p14 p19 p19", "p14 p14 p19", "obligation 4 (a gap)"},
                   {"p14 p19 p19", "p19 p19 p19", "without variables"},
               });
    table::expect(gauss("system r1 r2", steps + "proved 0 p9 p2 p2 p14 p19"), valid);
    table::expect(gauss("trapping r1 r2", "reach 0 0 1 0 0;p12 point 1 0 1/2 0 -3/2 0;refuted 0 3 p12"),
                  "the formula is false");
    table::expect(
        gauss("trapping r1 r8", "reach 0 0 1 0 0;p12 point 1 0 1/2 0 -5/4 0;refuted 0 3 p12", "r8 form 0 -1 0 -2;"),
        valid);
    // L is w < −1/2, which leaves a gap above −1, and covers w < −2 twice.
    const std::string wide = gauss(
        "bijective r1 r8", "p12 cuts z 2 -2 0 p0 p0 p0;reach 0 -2 0 0 0 p12;p13 point 0 0 1/2 0 -3/4 0;refuted 0 4 p13",
        "r8 form 0 -1 0 -1/2;");
    table::run(wide, {
                         {"-3/4 0;", "-3/2 0;", "the formula is false"},
                         {"0 0 p12;", "0 0;", "the formula is unknown"},
                         {"-3/4 0;refuted 0 4", "-5/2 0;refuted 0 5", valid},
                         {"0 0 p12;p13 point 0 0 1/2 0 -3/4 0;refuted 0 4",
                          "0 0;p13 point 0 0 1/2 0 -5/2 0;refuted 0 5", valid},
                         {"-3/4 0;refuted 0 4", "-3/2 0;refuted 0 5", "the formula is false"},
                     });
}
