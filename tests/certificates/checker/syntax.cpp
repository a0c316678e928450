// Text, numbers and the statement: sections 1 and 2 of docs/certificates.md.
#include "table.hpp"

#include <doctest/doctest.h>

using table::valid;

namespace {

// The claim is trivial, and r4 is there to be changed.
const std::string plane =
    R"(arcproof-certificate 1;space plane 1;inversion -1 0 z;r0 and;r1 or;r2 ge 0 1 0;r3 fundamental;)"
    R"(r4 form -1 0 0 1;name r4 "D";digits none;claim subset r0 r1 r0 "a";proof;p0 false;proved 0 p0;end;)";
const std::string line = R"(arcproof-certificate 1;space line 5;inversion -1 0 z;r0 and;r1 or;r2 form 0 1 0 1:1;)"
                         R"(digits none;claim subset r0 r1 r0 "a";proof;p0 false;proved 0 p0;end;)";

} // namespace

TEST_CASE("lines") {
    table::run(plane, {
                          {"arcproof-",
                           "\xEF\xBB\xBF"
                           "arcproof-",
                           valid},
                          {"proof;p0 false;", "proof\r;p0 false\r;", valid},
                          {"p0 false", "  p0   false ", valid},
                          {";end;", ";end", valid},
                          {"proof;", "proof;r5 not r4;f0 w 0 0 0 1;", valid},
                          {"arcproof-certificate", "certificate",
                           "line 1: expected `arcproof-certificate`, found `certificate`"},
                          {"certificate 1", "certificate 3", "versions 1 and 2"},
                          {"certificate 1", "certificate", "versions 1 and 2"},
                          {"p0 false", "p0 false 3", "line 13: expected the end of the line, found `3`"},
                          {"p0 false", "p0\tfalse", "expected the label p0, found `p0?false`"},
                          {"proof;", "proof;;", "found nothing"},
                          {";end;", ";", "cut short"},
                          {";end;", ";end;end;", "text after `end`"},
                          {";end;", ";end;;;", valid},
                          {";end;", ";end \r;\r;  \r; ", valid},
                          {";end;", ";end;;;end;", "text after `end`"},
                          {";end;", ";end; ;# a comment", "text after `end`"},
                          {";end;", ";end;\t;", "text after `end`"},
                          {";end;", ";end 1;", "text after `end`"},
                          {"digits none;", "", "expected `digits`"},
                          {";proof;", ";", "expected `proof`"},
                      });
    table::expect("", "cut short");
}

TEST_CASE("labels and references") {
    table::run(plane, {
                          {"form -1 0 0 1", "not r3", valid},
                          {"form -1 0 0 1", "and r0 r0 r3 r2", valid},
                          {"proved 0 p0", "p1 false;proved 0 p1", valid},
                          {"form -1 0 0 1", "not r4", "expected rN with N below 4, found `r4`"},
                          {"form -1 0 0 1", "not p0", "expected rN"},
                          {"form -1 0 0 1", "not r99999999999999999999999", "expected rN"},
                          {"r4 form", "r5 form", "expected the label r4"},
                          {"p0 false", "p1 false", "expected the label p0"},
                          {"proved 0 p0", "proved 0 p1", "expected pN with N below 1"},
                          {"form -1 0 0 1", "disk", "expected a kind of region, found `disk`"},
                      });
}

TEST_CASE("numbers") {
    table::run(plane, {
                          {"-1 0 0 1", "-2/4 0 -0 007", valid},
                          {"-1 0 0 1", "-9223372036854775808 9223372036854775807 1/9223372036854775808 1", valid},
                          {"-1 0 0 1", "0 0 0 -1", valid},
                          {"-1 0 0 1", "0 0 0 0/5", "the form is 0"},
                          {"-1 0 0 1", "-1 0 0 1/0", "the denominator of `1/0` is 0"},
                          {"-1 0 0 1", "-1 0 0 0.5", "expected a number, found `0.5`"},
                          {"-1 0 0 1", "-1 0 0 1/-2", "expected a number"},
                          {"-1 0 0 1", "-1 0 0 --1", "expected a number"},
                          {"-1 0 0 1", "-1 0 0", "expected a number, found nothing"},
                          {"-1 0 0 1", "-1 0 0 1:1", "needs `space line D`"},
                      });
    table::run(line, {
                         {"1:1", "-1/2:-3/7", valid},
                         {"1:1", "1:0", valid},
                         {"line 5", "line 20", valid},
                         {"inversion -1 0", "inversion 0:1 0", valid},
                         {"form 0 1 0 1:1", "shift 1:1 0 0:1 0 0 0 r0", valid},
                         {"line 5", "line 1", "needs `space line D`"},
                         {"line 5", "line 4", "1 or not a square"},
                         {"0 1 0 1:1", "0 1 1 1", "on the line a form has Q = 0"},
                         {"inversion -1 0", "inversion -1 1", "on the line a point has y = 0"},
                         {"form 0 1 0 1:1", "ge 1:1 0 0", "expected a number"},
                     });
}

TEST_CASE("the space and the inversion") {
    table::run(plane, {
                          {"plane 1", "plane 163", valid},
                          {"plane 1", "plane 4", valid},
                          {"-1 0 z", "0 1/2 conj", valid},
                          {"plane 1", "line 1", valid},
                          {"plane 1", "plane 0", "D must be positive"},
                          {"plane 1", "plane -1", "D must be positive"},
                          {"plane 1", "plane 3/2", "expected an integer"},
                          {"plane 1", "sphere 1", "expected `plane` or `line`"},
                          {"-1 0 z", "0 0 z", "the constant of the inversion is 0"},
                          {"-1 0 z", "-1 0 w", "expected `z` or `conj`"},
                      });
}

TEST_CASE("names") {
    table::run(plane, {
                          {R"("a")", R"("two  words, "quoted"")", valid},
                          {R"("a")", "\"Ω ⊂ 𝔻\"", valid},
                          {R"("a")", R"("")", valid},
                          {R"(name r4 "D";)", "", valid},
                          {R"("a")", "a", "expected a name in quotes"},
                          {R"("a")", R"("a" b)", "expected a name in quotes"},
                          {R"("a")", "\"", "expected a name in quotes"},
                          {R"("a")", "\"\x1B[2J\"", "no control characters"},
                          {R"("a")", "\"\x7F\"", "no control characters"},
                          {R"("a")", "\"\xC2\x9B\"", "no control characters"},
                          {R"("D")", "\"\xE9\"", "must be UTF-8"},
                          {R"("D")", "\"\xC0\xAF\"", "must be UTF-8"},
                          {R"("D")", "\"\xED\xA0\x80\"", "must be UTF-8"},
                      });
}

TEST_CASE("regions and families") {
    table::run(plane,
               {
                   {"form -1 0 0 1", "scale 0 1 r0", valid},
                   {"form -1 0 0 1", "scale 0 0 r0", "`scale` by 0"},
                   {"form -1 0 0 1", "gauss r3", valid},
                   {"form -1 0 0 1", "gauss r2", "`gauss` needs a closed region"},
                   {"form -1 0 0 1", "union $Zi r2;r5 gauss r4", valid},
                   {"form -1 0 0 1", "cell 0 0 0 0 1 0;r5 gauss r4", "`gauss` needs a closed region"},
                   {"form -1 0 0 1", "shift 0 0 1 0 0 0 r0;r5 not r4;r6 gauss r5", "`gauss` needs a closed region"},
                   {"form -1 0 0 1", "union 2 0 0 1 1 1 -1 r2 r3", valid},
                   {"form -1 0 0 1", "union 2 0 0 1 1 2 2 r2 r3", "not independent"},
                   {"form -1 0 0 1", "union 1 5 0 0 1 0 0 r0 r0", valid},
                   {"form -1 0 0 1", "union 1 5 0 0 0 0 0 r0 r0", "not independent"},
                   {"form -1 0 0 1", "union 1 0 0 1 0 0 1 r0 r0", "a variable that it does not use"},
                   {"form -1 0 0 1", "union 0 1 1 0 0 0 0 r0 r0", valid},
                   {"form -1 0 0 1", "union 0 1 1 1 0 0 0 r0 r0", "a variable that it does not use"},
                   {"form -1 0 0 1", "union 3 0 0 1 0 0 1 r0 r0", "below 3"},
                   {"form -1 0 0 1", "frac 0 1/2 0 0;r5 not r4;r6 or r5 r2;r7 union 1 0 0 1 0 0 0 r6 r0", valid},
                   {"form -1 0 0 1", "form 0 1 0 0;r5 or r4 r2;r6 union 1 0 0 1 0 0 0 r5 r0", "r5 is not a condition"},
               });
    table::run(line, {
                         {"form 0 1 0 1:1", "union 1 0 0 0:1 0 0 0 r0 r0", valid},
                         {"form 0 1 0 1:1", "union 2 0 0 1 0 0:1 0 r0 r0", "below 2"},
                     });
}

TEST_CASE("digit rules") {
    table::run(plane, {
                          {"digits none", "digits regions;rule $Zi r4;rule $Z r0", valid},
                          {"digits none", "digits nearest;rule $Zi", valid},
                          {"digits none", "digits nearest-to 1/2 0;rule $Zi", valid},
                          {"digits none", "digits walk r4", valid},
                          {"digits none", "digits none;rule $Zi", "takes no `rule`"},
                          {"digits none", "digits walk r4;rule $Zi", "takes no `rule`"},
                          {"digits none", "digits nearest;rule $Zi r4", "expected the end of the line"},
                          {"digits none", "digits regions;rule $Zi", "expected rN"},
                          {"digits none", "digits regions;rule $Zi r2", "r2 is not plain: it depends on a variable"},
                          {"digits none", "digits walk r3", "r3 is not plain: it depends on the digits"},
                          {R"(name r4 "D";digits none)", "r5 invert r3;digits walk r5", "r5 is not plain"},
                      });
    const std::string walk = table::replace_once(plane, "digits none", "digits walk r4");
    table::run(walk, {{"plane 1", "plane 2", "needs `space plane 1`"}, {"plane 1", "line 1", "needs `space plane 1`"}});
}

TEST_CASE("claims and verdicts") {
    table::run(
        plane,
        {
            {"subset r0 r1 r0", "disjoint r2 r1 r4", valid},
            {"subset r0 r1 r0", "subset r1 r4 r1", valid},
            {R"("a";proof;p0 false;)", R"("a";claim equal r0 r1 r1 "b";proof;p0 false;proved 1 p0 p0;)", valid},
            {R"("a";proof;p0 false;)", R"("a";claim equal r0 r1 r1 "a";proof;p0 false;proved 1 p0 p0;)",
             "two claims have this name"},
            {R"("a";proof;p0 false;)", R"("a";claim equal r0 r1 r1 "b";proof;p0 false;proved 1 p0;)", "expected pN"},
            {R"("a";proof;)", R"("a";claim equal r0 r1 r0 "b";proof;)", "claim 1 has no verdict"},
            {R"(claim subset r0 r1 r0 "a";proof;p0 false;proved 0 p0;)", "proof;", "the statement has no claim"},
            {"proved 0 p0;", "proved 0 p0;proved 0 p0;", "has a verdict already"},
            {"proved 0 p0", "proved 1 p0", "below 1"},
            {"proved 0 p0", "proved 0 p0 p0", "expected the end of the line"},
            {"subset r0 r1 r0", "subset r0 r1 r0 r0", "takes 3 regions, not 4"},
            {"subset r0 r1 r0", "subset r4 r1 r0", "r4 is not a condition"},
            {"subset r0 r1 r0", "choice r0", "takes no regions"},
            {"subset r0 r1 r0", "partition", "at least one region"},
            {"subset r0 r1 r0", "building r4 r2", "r2 is not closed"},
            {"subset r0 r1 r0", "system r4 r4 r4", "as many sets L as pieces K"},
            {"subset r0 r1 r0", "subset r0 r1 r3", "needs the fact `tiles`"},
            {"subset r0 r1 r0", "partition r4", "needs the fact `fundamental`"},
            {"subset r0 r1 r0", "choice", "needs the table to be known"},
        });
}

TEST_CASE("the report") {
    const std::string two =
        R"($plane;r1   or;name r1 "E";digits none;claim subset r0 r0 r1  "a  b";claim subset r0 r1 r0 "c";)"
        "proof;p0 false;p1 point 0 0 0 0 0 0;proved 1 p0;refuted 0 0 p1;end";
    const auto report = arcproof::checker::check(table::expand(two));
    REQUIRE(report.verdicts.size() == 2);
    CHECK((report.verdicts[0].name == "a  b" && !report.verdicts[0].proved && report.verdicts[1].proved));
    CHECK(report.statement ==
          std::vector<std::string>{"arcproof-certificate 1", "space plane 1", "inversion -1 0 z", "r0 and", "r1 or",
                                   "digits none", R"(claim subset r0 r0 r1 "a  b")", R"(claim subset r0 r1 r0 "c")"});
    CHECK((report.shown.empty() && !report.failed_claim));

    const auto wrong =
        arcproof::checker::check(table::expand(table::replace_once(two, "refuted 0 0 p1", "proved 0 p0")));
    CHECK(wrong.failed_claim == 0);
    CHECK(wrong.error.starts_with(
        "line 14: obligation 0 (a point is in the first set only): at p0 (`false`, line 11) the formula is true"));

    const auto stopped = arcproof::checker::check(table::expand(two), {.stop = [] { return true; }});
    CHECK((!stopped.accepted && stopped.over_limit));
}
