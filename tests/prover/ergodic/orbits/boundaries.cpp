// A boundary point gets the digit that the cells as written give it, if they give it exactly one.
#include <doctest/doctest.h>

#include "tests/prover/ergodic/orbits/expander.hpp"

using namespace expanding;

namespace {

std::string first_digit(const std::string& rules, const std::string& number) {
    return listed(Expander(rules)(number, 1).digits);
}

} // namespace

TEST_CASE("a half-open cell keeps its closed end, however it is spelled") {
    for (const std::string cell :
         {"{ -1/2 < z <= 1/2 }", "{ z > -1/2, 1/2 >= z }", "not { z <= -1/2 or z > 1/2 }", "-{ -1/2 <= z < 1/2 }",
          "{ 0 < z <= 1 } - 1/2", "{ -1 < z <= 1 }/2", "{ |z| <= 1/2, z != -1/2 }", "{ z^2 < 1/4 or z = 1/2 }",
          "{ z^2 <= 1/4 } minus { z = -1/2 }", "S({ z <= -2 or z > 2 })", "{ z > -1/2 } and interval(-1, 1/2)"}) {
        CAPTURE(cell);
        CHECK(first_digit("space line digit n for n: " + cell, "5/2") == "2");
        CHECK(first_digit("space line digit n for n: " + cell, "-5/2") == "-3");
    }
    CHECK(first_digit("space line digit n for n: { -1/2 <= z < 1/2 }", "5/2") == "3");
}

TEST_CASE("cells that give a point no digit, or two, or that do not say, leave it to the ε rule") {
    for (const std::string cell : {"{ |z| < 1/2 }", "{ |z| <= 1/2 }", "interval(-1/2, 1/2)", "B(0, 1/2)", "nearest"}) {
        CHECK_MESSAGE(first_digit("space line digit n for n: " + cell, "5/2") == "3", cell);
    }
}

TEST_CASE("each rule has its own boundaries") {
    const std::string to_even = "space line digit 2*n for n: { |z| <= 1/2 } digit 2*n + 1 for n: { |z| < 1/2 }";
    CHECK(first_digit(to_even, "5/2") == "2");
    CHECK(first_digit(to_even, "7/2") == "4");
}

TEST_CASE("in the plane, sides and corners follow the cell as written") {
    Expander turned("Q = { -1/2 <= Re z < 1/2, -1/2 <= Im z < 1/2 } digit m + n*i for m, n: conj(i*Q)");
    const Real half(1, 2);
    for (int a = -3; a <= 3; ++a) {
        for (int b = -3; b <= 3; ++b) {
            const Complex z(Real(a, 2), Real(b, 2), 1);
            CHECK(turned(z.str(), 1).digits[0] == Complex((z.x - half).ceil(), (z.y - half).ceil(), 1));
        }
    }
}

TEST_CASE("an equation that needs another field does not make a file invalid") {
    CHECK(first_digit("digit m + n*i for m, n: nearest X = { Re z = sqrt(2) }", "1/2") == "1");
}

TEST_CASE("the domain, `on` and `into` say where the ties of branches go") {
    CHECK(listed(Expander("space line domain { 0 < z <= 1 } branch 1/z - n for n")("2/5", 2).digits) == "2, 1");
    CHECK(listed(Expander("space line domain { 0 <= z < 1 } branch 1/z - n for n")("2/5").digits) == "2, 2");
    const std::string tent = "space line domain interval(0, 1) branch 2*z on ";
    CHECK(Expander(tent + "{ z <= 1/2 } branch 2 - 2*z on { z > 1/2 }")("1/2").steps[0].family == 0);
    CHECK(Expander(tent + "{ z < 1/2 } branch 2 - 2*z on { z >= 1/2 }")("1/2").steps[0].family == 1);
}
