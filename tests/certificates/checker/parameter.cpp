// The rules of format 2 about a parameter: section 7 of docs/certificates.md.
#include "table.hpp"

#include <doctest/doctest.h>

using table::replace_once;
using table::valid;

namespace {

// α ranges over (0, 1).
std::string with_parameter(const std::string& regions, const std::string& claim, const std::string& sections) {
    return "arcproof-certificate 2;space line 1;parameter 0,1 -1 0 -1,1 0 1;inversion 1 0 z;r0 and;" + regions +
           ";digits none;claim " + claim + R"( "a";proof;)" + sections + ";end";
}

const std::string at_a_half = "p0 false;p1 cuts z 1 1/2 p0 p0;proved 0 p1;done";

// Each z < 1/2 is below α or below 1 − α. The reason changes at α = 1/2.
const std::string below_either =
    with_parameter("r1 form 0 -1 0 0,1;r2 form 0 -1 0 1,-1;r3 or r1 r2;r4 form 0 -1 0 1/2", "subset r0 r4 r3",
                   "upto -1,2 0 1;" + at_a_half + ";at 1 1 1/2;" + at_a_half + ";upto;" + at_a_half);

} // namespace

TEST_CASE("the sections must cover the interval of the parameter") {
    const std::string middle = "at 1 1 1/2;" + at_a_half + ";";
    const std::string first = "upto -1,2 0 1;" + at_a_half + ";";
    const std::string last = ";upto;" + at_a_half;
    const std::string twice = middle + middle;
    const std::string past_the_end = last + last;
    table::run(below_either, {
                                 {middle.c_str(), twice.c_str(), valid},
                                 {middle.c_str(), "", "`upto` needs a section `at`"},
                                 {middle.c_str(), "at 1 1 1/2;done;", "has no verdict"},
                                 {"at 1 1 1/2", "at 1 1 1/3", "`upto` needs a section `at`"},
                                 {first.c_str(), "upto -1,2 0 1;done;", "has no verdict"},
                                 {first.c_str(), "", "the sign of"},
                                 {last.c_str(), "", "has no verdict"},
                                 {last.c_str(), past_the_end.c_str(), "none after the last"},
                                 {"upto -1,2 0 1", "upto 1,-4,4 0 1", valid},
                                 {"upto -1,2 0 1", "upto -1,2 0 1/2", valid},
                                 {"upto -1,2 0 1", "upto -2,3 0 1", "but it has a root in the interval"},
                                 {"upto -1,2 0 1", "upto 1,1 -2 0", "is empty"},
                                 {"upto -1,2 0 1", "upto 0,1 -1 1", "is empty"},
                                 {"upto -1,2 0 1", "upto -1,2 1/2 1", "must not be 0 at its lower bound"},
                                 {"upto -1,2 0 1", "upto 3,-10,8 0 1", "exactly one root"},
                                 {"upto -1,2 0 1", "upto -1,2 1 0", "exactly one root"},
                                 {"upto -1,2 0 1", "until -1,2 0 1", "expected `at`, `upto` or `end`"},
                             });
    const auto report = arcproof::checker::check(table::expand(replace_once(below_either, "upto -1,2 0 1", "upto")));
    CHECK_FALSE(report.varying_sign.empty());
}

TEST_CASE("a statement must have a meaning for every value of the parameter") {
    table::run(below_either,
               {
                   {"certificate 2", "certificate 1", "`parameter` needs version 2"},
                   {"space line", "space plane", "`parameter` is for the line only"},
                   {"parameter 0,1 -1 0 -1,1 0 1;", "", "depends on the parameter, and there is none"},
                   {"parameter 0,1 -1 0 -1,1 0 1", "parameter -1,1 0 1 0,1 -1 0", "is empty"},
                   {"r0 and;", "r0 and;r1 form 0 1 0 1|-1,3;", "the sign of"},
                   {"r0 and;", "r0 and;r1 form 0 1 0 -1,3|-1,3;", "the sign of"},
                   {"r0 and;", "r0 and;r1 form 0 -1,3 0 0;", "the sign of"},
                   {"r0 and;", "r0 and;r1 scale -1,3 0 r0;", "the sign of"},
                   {"r0 and;", "r0 and;r1 union 1 0 0 -1,3 0 0 0 r0 r0;", "the sign of"},
                   {"r0 and;", "r0 and;r1 ge 0,1 1 0;", "expected a number"},
                   {"inversion 1", "inversion -1,3", "the sign of"},
                   {"inversion 1", "inversion 1|0,1", valid},
                   {"inversion 1", "inversion 1|0,0", "the denominator of `1|0,0` is 0"},
                   {"digits none", "digits branches r0;branch 0,3 0 1 0 1 0 1 0 z $Z r0 r0", "the sign of"},
                   {"1/2;p0 false;p1 cuts z 1 1/2", "1/2;p0 false;p1 cuts z 1 0,1", "there is none here"},
               });
}

TEST_CASE("one value inside the interval refutes a claim") {
    // z < α does not give z < 1/2 at α = 1/√2.
    const std::string refuted = with_parameter("r1 form 0 -1 0 0,1;r2 form 0 -1 0 1/2", "subset r0 r1 r2",
                                               "at 2 1 0:1/2;p0 point 0 0 3/5 0 0 0;refuted 0 0 p0;done");
    table::run(refuted, {
                            {"at 2 1 0:1/2", "at 1 1 2/3", valid},
                            {"at 2 1 0:1/2", "at root -1:0:0:2 1/2 1 1 0:1", valid},
                            {"at 2 1 0:1/2", "at 1 1 1/2", "the formula is false"},
                            {"at 2 1 0:1/2", "at 1 1 1", "outside the interval"},
                            {"at 2 1 0:1/2", "at 2 1 0:1", "outside the interval"},
                            {"at 2 1 0:1/2", "at 1 1 0", "outside the interval"},
                        });
    CHECK_FALSE(arcproof::checker::check(table::expand(refuted)).verdicts.at(0).proved);
    // The statement's field is Q(√2), and its z < 1/2 becomes z < √2 − 1.
    table::run(replace_once(replace_once(refuted, "line 1", "line 2"),
                            "-1 0 1/2;digits none;claim subset r0 r1 r2 \"a\";proof;at 2 1",
                            "-1 0 -1:1;digits none;claim subset r0 r1 r2 \"a\";proof;at 2 0:1"),
               {
                   {"at 2 0:1 0:1/2", "at root -2:0:0:0:1 1 2 0:0:1 2/3", valid},
                   {"at 2 0:1", "at 2 0:-1", "not the root that generates"},
                   {"at 2 0:1", "at 3 0:1", "not the root that generates"},
               });
}

TEST_CASE("a slide covers a place that runs off to infinity") {
    // z + m > 1/α + 1 gives z + m > 1/α.
    const char* slide = "slide z 1 0 0 0 2 1|0,1 1,1|0,1 p0 p0 p0";
    table::run(
        with_parameter("r1 form 0 1 0 -1,-1|0,1;r2 form 0 1 0 -1|0,1;r3 shift 0 0 -1 0 0 0 r1;r4 shift 0 0 -1 0 0 0 r2",
                       "subset r0 r3 r4", "upto;p0 false;p1 " + std::string(slide) + ";proved 0 p1;done"),
        {
            {slide, "slide z 1 0 0 0 1 1|0,1 p0 p0", valid},
            {slide, "slide z 1 0 0 0 1 1 p0 p0", "not known to be false"},
            {slide, "slide w 1 0 0 0 1 1|0,1 p0 p0", "not known to be false"},
            {slide, "slide z 2 0 0 0 1 1|0,1 p0 p0", "not known to be false"},
            {slide, "slide z 1 0 0 0 2 1,1|0,1 1|0,1 p0 p0 p0", " after "},
            {"subset r0 r3 r4", "subset r0 r4 r3", "the formula is true"},
        });
    // Only atoms that move alike are set: z + 2m > 1 does not follow from z + m > 1.
    table::expect(
        "arcproof-certificate 2;space line 1;inversion 1 0 z;r0 and;r1 form 0 1 0 -1;r2 shift 0 0 -1 0 0 0 r1;"
        R"(r3 shift 0 0 -2 0 0 0 r1;digits none;claim subset r0 r2 r3 "a";proof;p0 false;)"
        "p1 slide z 1 0 0 0 1 1 p0 p0;proved 0 p1;end",
        "not known to be false");
    table::expect(
        R"($line;digits none;claim subset r0 r0 r0 "a";proof;p0 false;p1 slide z 1 0 0 0 0 p0;proved 0 p0;end)",
        "`slide` needs version 2");
}

TEST_CASE("a parameter is shown with its interval") {
    const std::string shown = arcproof::checker::check(table::expand(below_either), {.show = true}).shown;
    CHECK(shown.find("parameter alpha in interval(0, 1)\n") != std::string::npos);
    CHECK(shown.find("{ z < (1 - alpha) }") != std::string::npos);
}
