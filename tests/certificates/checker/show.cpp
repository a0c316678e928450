// What --show prints.
#include "certificates/checker/guard.hpp"
#include "table.hpp"
#include "tests/certificates/keep.hpp"
#include "tests/support.hpp"

#include <doctest/doctest.h>
#include <sstream>

namespace {

// A statement whose one claim has the trivial proof is kept, so that the verified checker is held to the same output.
std::string shown(const std::string& statement) {
    const bool has_sections = statement.find(";parameter ") != std::string::npos;
    const std::string proof = has_sections ? "upto;p0 false;proved 0 p0;done" : "p0 false;proved 0 p0";
    const std::string certificate = table::expand(statement + ";proof;" + proof + ";end");
    const auto report = arcproof::checker::check(certificate, {.show = true});
    if (report.accepted) support::keep_certificate(certificate);
    return report.shown;
}

// The lines that start with these words.
std::string lines_from(const std::string& start, const std::string& text) {
    std::istringstream lines(text);
    std::string found;
    for (std::string line; std::getline(lines, line);)
        if (line.starts_with(start)) found += (found.empty() ? "" : "\n") + line;
    return found;
}

// A statement about the last of these regions, r9 at most, which is called X.
std::string about_last(const std::string& space, const std::string& regions, const std::string& digits = "none") {
    const std::string last = regions.substr(regions.rfind(';') + 1, 2);
    return shown("arcproof-certificate 2;space " + space + ";inversion 1 0 z;r0 and;" + regions + ";name " + last +
                 R"( "X";digits )" + digits + ";claim subset r0 " + last + R"( r0 "a")");
}

std::string definition(const std::string& space, const std::string& regions, const std::string& digits = "none") {
    return lines_from("X", about_last(space, regions, digits));
}

// The notes on a number, which is written as in a certificate.
std::string notes(const std::string& space, const std::string& number) {
    const std::string text = about_last(space, "r1 form 0 -1 0 " + number);
    return text.substr(text.find("second.\n") + 8);
}

} // namespace

TEST_CASE("each kind of region is shown as it is meant") {
    CHECK(definition("plane 1", "r1 form -2 4 -2 0") == "X = { |z - 1 + 1/2*i|^2 < 5/4 }");
    CHECK(definition("plane 3", "r1 form 1 2 6 3") == "X = { |z + 1 + sqrt(-3)|^2 > 1 }");
    CHECK(definition("plane 1", "r1 form 0 -2 4 1") == "X = { Re z - 2*Im z < 1/2 }");
    CHECK(definition("plane 3", "r1 form 0 0 2 1") == "X = { Im z/sqrt(3) > -1/2 }");
    CHECK(definition("plane 1", "r1 form 0 0 0 -1") == "X = { 0 > 1 }");
    CHECK(definition("line 5", "r1 form 0 2 0 1:-1") == "X = { z > -1/2 + 1/2*sqrt(5) }");
    CHECK(definition("plane 1", "r1 frac 1/2 -1 0 1/3") == "X(m) = { (-m + 1/2) mod 1 <= 1/3 }");
    CHECK(definition("plane 1", "r1 or;r2 or r0 r1;r3 not r2;r4 and r3 r0") == "X = (not (all or empty)) and all");
    CHECK(definition("plane 1", "r1 fundamental;r2 conj r1;r3 scale 1 1 r2;r4 invert r3;r5 gauss r4", "nearest") ==
          "X = G(S(((1 + i) * conj(fundamental))))");
    CHECK(definition("plane 1", "r1 cylinder 1 0 1 -1 0 0;r2 shift 0 -1 0 0 0 0 r1") ==
          "X(m) = -i + cylinder((1 - i)*m + 1)");
    CHECK(definition("plane 1", "r1 ge 0 1 0;r2 cell 0 0 0 0 0 0;r3 union 1 0 0 0 2 0 0 r1 r2") ==
          "X = union(2*i*m + cell(0) for m if { m >= 0 })");
}

TEST_CASE("the digits and the claims are shown") {
    const std::string text = shown(
        R"(arcproof-certificate 1;space plane 1;inversion 0 1 conj;r0 and;r1 form -1 0 0 1;r2 ge 0 0 1;)"
        R"(name r1 "K[1]";digits nearest-to 1/2 0;rule $Zi;claim disjoint r2 r1 r0 "a";claim system r1 r0 r0 r1 "b";claim building-by r1 "c")");
    CHECK(text.substr(0, text.find('#')) == R"(space plane
inversion i/conj(z)
digit m + i*n for m, n: nearest to 1/2
K[1] = { |z|^2 < 1 }
claim "a": disjoint K[1], all for n if { n >= 0 }
claim "b": system [K[1], all], [all, K[1]]
claim "c": building by K[1..1]
)");
}

TEST_CASE("each kind of claim is explained once") {
    std::string claims = R"(;claim choice "a";claim map "b";claim map "c")";
    for (const std::string kind : {"equal", "subset", "disjoint"})
        claims += arcproof::checker::join(";claim ", kind, " r0 r0 r0 \"", kind, "\"");
    for (const std::string kind : {"partition", "building", "weak-building", "tiling", "markov", "building-by",
                                   "trapping", "system", "bijective"})
        claims += arcproof::checker::join(";claim ", kind, " r0 r0 \"", kind, "\"");
    const std::string text =
        shown("arcproof-certificate 2;space line 1;inversion 1 0 z;r0 and;digits nearest" + claims);
    for (const auto& [word, part] :
         std::initializer_list<std::pair<std::string, std::string>>{{"=", "the same"},
                                                                    {"subset", "lies in"},
                                                                    {"disjoint", "do not meet"},
                                                                    {"choice", "at most 1"},
                                                                    {"map", "G is a map"},
                                                                    {"partition", "not empty"},
                                                                    {"building", "each branch takes"},
                                                                    {"weak building", "G takes"},
                                                                    {"tiling", "holds all"},
                                                                    {"markov", "one piece"},
                                                                    {"building by", "parts"},
                                                                    {"trapping", "mapped into"},
                                                                    {"system", "mapped onto"},
                                                                    {"bijective", "one-to-one"}}) {
        const std::string meaning = lines_from("# `" + word + "` means", text);
        const std::string kind = word;
        INFO(kind, ": ", meaning);
        CHECK(meaning.find(part) != std::string::npos);
        CHECK(meaning.find('\n') == std::string::npos);
    }
}

TEST_CASE("only digit rules have an inversion") {
    const std::string regions = "r1 form 0 1 0 0;r2 invert r1";
    CHECK(lines_from("inversion", about_last("line 1", regions, "nearest")) == "inversion 1/z");
    for (const char* digits : {"none", "branches r1"}) {
        CHECK(lines_from("inversion", about_last("line 1", regions, digits)).empty());
        CHECK(definition("line 1", regions, digits) == "X = 1/{ z > 0 }");
    }
    CHECK(lines_from("claim", shown(R"(arcproof-certificate 1;space plane 1;inversion 1 1 conj;r0 and;r1 invert r0;)"
                                    R"(digits none;claim subset r0 r1 r0 "a")")) ==
          R"(claim "a": ((1 + i)/conj(all)) subset all)");
}

TEST_CASE("a number can be recognised") {
    CHECK(notes("line 5", "1/2:1/2") ==
          "# 1/2 + 1/2*sqrt(5) = 2*cos(pi/5) = 1.6180339887..., a root of -1 - z + z^2\n");
    CHECK(notes("line 5", "1/4:-1/4") ==
          "# 1/4 - 1/4*sqrt(5) = -cos(2*pi/5) = -0.3090169943..., a root of -1 - 2*z + 4*z^2\n");
    CHECK(notes("line 8", "0:1/1000") ==
          "# 1/1000*sqrt(8) = 1/500*sqrt(2) = 0.0028284271..., a root of -1 + 125000*z^2\n");
    CHECK(notes("line root 720:0:-60:0:1 4 17/4", "3:0:-1/12") ==
          "# theta = 4.0722956836..., a root of 720 - 60*z^2 + z^4\n"
          "# 3 - 1/12*theta^2 = 1/2 + 1/2*sqrt(5) = 2*cos(pi/5) = 1.6180339887..., a root of -1 - z + z^2\n");
    // The three roots of one polynomial are told apart.
    const auto theta = [](const std::string& bounds) { return notes("line root 1:-2:-1:1 " + bounds, "0"); };
    CHECK(theta("3/2 2").starts_with("# theta = 2*cos(pi/7) = 1.8019377358..."));
    CHECK(theta("2/5 1/2").starts_with("# theta = 2*cos(3*pi/7) = 0.4450418679..."));
    CHECK(theta("-3/2 -1").starts_with("# theta = -2*cos(2*pi/7) = -1.2469796037..."));
    CHECK(notes("line root -2:0:0:1 1 2", "0") == "# theta = 1.2599210498..., a root of -2 + z^3\n");
    CHECK(notes("line 1;parameter -1,2,1 0 4 -1,1 0 2", "0") ==
          "# root(-1 + 2*z + z^2, 0, 4) = -1 + sqrt(2) = 0.4142135623..., a root of -1 + 2*z + z^2\n");
}

TEST_CASE("a number that is only close to a cosine is not called one") {
    CHECK(notes("line 5", "500000000000000000001/1000000000000000000000:1/2").find("cos") == std::string::npos);
}

TEST_CASE("a number that defeats the notes does not change the verdict") {
    // Here θ is 3/2, a root of (2z − 3)(z + 1), so its decimal places cannot be settled.
    const auto report = arcproof::checker::check(
        table::expand(R"(arcproof-certificate 2;space line root -3:-1:2 1 5/3;inversion 1 0 z;r0 and;digits none;)"
                      R"(claim subset r0 r0 r0 "a";proof;p0 false;proved 0 p0;end)"),
        {.show = true});
    CHECK(report.accepted);
    CHECK(report.shown.ends_with("second.\n# Further warnings and notes could not be worked out.\n"));
}

TEST_CASE("a `for` with no values gets a warning") {
    const auto is_warned = [](const std::string& regions) {
        const std::string last = regions.substr(regions.rfind(';') + 1, 2);
        const std::string warning =
            lines_from("warning", shown("$plane;" + regions + ";digits none;claim subset " + last + R"( r0 r0 "a")"));
        return warning == R"(warning: claim "a" says nothing: no integers meet its condition)";
    };
    CHECK(is_warned("r1 not r0;r2 or r1 r1"));
    CHECK(is_warned("r1 ge -2 1 0;r2 ge 1 -1 0;r3 and r1 r2"));
    CHECK(is_warned("r1 ge -1 0 3;r2 ge 2 0 -3;r3 ge 0 1 0;r4 and r1 r3 r2"));  // 1 <= 3n <= 2
    CHECK(is_warned("r1 frac 0 1/2 1/2 0;r2 frac 1/4 1/4 1/4 0;r3 and r1 r2")); // m + n is even, and 3 modulo 4
    CHECK(is_warned("r1 ge -1 1 0;r2 ge 6 -1 0;r3 frac 0 1/7 0 0;r4 and r1 r2 r3"));
    CHECK_FALSE(is_warned("r1 ge -1 1 0;r2 ge 7 -1 0;r3 frac 0 1/7 0 0;r4 and r1 r2 r3"));
    CHECK_FALSE(is_warned("r1 ge -1000000 1 0;r2 ge 1000000 -1 0;r3 and r1 r2"));
    CHECK_FALSE(is_warned("r1 ge 1000 1 0;r2 not r1;r3 frac 0 1/10 0 0;r4 and r2 r3"));
    CHECK_FALSE(is_warned("r1 ge -1 2 3;r2 ge 1 -2 -3;r3 and r1 r2")); // 2m + 3n = 1
}

TEST_CASE("an empty domain gets a warning") {
    const auto is_warned = [](const std::string& space, const std::string& regions) {
        const std::string text = about_last(space, regions, "branches " + regions.substr(regions.rfind(';') + 1, 2));
        REQUIRE_FALSE(text.empty());
        return lines_from("warning", text) == "warning: the domain is empty, so a claim about G says nothing";
    };
    CHECK(is_warned("line 1", "r1 form 0 1 0 -1;r2 form 0 -1 0 0;r3 and r1 r2"));
    CHECK(is_warned("line 2", "r1 form 0 1 0 0:-1;r2 form 0 -1 0 7/5;r3 and r1 r2;r4 invert r3"));
    CHECK(is_warned("plane 3", "r1 form -1 0 0 1;r2 form -1 4 0 -3;r3 and r1 r2")); // two disks that touch
    CHECK(is_warned("plane 1", "r1 form -1 0 0 1;r2 form -1 0 0 4;r3 not r2;r4 and r1 r3"));
    CHECK(is_warned("plane 1", "r1 or;r2 union $Zi r1"));
    CHECK_FALSE(is_warned("line 2", "r1 form 0 1 0 0:-1;r2 form 0 -1 0 3/2;r3 and r1 r2"));
    CHECK_FALSE(is_warned("plane 1", "r1 form 1 0 0 -1;r2 form 1 -6 0 8;r3 and r1 r2")); // outside two disks
    CHECK_FALSE(is_warned("plane 3", "r1 form -1 0 0 1;r2 form -1 0 6 -2;r3 and r1 r2"));
    CHECK_FALSE(is_warned("line 1;parameter 0,1 -1 1 -1,1 0 2", "r1 form 0 1 0 -1/2;r2 form 0 -1 0 0,1;r3 and r1 r2"));
}

TEST_CASE("sets L that say nothing get a warning") {
    const auto warning = [](const std::string& claim) {
        return lines_from("warning",
                          shown("$line;r1 or;r2 form 0 1 0 0;r3 not r2;r4 or r2 r3;r5 and r2 r3;digits nearest;claim " +
                                claim + R"( "a")"));
    };
    const std::string start = R"(warning: claim "a" says only that its pieces form a partition: every L is )";
    for (const std::string kind : {"trapping", "system", "bijective"}) {
        CHECK(warning(kind + " r2 r3 r1 r5") == start + "empty");
        CHECK(warning(kind + " r2 r3 r1 r2").empty());
    }
    CHECK(warning("trapping r2 r3 r0 r4") == start + "the whole space");
    CHECK(warning("trapping r2 r3 r0 r2").empty());
    CHECK(warning("system r2 r3 r0 r0").empty());
}

TEST_CASE("every name of a region is kept") {
    const std::string text = shown(R"($line;r1 form 0 1 0 0;r2 not r1;name r1 "K[1]";name r2 "K[2]";name r1 "L[1]";)"
                                   R"(name r1 "L[2]";digits nearest;claim system r1 r2 r1 r1 "a")");
    CHECK(text.find("K[1] = { z > 0 }\nL[1] = K[1]\nL[2] = K[1]\nK[2] = not K[1]\n"
                    "claim \"a\": system K[1..2], L[1..2]\n") != std::string::npos);
}

TEST_CASE("the parameter and the variables are renamed only where that is safe") {
    const auto claim_with = [](const std::string& parameter, const std::string& variables) {
        return lines_from(
            "claim",
            shown("arcproof-certificate 2;space line 1;parameter 0,1 -1 1 -1,1 0 2;inversion 1 0 z;r0 and;"
                  R"(r1 form 0 1 0 0;r2 shift 0,1 0 1 0 2 0 r1;name r1 "A";name r0 "parameter: )" +
                  parameter + R"(";name r0 "claim 0: )" + variables + R"(";digits none;claim subset r0 r2 r0 "a")"));
    };
    CHECK(claim_with("t", "n k") == R"(claim "a": (n + 2*k + (t) + A) subset all for n, k)");
    CHECK(claim_with("θ", "n") == R"(claim "a": (n + 2*m + (θ) + A) subset all for n, m)");
    for (const char* variables : {"k k", "A k", "k alpha", "i j", "z", "1", "j k l", "k,"})
        CHECK(claim_with("alpha", variables) == R"(claim "a": (m + 2*n + (alpha) + A) subset all for m, n)");
    for (const char* parameter : {"m", "z", "0", "pi", "1 + t"})
        CHECK(claim_with(parameter, "m n") == R"(claim "a": (m + 2*n + (alpha) + A) subset all for m, n)");
}

TEST_CASE("a label or a name cannot mislead") {
    const auto claim_with = [](const std::string& label, const std::string& name = "a") {
        const std::string text = shown(R"($plane;r1 or;r2 or;name r1 "A";name r2 ")" + label +
                                       R"(";digits none;claim subset r0 r2 r1 ")" + name + '"');
        return lines_from("claim", text) + "\n";
    };
    for (const std::string label : {"K_2[-1]", "disk", "K'", "Ω", "r"})
        CHECK(claim_with(label) == "claim \"a\": " + label + " subset A\n");
    for (const char* label : {"A", "B", "interval", "inf", "domain", "cos", "all", "fundamental", "r1", "A or B", "S",
                              "2", "", "K[1] or K[2]", "K[", "K[01]", "m", "z", "Α"})
        CHECK(claim_with(label) == "claim \"a\": empty subset A\n");
    CHECK(claim_with("C", R"(a": all = all # \)") == R"(claim "a\": all = all # \\": C subset A)"
                                                     "\n");
    CHECK(claim_with("C", "a\xE2\x80\xAE"
                          "b\xE2\x80\xAC") == "claim \"a?b?\": C subset A\n"); // these reverse the line
}

TEST_CASE("branches are shown") {
    const std::string text =
        shown(R"(arcproof-certificate 2;space line 1;inversion 1 0 z;r0 and;r1 form -1 1 0 0;name r1 "K";)"
              R"(digits branches r1;branch 0 0 -1 0 1 0 2 0 z $Z r0 r1;claim map "a")");
    CHECK(text.find("domain K\nbranch -1/(z + 2) - m for m into K\nclaim \"a\": map\n") != std::string::npos);
}

TEST_CASE("a label that is a word of the language is not shown") {
    const std::string certificate = support::read_file(ARCPROOF_SOURCE_DIR "/tests/faults/misleading-label.cert");
    support::keep_certificate(certificate);
    CHECK(lines_from("claim", arcproof::checker::check(certificate, {.show = true}).shown) ==
          R"(claim "every interval is empty": ({ m >= 0 } and empty) = empty for m)");
}

TEST_CASE("a name is displayed without the characters that change the layout") {
    CHECK(arcproof::checker::displayed("a\u2028b\u200Bc\uFFFF\u03A9\U0001D54F") == "a?b?c?\u03A9\U0001D54F");
}

TEST_CASE("regions that double 200 times are shown in linear size") {
    std::string regions = "$plane";
    for (int k = 0; k < 200; ++k)
        regions += ";r" + std::to_string(k + 1) + " and r" + std::to_string(k) + " r" + std::to_string(k);
    const std::string text = shown(regions + R"(;digits none;claim partition r200 "a")");
    CHECK(text.find("partition [") != std::string::npos);
    CHECK(text.size() < 10'000);
}
