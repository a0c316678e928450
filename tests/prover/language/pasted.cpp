// Forms that people type or paste, and the advice for those that are refused.
#include "tests/prover/language/support.hpp"

using namespace arcproof;
using namespace arcproof::testing;

TEST_CASE("a congruence holds where the difference is a multiple of the modulus") {
    const auto check_condition = [](const std::string& condition, bool (*expected)(int m, int n)) {
        const Statement statement = load_text("k = 3  claim \"c\": B(0) = B(0) for m, n if " + condition).statement;
        for (int m = -7; m <= 7; ++m) {
            for (int n = -7; n <= 7; ++n)
                CHECK_MESSAGE(statement.regions.holds(statement.claims[0].condition, {m, n}) == expected(m, n),
                              condition);
        }
    };
    for (const char* odd : {"n ≡ 1 (mod 2)", "n = 1 (mod 2)", "n ≡ -1 mod 2", "n ≢ 0 (mod 2)", "n != 4(mod 2)"})
        check_condition(odd, [](int, int n) { return n % 2 != 0; });
    check_condition("m = n (mod k)", [](int m, int n) { return (m - n) % 3 == 0; });
    check_condition("m ≡ 2*n - 1 mod 5", [](int m, int n) { return (m - 2 * n + 1) % 5 == 0; });
    check_condition("m ≡ n ≡ 1 (mod k + 1)", [](int m, int n) { return (m - 1) % 4 == 0 && (n - 1) % 4 == 0; });
    check_condition("not m ≡ 0 (mod 2) and n > 0", [](int m, int n) { return m % 2 != 0 && n > 0; });
}

TEST_CASE("an italic Greek letter is the upright one") {
    const Document document = load_text("𝛼 = 2  𝜔 = α + 1  𝛤 = ω*𝛼  𝜙 = 2*cos(𝜋/3)", "a.cf", {{{"𝛼", "3"}}});
    CHECK(document.numbers == std::map<std::string, language::Surd>{{"α", 3}, {"ω", 4}, {"Γ", 12}, {"ϕ", 1}});
}

TEST_CASE("a fractional power is the positive root") {
    const auto value = [](const std::string& text) { return load_text("x = " + text).numbers.at("x").str(); };
    CHECK(value("3^(1/3) - root(z^3 - 3, 1, 2)") == "0");
    CHECK(value("8^(2/3)") == "4");
    CHECK(value("(1/32)^(-0.2)") == "2");
    CHECK(value("2^(1/2)") == "sqrt(2)");
    CHECK(value("(2^(1/6))^6") == "2");
    CHECK(value("(2 + sqrt(5))^(1/3)") == "1/2 + 1/2*sqrt(5)");
    CHECK(value("0^(1/3)") == "0");
    CHECK(same_points("space line", "union(B(n^(1/2), 1/9) for n if 1 <= n <= 2)", "B(1, 1/9) or B(sqrt(2), 1/9)"));
}

TEST_CASE("the advice leads to text that is accepted") {
    const std::string unit = "space line domain interval(0, 1)\n";
    const std::vector<std::pair<std::string, std::string>> cases{
        {"X = union(B(n) for n where n > 0)", "follows `if`; write `for n if ...`"},
        {"claim \"c\": B(n) = all for n such that n > 0", "follows `if`"},
        {"digit n for n odd: nearest", "write `for n if n = 1 (mod 2)`"},
        {"X = union(B(n) for each n)", "takes only the names of its variables"},
        {"X = union(B(n) for n if n is even)", "as in `n = 1 (mod 2)`"},
        {"X = B(0) cup B(1)", "joined with `or`"},
        {"x = cos π/5", "write `cos(...)`"},
        {"x = 2*sin pi/5", "write `sin(...)`"},
        {"x = cos^2(pi/5)", "write `cos(...)^2`"},
        {"x = tan²(pi/5)", "write `tan(...)^2`"},
        {"x = cos^2 pi/5", "write `cos(...)^2`"},
        {"X = S^2(B(0))", "`S(S(X))`"},
        {"X = { Re 1/z > 0 }", "write `Re(1/z)`"},
        {"X = union(B(n) for n if n ≡ 1)", "needs its modulus"},
        {"X = union(B(n) for n if n < 1 (mod 2))", "follows `=`"},
        {"x = (-8)^(1/3)", "not negative"},
        {"x = 0^(-1/3)", "division by zero"},
        {"x = 2^(1/1000)", "the limit is 64"},
        {"x = 2^sqrt(2)", "expected an integer"},
        {"space line parameter a in interval(0, 1) x = a^(1/2)", "only integer exponents"},
        {unit + "branch n*(n + 1)*z - n for n if n >= 1 on interval(1/(n + 1), 1/n)", "is not supported"},
        {unit + "branch 2^n*z - 1 for n if n >= 1 on interval(1/2^n, 2/2^n)", "is not supported"},
        {"domain B(0) branch 1/|z| - n for n", "`space line`"},
    };
    for (const auto& [text, advice] : cases) {
        const std::string error = error_of(text);
        CHECK_MESSAGE((has(error, advice) && !has(error, "a product needs") && !has(error, "dropped")), error);
    }
    CHECK(error_of("cos = 2  where = cos^2  X = union(B(n) for n)  claim \"c\": X = X for n with = 3") == "accepted");
}
