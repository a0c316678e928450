#include "tests/prover/language/support.hpp"
#include "tests/support.hpp"

using namespace arcproof;
using namespace arcproof::testing;

namespace {

std::string repeated(const std::string& text, int count) {
    std::string out;
    for (int k = 0; k < count; ++k) out += text;
    return out;
}

// `pattern` once for each number from 1 to `count`, which replaces each @.
std::string numbered(const std::string& pattern, int count) {
    std::string out;
    for (int k = 1; k <= count; ++k) {
        for (const char c : pattern) out += c == '@' ? std::to_string(k) : std::string(1, c);
    }
    return out;
}

void check_refused(const support::Scratch& scratch, const std::string& file, const std::string& cause) {
    const support::Run run = scratch.run_capped("arcproof prove " + file);
    CAPTURE(run.err);
    CHECK(run.exit == 2);
    CHECK(has(run.err, cause));
    CHECK(run.err.size() < 1000);
}

} // namespace

TEST_CASE("input past a limit is refused, under a cap on memory and time") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"x = 10^10^10^10", "number is too large"},
        {"x = " + repeated("9", 1'000'000), "number is too large"},
        {"x[0] = 2 x[j] = x[j - 1] * x[j - 1] for j in 1..60", "number is too large"},
        {"X[0] = B(0) X[j] = 10^100 * X[j - 1] for j in 1..60", "number is too large"},
        {"x = sqrt(10^200 + 7)", "under the root is too large"},
        {"X = B(sqrt(-10^15 - 37))", "is too large"},
        {"x = 1/(0" + numbered(" + sqrt(@)", 30) + ")", "too many different square roots"},
        {"x = " + repeated("(", 200'000) + "1" + repeated(")", 200'000), "nested too deeply"},
        {"x = " + repeated("-", 200'000) + "1", "nested too deeply"},
        {"x = " + repeated("1^", 200'000) + "1", "nested too deeply"},
        {"x = " + repeated("|", 200'000), "nested too deeply"},
        {"X = " + repeated("not ", 200'000) + "all", "nested too deeply"},
        {"X = " + repeated("S(K[{", 200'000), "nested too deeply"},
        {"X[0] = B(0) X[j] = S(X[j - 1]) for j in 1..2000", "nested too deeply"},
        {"X = B(0)" + numbered(" or B(@) minus B(@i)", 2000), "nested too deeply"},
        {"K[j] = B(j) for j in 1..10^12", "range is too long"},
        {"K[1] = B(0) X = K[1..10^12]", "range is too long"},
        {"X[0] = B(0) X[j] = X[j - 1] or (2^j + X[j - 1]) for j in 1..60", "region is too large"},
        {"X = { 0" + numbered(" + |Re z - @|", 60) + " <= 1 }", "too many cases"},
        {"X = union(B(n) for n if n mod 10^9 + 1 = n)", "too many cases"},
        {"X = " + repeated("union(", 8) + "all" + repeated(" for n if 0 < n < 200)", 8), "too much work"},
        {"x[j] = 1^(2^9000) for j in 1..100000", "too much work"},
        {"a = 3^6000/7^3500 x[j] = -a for j in 1..100000", "too much work"},
        {numbered("x@[j] = 1 for j in 1..100000 ", 3), "too many definitions"},
        {repeated(repeated("#", 999) + "\n", 16'001), "input is too large"},
        {"x = 1" + repeated("+1", 1'000'000), "input is too long"},
    };
    const support::Scratch scratch;
    for (const auto& test : cases) {
        CAPTURE(test.first.substr(0, 80));
        scratch.write("bad.cf", test.first);
        check_refused(scratch, "bad.cf", test.second);
    }
}

TEST_CASE("files that cannot be read or included are refused") {
    const support::Scratch scratch;
    REQUIRE(scratch.run("mkdir folder && mkfifo pipe").exit == 0);
    scratch.write("other.cf", "include \"./bad.cf\"");
    scratch.write("empty.cf", "");
    for (int k = 0; k < 40; ++k)
        scratch.write("deep" + std::to_string(k), "include \"deep" + std::to_string(k + 1) + "\"");
    const std::vector<std::pair<std::string, std::string>> cases{
        {"include \"bad.cf\"", "include cycle"},
        {"include \"other.cf\"", "include cycle: bad.cf -> other.cf -> ./bad.cf"},
        {"include \"deep0\"", "nested too deeply"},
        {repeated("include \"empty.cf\"\n", 2000), "too many includes"},
        {"include \"missing.cf\"", "bad.cf:1:9: error: cannot include"},
        {"include \"folder\"", "not a regular file"},
        {"include \"pipe\"", "not a regular file"},
        {"include \"/dev/zero\"", "not a regular file"},
    };
    for (const auto& test : cases) {
        CAPTURE(test.first.substr(0, 80));
        scratch.write("bad.cf", test.first);
        check_refused(scratch, "bad.cf", test.second);
    }
    check_refused(scratch, "missing.cf", "missing.cf: error: cannot read");
    check_refused(scratch, "folder", "folder: error: cannot read");
    check_refused(scratch, "/dev/zero", "input is too large");
}

TEST_CASE("large honest files load") {
    CHECK(load_text(numbered("W[@] = { |z - (@ + i)/7| <= 1/sqrt(@) }\n", 30'000)).statement.names.size() == 30'000);
    CHECK(load_text("X = empty" + numbered(" or B(@)", 30'000)).statement.regions.size() == 30'003);
    CHECK(load_text("x = " + repeated("(", 150) + "1" + repeated(")", 150)).numbers.at("x").str() == "1");
    // Written out in full, the last piece would have 2^200 parts.
    CHECK(load_text("K[1] = B(0) K[j] = B(j) minus K[1..j - 1] for j in 2..200").statement.names.size() == 200);
}
