// The rules of format 2 for many pieces: the fact `faces`, and the steps `whole` and `each`.
#include "table.hpp"

#include <doctest/doctest.h>

using table::replace_once;
using table::valid;

namespace {

// The map is z ↦ −z on the whole plane. r1 is x > 0 and r2 is x < 0; r3 is y > 0 and r4 is y < 0; r5 is x > 1.
// f0, f1 and f2 are the forms of r1, r3 and r5 at z, and f3 is that of r1 at w. p1 branches on f0, p2 on f1, and
// p3 on both, which gives the four quadrants. p4 and p5 are the points 2 + i and −2 − i.
std::string half_turn(const std::string& claim, const std::string& proof) {
    return "arcproof-certificate 2;space plane 1;inversion -1 0 z;r0 and;r1 form 0 1 0 0;r2 not r1;r3 form 0 0 1 0;"
           "r4 not r3;r5 form 0 1 0 -1;r6 not r5;r7 and r1 r3;r8 not r7;r9 or;digits branches r0;"
           "branch -1 0 0 0 0 0 1 0 z 0 0 0 0 0 0 0 r0 r0 r0;claim " +
           claim +
           R"( "a";proof;f0 z 0 1 0 0;f1 z 0 0 1 0;f2 z 0 1 0 -1;f3 w 0 1 0 0;p0 false;p1 branch f0 p0 p0;)"
           "p2 branch f1 p0 p0;p3 branch f0 p2 p2;p4 point 0 0 2 1 0 0;p5 point 0 0 -2 -1 0 0;p6 whole p0;"
           "p7 branch f3 p0 p0;map p0 p0;" +
           proof + ";end";
}

const std::string quadrants = "faces 0 p4 p5 p0 p0 p3 f0 f1;";

} // namespace

TEST_CASE("the fact `faces`") {
    table::run(half_turn("partition r1 r2", quadrants + "proved 0"),
               {
                   {"p3 f0 f1", "p1 f0", valid},
                   {"p3 f0 f1", "p3", valid},
                   {"p3 f0 f1", "p1 f0 f1", "the side of wall 1 is not set"},
                   {"p3 f0 f1", "p3 f0 f3", "a wall must be a form at z"},
                   {"p3 f0 f1", "p2 f1", "a face may lie in 2 pieces"},
                   {"p3 f0 f1", "p6", "cannot be a part of `faces`"},
                   {"p2 branch f1", "p2 branch f0", "set already"},
                   {"partition r1 r2", "partition r1 r4", "a face may lie in 2 pieces"},
                   {"partition r1 r2", "partition r7 r2", "a face may lie in 0 pieces"},
                   {"faces 0 p4 p5", "faces 0 p4 p4", "obligation 1 (a piece has a point)"},
                   {"proved 0", "faces 0 p4 p5 p0 p0 p3 f0 f1;proved 0", "a second `faces`"},
                   {"map p0 p0;", "", "`faces` needs the fact `fundamental`"},
                   {"partition r1 r2", "building-by r1 r2", "needs a claim with pieces"},
                   {"proved 0", "refuted 0 2 p4", "the formula is false"},
               });
    // The right half plane is not known to lie in x > 1, though it lies in no other piece.
    table::expect(half_turn("partition r5 r2", "faces 0 p4 p5 p0 p0 p1 f0;proved 0"), "not known to lie in its piece");
    table::expect(R"($plane;digits none;claim partition r0 "a";proof;faces 0;end)", "`faces` needs version 2");
    table::expect(R"(arcproof-certificate 2;space line 1;inversion 1 0 z;r0 and;digits none;claim partition r0 "a";)"
                  "proof;faces 0;end",
                  "`faces` is for the plane only");
}

TEST_CASE("a piece may not leave the fundamental set, though the faces do not look there") {
    const std::string identity =
        replace_once(replace_once(half_turn("partition r1", "faces 0 p4 p1 p1 f0;proved 0"), "branch -1", "branch 1"),
                     "branches r0", "branches r1");
    table::run(replace_once(identity, "map p0 p0", "map p1 p0"),
               {{"partition r1", "partition r0", "obligation 1 (a piece leaves the fundamental set)"}});
}

TEST_CASE("the step `whole`") {
    table::run(half_turn("building r1 r2", quadrants + "proved 0 p6"),
               {
                   {"proved 0 p6", "p8 halves s p6 p6;proved 0 p8", valid},
                   {"proved 0 p6", "p8 cut s 1 p6 p6;proved 0 p8", "needs a direction that starts at 0"},
                   {"proved 0 p6", "proved 0 p0", "the formula is true"},
                   {"proved 0 p6", "p8 move z $id 0 0 0 0 0 0 p6;proved 0 p8", "cannot show that a set is a union"},
                   {"proved 0 p6", "p8 window z -1 1 -1 1 p6 p0;proved 0 p8", "is not written in the walls"},
                   {"proved 0 p6", "p8 each p0 p0 p0 p0;proved 0 p8", "needs a spill, gap or overlap with faces"},
                   {"p3 f0 f1", "p3 f1", "is not written in the walls"},
                   {"p6 whole p0", "p6 whole +f0 p1", "the formula is true"},
                   {"p6 whole p0", "p6 whole +f3 p0", "takes literals at z only"},
                   // The image of the first quadrant is the third, which is only a part of the other piece.
                   {"building r1 r2", "building r7 r8", "a set splits a piece"},
                   // It shows no emptiness.
                   {"faces 0 p4 p5 p0 p0 p3 f0 f1;proved 0 p6", "proved 0 p4 p5 p1 p1 p6 p6", "not known to be false"},
               });
    table::expect(R"($plane;digits none;claim subset r0 r0 r0 "a";proof;p0 false;p1 whole p0;end)",
                  "`whole` needs version 2");
}

TEST_CASE("the step `each`") {
    // Ω holds the pairs with z and w on different sides of the imaginary axis.
    const std::string proof = quadrants + "p8 each p7 p7 p7 p7;proved 0 p8 p8 p0";
    table::run(half_turn("bijective r1 r2 r2 r1", proof),
               {
                   {"p8 each p7 p7 p7 p7;proved 0 p8 p8",
                    "p8 each +f0 p7 p7;p9 each -f0 p7 p7;p10 branch f0 p8 p9;proved 0 p10 p10", valid},
                   {"each p7 p7 p7 p7", "each +f0 p7 p7", "starts a layer, but assumes"},
                   {"each p7 p7 p7 p7", "each p7 p7 p7", "has 3 steps for 4 faces"},
                   {"each p7 p7 p7 p7", "each p7 p7 p7 p0", "not known to be false"},
                   {"proved 0 p8", "p9 move z $id 0 0 0 0 0 0 p8;proved 0 p9", "in which z has not been moved"},
                   {"r1 r2 r2 r1", "r1 r2 r1 r1", "obligation 0 (a spill)"},
                   {"faces 0 p4 p5 p0 p0 p3 f0 f1;p8 each p7 p7 p7 p7;proved 0",
                    "p8 each p7 p7 p7 p7;proved 0 p4 p5 p1 p1", "needs a spill, gap or overlap with faces"},
               });
}
