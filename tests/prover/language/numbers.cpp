#include "tests/prover/language/support.hpp"

using namespace arcproof;
using namespace arcproof::testing;

TEST_CASE("numbers are exact, and operators bind as documented") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"0.635", "127/200"},
        {".5 + 010", "21/2"},
        {"10^20", "100000000000000000000"},
        {"-2^2", "-4"},
        {"2^3^2", "512"},
        {"2^-2", "1/4"},
        {"1 - 2 - 3", "-4"},
        {"12/2/3", "2"},
        {"-7 mod 3", "2"},
        {"7 mod -3", "1"},
        {"1 + 2*3 mod 4", "3"},
        {"i^(10^30 + 3)", "-i"},
        {"1/(2i)", "-1/2*i"},
        {"Re (1 + 2i)^2", "-3"},
        {"Im 2i * i", "2*i"},
        {"conj(1 + sqrt(-3))", "1 - sqrt(-3)"},
        {"sqrt(3)*i", "sqrt(-3)"},
        {"sqrt(-2)*sqrt(-6)", "-2*sqrt(3)"},
        {"1/sqrt(2)", "1/2*sqrt(2)"},
        {"sqrt(8/9)", "2/3*sqrt(2)"},
        {"sqrt(2*10^61)", "2000000000000000000000000000000*sqrt(5)"},
        {"sqrt(3 - 2*sqrt(2))", "-1 + sqrt(2)"},
        {"1/(sqrt(2) + sqrt(3))", "-sqrt(2) + sqrt(3)"},
        {"|sqrt(2) + sqrt(3) - sqrt(10)|", "-sqrt(2) - sqrt(3) + sqrt(10)"},
        {"|sqrt(6) + sqrt(10) - sqrt(15) - 1|", "-1 + sqrt(6) + sqrt(10) - sqrt(15)"},
        {"|3 + 4i|", "5"},
        {"S(2i)", "1/2*i"},
    };
    for (const auto& test : cases) {
        CAPTURE(test.first);
        CHECK(load_text("x = " + test.first).numbers.at("x").str() == test.second);
    }
}

TEST_CASE("the field is inferred from what needs it") {
    const std::vector<std::pair<std::string, int>> cases{
        {"r = sqrt(7) X = B(i, 1/sqrt(2))", 1},
        {"X = B((1 + i*sqrt(3))/2)", 3},
        {"X = { Im z >= 0 } Y = B(sqrt(-7))", 7},
        {"X = { |Im z| <= sqrt(3)/2 }", 3},
        {"X = { Im z <= sqrt(3)*Re z }", 3},
        {"X = B(sqrt(-12)) Y = sqrt(-1/3) * X", 3},
        {"inversion sqrt(-2)/z", 2},
        {"space line X = interval(0, 1)", 1},
        {"space line X = B(0, sqrt(8))", 2},
        {"X = { z^2 - z <= 1 } space line", 5},
    };
    for (const auto& test : cases) {
        CAPTURE(test.first);
        CHECK(load_text(test.first).statement.space.d == test.second);
    }
}

TEST_CASE("a region made before the field is known stays right") {
    const Document document = load_text("H = { Im z >= 0 } D = B(1, 2) T = { Im z <= sqrt(3)/2 }");
    const auto holds = [&](const std::string& name, const Real& y) {
        return contains(document.statement, named(document, name), {1, y, 3});
    };
    CHECK(holds("H", Real(1, 100)));
    CHECK(holds("D", Real(115, 100)));
    CHECK_FALSE(holds("D", Real(116, 100)));
    CHECK(holds("T", Real(49, 100)));
    CHECK_FALSE(holds("T", Real(51, 100)));
}

TEST_CASE("two fields in one file are shown in both places") {
    const std::string message = error_of("X = { Im z <= 1/2 }\nY = B(sqrt(-3))");
    CHECK(has(message, "input.cf:2:5: error: two fields in one file"));
    CHECK(has(message, "input.cf:1:7: note: this made the field Q(i)"));
}
