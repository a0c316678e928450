#include "prover/language/print/notation.hpp"

#include <random>

#include "prover/language/print/label.hpp"
#include "tests/prover/language/support.hpp"

using namespace arcproof;
using namespace arcproof::testing;

namespace {

// A tree of arithmetic on small Gaussian rationals, and its value.
std::pair<Expression, Complex> random_tree(std::mt19937& random, int depth) {
    if (depth == 0) {
        const Real size(static_cast<std::int64_t>(random() % 7) - 7, static_cast<std::int64_t>(random() % 2) + 1);
        if (random() % 2 == 0) return {expression::rational(-size), -size};
        return {expression::Sum().add(size, expression::name("i")).tree(), {0, size, 1}};
    }
    const auto [left, a] = random_tree(random, depth - 1);
    const auto [right, b] = random_tree(random, static_cast<int>(random() % depth));
    switch (random() % (b.is_zero() ? 6 : 7)) {
    case 0: return {expression::negative(left), -a};
    case 1: return {expression::power(left, 2), a * a};
    case 2: return {expression::Sum().add(left).add(right).tree(), a + b};
    case 3: return {expression::join(left, Operator::Add, right), a + b};
    case 4: return {expression::join(left, Operator::Subtract, right), a - b};
    case 5: return {expression::join(left, Operator::Multiply, right), a * b};
    default: return {expression::join(left, Operator::Divide, right), a / b};
    }
}

} // namespace

TEST_CASE("a printed tree reads back with the same value") {
    std::mt19937 random(1);
    for (int round = 0; round < 300; ++round) {
        const auto [tree, value] = random_tree(random, 4);
        const std::string text = cf_text(tree);
        CAPTURE(text);
        CHECK(load_text("x = " + text + " - (" + value.str() + ")").numbers.at("x").str() == "0");
    }
}

TEST_CASE("text in the usual spacing is printed as it was read") {
    for (const std::string text :
         {"not A minus (B or C) and D", "{ (Re z)^2 + Im(z - 1) < |z|, not 0 < n <= 3 }", "K[1..4, 8] - 2^-1",
          "union(m + n*i + K for m, n if (m + n) mod 2 = 1 and (m >= 3 or n >= 3))", "3i/2 - (2i)^2"}) {
        CHECK(cf_text(expression::read(text)) == text);
    }
}

TEST_CASE("joined regions get the brackets that they need") {
    const auto joined = [](const char* left, Operator operation, const char* right) {
        return cf_text(expression::join(expression::read(left), operation, expression::read(right)));
    };
    CHECK(joined("A", Operator::Or, "B or C") == "A or B or C");
    CHECK(joined("A", Operator::Or, "B minus C") == "A or (B minus C)");
    CHECK(joined("A or B", Operator::And, "not C") == "(A or B) and not C");
    CHECK(joined("2", Operator::Multiply, "n mod 3") == "2*(n mod 3)");
}

TEST_CASE("expressions become LaTeX") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"n + (n - 1)*i", "n + (n - 1)i"},
        {"(1 + sqrt(-3))/2", R"((1 + \sqrt{-3})/2)"},
        {"n*2*cos(pi/7)^2", R"(n \cdot 2{\cos(\pi/7)}^{2})"},
        {"(m + n) mod 2 != 0", R"((m + n) \bmod 2 \ne 0)"},
        {"S(L[12])", "S(L_{12})"},
        {"K[4..10]", R"(\bigcup_{j=4}^{10} K_j)"},
        {"K[3, 8]", R"((K_{3} \cup K_{8}))"},
        {"K[1..4, 7..9]", R"(\bigcup_{j \in \{1,\dots,4,7,8,9\}} K_j)"},
        {"my_piece[1] or α", R"(\mathit{my\_piece}_{1} \cup {\alpha})"},
        {"interval(-1/3, inf)", R"([-\tfrac{1}{3}, \infty])"},
        {"fundamental and { Re z <= 0 }", R"(K \cap \{z : \operatorname{Re} z \le 0 \})"},
    };
    for (const auto& test : cases)
        CHECK(latex_text(expression::read("{ " + test.first + " }").children[0]) == test.second);
}

TEST_CASE("expressions become labels") {
    CHECK(label_text(expression::read("3*sqrt(2 + sqrt(2)) - 2*cos(pi/7)^2")) == "3√(2 + √2) - 2·cos(π/7)^{2}");
    CHECK(label_text(expression::read("K[3] and { |z| <= 1 }")) == "K_{3} and { |z| ≤ 1 }");
}

TEST_CASE("only whole indexed names are merged") {
    std::string text;
    for (const Expression& part : merge_labels({"K[3]", "X minus K[4]", "K[1]", "K[2]", "-K[5]", "K[8]", "K[9]"})) {
        text += cf_text(part) + "; ";
    }
    CHECK(text == "K[1..3, 8, 9]; X minus K[4]; -K[5]; ");
}
