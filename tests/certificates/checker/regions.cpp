// What each kind of region means: section 3 of docs/certificates.md.
#include "table.hpp"

#include <doctest/doctest.h>

using table::valid;

namespace {

std::string header(const std::string& space, const std::string& inversion) {
    return "arcproof-certificate 1;space " + space + ";inversion " + inversion + ";r0 and;";
}

} // namespace

TEST_CASE("an image of a circle is the expected circle, as a literal and at a point") {
    struct Image {
        const char *space, *inversion, *regions, *form, *inside;
    };
    // r1 is the disk |z − 1 − ω|² < 1, and r3 is its image.
    for (const auto& [space, inversion, regions, form, inside] : std::initializer_list<Image>{
             {"plane 1", "-1 0 z", "r1 form -1 2 2 -1;r2 shift 1 -1 0 0 0 0 r1;r3 and r2", "-1 4 0 -3", "2 0"},
             {"plane 1", "-1 0 z", "r1 form -1 2 2 -1;r2 scale 0 2 r1;r3 and r2", "-1 -4 4 -4", "-2 2"},
             {"plane 1", "-1 0 z", "r1 form -1 2 2 -1;r2 conj r1;r3 scale 0 1 r2", "-1 2 2 -1", "1 1"},
             {"plane 1", "-1 0 z", "r1 form -1 2 2 -1;r2 scale 0 1 r1;r3 conj r2", "-1 -2 -2 -1", "-1 -1"},
             {"plane 1", "-1 0 z", "r1 form -1 2 2 -1;r2 invert r1;r3 and r2", "-1 -2 2 -1", "-1/2 1/2"},
             {"plane 1", "0 1 z", "r1 form -1 2 2 -1;r2 invert r1;r3 and r2", "-1 2 2 -1", "1/2 1/2"},
             {"plane 1", "0 1 conj", "r1 form -1 2 2 -1;r2 invert r1;r3 and r2", "-1 -2 2 -1", "-1/2 1/2"},
             {"plane 1", "0 1 conj", "r1 form -1 2 2 -1;r2 invert r1;r3 invert r2", "-1 -2 -2 -1", "-1 -1"},
             {"plane 1", "-1 0 z", "r1 form -1 2 2 -1;r2 shift 0 -1 0 0 0 0 r1;r3 invert r2", "0 -2 0 -1", "-1 0"},
             {"plane 3", "1 0 z", "r1 form -1 2 6 -3;r2 invert r1;r3 and r2", "-3 2 -6 -1", "1/4 -1/4"},
             {"plane 3", "1 0 z", "r1 form -1 2 6 -3;r2 scale 1/2 -1/2 r1;r3 and r2", "-1 4 0 -3", "2 0"},
         }) {
        const std::string start =
            header(space, inversion) + regions + ";r4 form " + form + ";r5 not r3;digits none;claim ";
        table::run(start + R"(equal r0 r3 r4 "a";proof;p0 false;f0 z )" + form +
                       ";p1 branch f0 p0 p0;proved 0 p1 p1;end",
                   {{"equal r0 r3", "equal r0 r5", "(`false`"}});
        table::run(start + R"(disjoint r0 r3 r4 "a";proof;p0 point 0 0 )" + inside + " 0 0;refuted 0 0 p0;end",
                   {{"disjoint r0 r3", "disjoint r0 r5", "the formula is false"}});
    }
}

TEST_CASE("a union holds exactly the translates that meet its condition") {
    // The intervals √2·m + (0, 1) for odd m >= 0.
    const std::string start =
        header("line 2", "1 0 z") +
        R"(r1 form -1 1 0 0;r2 frac 1/2 1/2 0 0;r3 ge 0 1 0;r4 and r2 r3;r5 union 1 0 0 0:1 0 0 0 r4 r1;r6 not r5;digits none;)";
    const auto holds = [&](const std::string& region, const std::string& point, const char* error) {
        table::expect(start + "claim disjoint r0 r0 " + region +
                          R"( "a";proof;p0 false;p1 cuts z 2 0 1 p0 p0 p0;bound r5 0 1 0 0 p1;)" + "p2 point 0 0 " +
                          point + " 0 0 0;refuted 0 0 p2;end",
                      error);
    };
    for (const char* point : {"3/2", "12/5", "1/2:1000000000000000000001"}) {
        holds("r5", point, valid);
        holds("r6", point, "false");
    }
    for (const char* point : {"1/2", "7/5", "5/2", "-1", "1/2:1000000000000000000000"}) {
        holds("r5", point, "false");
        holds("r6", point, valid);
    }
    holds("r5", "0:1", "unknown");
    holds("r6", "1:1", "unknown");
}

TEST_CASE("a union binds the variables") {
    // The union over m of m + ((0, 1) if m >= 0) lies in x > 0, whatever the claim's own m is.
    table::run(
        R"($line;r1 form -1 1 0 0;r2 ge 0 1 0;r3 and r1 r2;r4 union $Z r3;r5 form 0 1 0 0;digits none;claim equal r0 r4 r5 "a";)"
        "proof;p0 false;p1 cuts z 2 0 1 p0 p0 p0;bound r4 0 1 0 0 p1;p2 halves s p0 p0;p3 grid z $id 0 1 0 0 0 "
        "p2;proved 0 p3 p3;end",
        {{"r2 ge 0", "r2 ge 1", "obligation 0"},
         {"r2 ge 0", "r2 ge -1", "obligation 1"},
         {"equal r0", "equal r2", "without variables"}});
}

TEST_CASE("a step that is irrational in the family's basis gives no neighbours and no membership") {
    const std::string start =
        header("line 2", "1 0 z") +
        "r1 form -1 1 0 0;r2 union $Z r1;r3 cell 0 0 0:1 0 0 0;r4 cell 0:1 0 1 0 0 0;r5 or;"
        R"(digits regions;rule $Z r1;claim subset r0 r4 r5 "a";claim subset r0 r0 r2 "b";proof;p0 false;p1 cuts z 2 0 1 p0 p0 p0;)"
        "p2 grid z $id 0 1 0 0 0 p0;p3 grid z $id 0 0:1 0 0 0 p1;bound r2 0 1 0 0 p1;lattice $Z;tiles 0 1 0 0 p1 p2 "
        "p2;proved 0 p0;proved 1 p2;end";
    table::run(start, {{"r0 r4 r5", "r0 r3 r5", "not known to be false"},
                       {"proved 1 p2", "proved 1 p3", "not known to be false"}});
}
