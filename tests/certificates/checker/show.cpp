// What --show prints.
#include "table.hpp"

#include <doctest/doctest.h>

namespace {

std::string shown(const std::string& statement) {
    return arcproof::checker::check(table::expand(statement + ";proof;end"), {.show = true}).shown;
}

// The definition of the last of these regions, r9 at most.
std::string definition(const std::string& space, const std::string& regions) {
    const std::string last = regions.substr(regions.rfind(';') + 1, 2);
    const std::string text = shown("arcproof-certificate 1;space " + space + ";inversion 1 0 z;r0 and;" + regions +
                                   ";name " + last + R"( "X";digits none;claim choice "a")");
    const auto start = text.find("\nX") + 1;
    return text.substr(start, text.find('\n', start) - start);
}

} // namespace

TEST_CASE("each kind of region is shown as it is meant") {
    CHECK(definition("plane 1", "r1 form -2 4 -2 0") == "X = { |z - 1 + 1/2*i|^2 < 5/4 }");
    CHECK(definition("plane 3", "r1 form 1 2 6 3") == "X = { |z + 1 + sqrt(-3)|^2 > 1 }");
    CHECK(definition("plane 1", "r1 form 0 -2 4 1") == "X = { Re z - 2*Im z < 1/2 }");
    CHECK(definition("plane 3", "r1 form 0 0 2 1") == "X = { Im z/sqrt(3) > -1/2 }");
    CHECK(definition("plane 1", "r1 form 0 0 0 -1") == "X = { 0 > 1 }");
    CHECK(definition("line 5", "r1 form 0 2 0 1:-1") == "X = { z > -1/2 + 1/2*sqrt(5) }");
    CHECK(definition("plane 1", "r1 frac 1/2 -1 0 1/3") == "X(m, n) = { (-m + 1/2) mod 1 <= 1/3 }");
    CHECK(definition("plane 1", "r1 or;r2 or r0 r1;r3 not r2;r4 and r3 r0") == "X = (not (all or empty)) and all");
    CHECK(definition("plane 1", "r1 fundamental;r2 conj r1;r3 scale 1 1 r2;r4 invert r3;r5 gauss r4") ==
          "X = G(S(((1 + i) * conj(fundamental))))");
    CHECK(definition("plane 1", "r1 cylinder 1 0 1 -1 0 0;r2 shift 0 -1 0 0 0 0 r1") ==
          "X(m, n) = -i + cylinder((1 - i)*m + 1)");
    CHECK(definition("plane 1", "r1 ge 0 1 0;r2 cell 0 0 0 0 0 0;r3 union 1 0 0 0 2 0 0 r1 r2") ==
          "X = union(2*i*m + cell(0) for m if { m >= 0 })");
}

TEST_CASE("the digits and the claims are shown") {
    const std::string text = shown(
        R"(arcproof-certificate 1;space plane 1;inversion 0 1 conj;r0 and;r1 form -1 0 0 1;r2 ge 0 0 1;)"
        R"(name r1 "K[1]";digits nearest-to 1/2 0;rule $Zi;claim disjoint r2 r1 r0 "a";claim system r1 r0 r0 r1 "b";claim building-by r1 "c")");
    CHECK(text == R"(space plane
inversion (i)/conj(z)
# m and n are integers. In a digit rule or a union, one that `for` does not list is 0.
K[1] = { |z|^2 < 1 }
digit m + i*n for m, n: nearest to 1/2
claim "a": disjoint K[1], all for m, n if { n >= 0 }
claim "b": system [K[1], all], [all, K[1]]
claim "c": building by [K[1]]
)");
}

TEST_CASE("a label or a name cannot mislead") {
    const auto claim_with = [](const std::string& label, const std::string& name = "a") {
        const std::string text = shown(R"($plane;r1 or;r2 or;name r1 "A";name r2 ")" + label +
                                       R"(";digits none;claim subset r0 r2 r1 ")" + name + '"');
        return text.substr(text.find("\nclaim") + 1);
    };
    CHECK(claim_with("K_2[-1]") == "claim \"a\": K_2[-1] subset A\n");
    for (const char* label : {"A", "B", "interval", "inf", "domain", "cos", "all", "fundamental", "r1", "A or B", "S",
                              "2", "", "K[1] or K[2]", "K[", "Α"})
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
    CHECK(text.ends_with("domain K\nbranch (-1)/(z + 2) - (m) for m on all into K\nclaim \"a\": map\n"));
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
