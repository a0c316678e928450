// Text that is valid, but may be meant otherwise.
#include "tests/prover/language/support.hpp"

using namespace arcproof;
using namespace arcproof::testing;

namespace {

std::string causes_in(const std::string& text) {
    std::string causes;
    for (const Warning& warning : load_text(text).warnings) causes += warning.cause + "\n";
    return causes;
}

std::string with_condition(const std::string& condition) {
    return "X = union(B(m + n*i, 1/4) for m, n if " + condition + ")";
}

} // namespace

TEST_CASE("a warning spells out the reading") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {with_condition("n = 1 mod 2"), "compares `n` with the one number `1 mod 2`; write `n = 1 (mod 2)`"},
        {with_condition("m != n mod 3"), "write `m != n (mod 3)`"},
        {with_condition("m + n = 0 mod 2"), "write `m + n = 0 (mod 2)`"},
        {with_condition("m + n mod 2 = 0"), "is read as `m + (n mod 2)`; write that, or `(m + n) mod 2`"},
        {with_condition("m - 2*n mod 3 = 0"), "is read as `m - (2*n mod 3)`; write that, or `(m - 2*n) mod 3`"},
        {with_condition("n mod 2*3 = 0"), "is read as `(n mod 2)*3`; write that, or `mod (2*3)`"},
        {"X = { Im 1/z > 0 }", "`Im 1/z` is read as `(Im 1)/z`; write that, or `Im(1/z)`"},
        {"X = { |Re 1/z| < 1 }", "is read as `(Re 1)/z`"},
        {"X = { -Re i*z > 0 }", "is read as `(Re i)*z`"},
        {"u = 1 + i  a = Re (2 + i)/u", "is read as `(Re (2 + i))/u`"},
        {"n = 3  X = union(B(n) for n)", "hides the `n` that the file has defined"},
        {"j = 3  K[j] = B(j) for j in 1..2", "hides the `j` that the file has defined"},
        {"K[n] = union(B(n) for n) for n in 1..2", "hides the `n` of the outer `for`"},
        {"claim \"c\": B(n) subset union(B(n) for n) for n", "hides the `n` of the outer `for`"},
        {with_condition("0 < n < 1"), "has no values: it runs over the integers, and none meet `0 < n < 1`"},
        {with_condition("m > 100 and 2*m = 1 (mod 4)"), "has no values"},
        {with_condition("m mod 2 = 0 and (m + 2*n) mod 2 = 1"), "has no values"},
        {"digit n for n if n > 0 and n < 0: nearest", "has no values"},
        {"space line domain all branch z branch z + n for n if n^2 < 0", "has no values"},
    };
    for (const auto& [text, cause] : cases) {
        const std::string causes = causes_in(text);
        CHECK_MESSAGE(has(causes, cause), causes);
    }
}

TEST_CASE("text that means what it seems to gets no warning") {
    for (const char* condition :
         {"n mod 2 = 1", "1 = n mod 2", "m mod 2 = n mod 2", "(m + n) mod 2 = 0", "n > 1000", "m mod 2 + n mod 2 = 1",
          "m + (n mod 2) = 0", "m = (n mod 2)", "2*n mod 3 = 1", "m ≡ n + 1 mod 2", "m + n = 1 (mod 2)"})
        CHECK_MESSAGE(causes_in(with_condition(condition)).empty(), condition);
    for (const char* text : {"X = { Im z/2 > Re z*3 }", "X = { Im(1/z) > 0 }", "a = 1 + i  b = Re a + Im a*i",
                             "X = { |Re(1)/z| < 1 }", "X = union(B(n) for n)  n = 3", "n[1] = 2  X = union(B(n) for n)",
                             "K[j] = union(B(n) for n if 1 <= n < j) for j in 1..3"})
        CHECK_MESSAGE(causes_in(text).empty(), text);
}

TEST_CASE("a warning reaches the claims that use its definition or its map, and no others") {
    const Document document = load_text("X = { Im 1/z > 0 }\nY = X or B(0)\n"
                                        "digit m + n*i for m, n if m + n mod 2 = 0: nearest\n"
                                        "claim \"set\": Y subset all\nclaim \"map\": choice\n"
                                        "claim \"neither\": B(0) subset all\nclaim \"own\": { Im 2/z > 0 } = empty");
    const auto first = [&](std::size_t k) { return document.sources.at(k).warnings.at(0); };
    CHECK(first(0).starts_with("line 1: `Im 1/z`"));
    CHECK(first(1).starts_with("line 3: `m + n mod 2`"));
    CHECK(document.sources.at(2).warnings.empty());
    CHECK(first(3).starts_with("`Im 2/z`"));
}

TEST_CASE("a released file keeps its meaning") {
    CHECK(same_points("", "union(B(n, 1/3) for n if n = 1 mod 2)", "B(1, 1/3)"));
    CHECK(same_points("", "{ Im 1/z > 0 }", "empty"));
}
