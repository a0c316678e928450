#include <doctest/doctest.h>

#include "prover/output/latex/equations.hpp"

using namespace arcproof::derive;
namespace expression = arcproof::expression;

TEST_CASE("an equation for L_i is written with T") {
    const Equation equation{expression::read("L[1]"),
                            {{expression::read("-n"),
                              expression::read("S(L[2])"),
                              {"n"},
                              {expression::read("{ n <= -2 or n >= 3 }").children[0]}}},
                            true};
    const std::string text = latex_document({{equation}, {}});
    CHECK(text.find(R"(\bigcup_{n \le -2 \text{ or } n \ge 3}} T^{-n} S(L_{2}))") != std::string::npos);
}

TEST_CASE("under branches, it is written with their Möbius maps") {
    const Equation equation{
        expression::read("L[1]"), {{expression::read("-n"), expression::read("-1/L[2]"), {"n"}}}, true};
    const std::string text = latex_document({{equation}, {}, false});
    CHECK(text.find(R"(\bigcup_{n \in \mathbb{Z}}} \bigl(-n - 1/L_{2}\bigr))") != std::string::npos);
}
