#include <doctest/doctest.h>

#include "prover/tools/derive/latex.hpp"

using namespace arcproof::derive;

TEST_CASE("expressions become LaTeX") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"n + (n - 1)*i", "n + (n - 1)i"},
        {"(1 + sqrt(-3))/2", R"((1 + \sqrt{-3})/2)"},
        {"(m + n) mod 2 != 0", R"((m + n) \bmod 2 \ne 0)"},
        {"S(L[12])", "S(L_{12})"},
        {"K[4..10]", R"(\bigcup_{j=4}^{10} K_j)"},
        {"K[3, 8]", R"((K_{3} \cup K_{8}))"},
        {"K[1..4, 7..9]", R"(\bigcup_{j \in \{1,\dots,4,7,8,9\}} K_j)"},
        {"my_piece[1]", R"(\mathit{my\_piece}_{1})"},
        {"interval(-1/3, inf)", R"([-\tfrac{1}{3}, \infty])"},
        {"fundamental and { Re z <= 0 }", R"(K \cap \{z : \operatorname{Re} z \le 0 \})"},
    };
    for (const auto& [text, latex] : cases) CHECK(latex_of(text) == latex);
}

TEST_CASE("an equation for L_i is written with T") {
    const Equation equation{"L[1]", {{"-n", "S(L[2])", "n", {"n <= -2 or n >= 3"}}}, true};
    const std::string text = latex_text({{equation}, {}});
    CHECK(text.find(R"(\bigcup_{n \le -2 \text{ or } n \ge 3}} T^{-n} S(L_{2}))") != std::string::npos);
}
