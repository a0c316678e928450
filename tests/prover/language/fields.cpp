// Numbers beyond one square root, and the field of a file on the line.
#include "geometry/numbers/number_field.hpp"
#include "prover/language/print/print.hpp"
#include "tests/prover/language/support.hpp"

using namespace arcproof;
using namespace arcproof::testing;

namespace {

std::string value_text(const std::string& expression) { return load_text("x = " + expression).numbers.at("x").str(); }

FieldHandle field_of_line(const std::string& text) {
    return load_text("space line " + text).statement.space.real_field();
}

} // namespace

TEST_CASE("cos, sin, root and nested square roots are exact") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"cos(pi/3)", "1/2"},
        {"sin(-π/4)", "-1/2*sqrt(2)"},
        {"cos(0) + sin(10^30*pi)", "1"},
        {"cos(pi - pi/5)", "-1/4 - 1/4*sqrt(5)"},
        {"cos(2*pi/7) + cos(4*pi/7) + cos(6*pi/7)", "-1/2"},
        {"sin(pi/7)*sin(2*pi/7)*sin(3*pi/7)", "1/8*sqrt(7)"},
        {"(cos(pi/9) + i*sin(pi/9))^3", "1/2 + 1/2*sqrt(-3)"},
        {"1/(cos(pi/7) + i*sin(pi/7)) - conj(cos(pi/7) + i*sin(pi/7))", "0"},
        {"cos(2*pi/7)", "-1 + 2*cos(pi/7)^2"},
        {"root(z^2 - z - 1, 1, 2)", "1/2 + 1/2*sqrt(5)"},
        {"root((z - 1)^2*(z + 3), 1, 5)", "1"},
        {"root(z^3 - z - 1, 0, 10)^3", "1 + root(z^3 - z - 1, 1, 2)"},
        {"root(z^3/2 - sqrt(2), 0, root(z^3 - 9, 0, 9))", "sqrt(2)"},
        {"sqrt(2 + sqrt(2)) - 2*cos(pi/8)", "0"},
        {"sqrt(1 + sqrt(2))^3", "sqrt(1 + sqrt(2)) + sqrt(2)*sqrt(1 + sqrt(2))"},
        {"sqrt(1 - sqrt(2))", "sqrt(-1 + sqrt(2))*i"},
        {"|1 - 2*cos(pi/7)|", "-1 + 2*cos(pi/7)"},
        {"(10*cos(pi/7)) mod 2", "-8 + 10*cos(pi/7)"},
    };
    for (const auto& test : cases) {
        CAPTURE(test.first);
        CHECK(value_text(test.first) == test.second);
    }
}

TEST_CASE("the field of the line is the one that its points need") {
    CHECK(field_of_line("r = cos(pi/7) X = interval(0, r - r)")->name() == "Q");
    CHECK(field_of_line("X = interval(0, cos(pi/5))")->name() == "Q(sqrt(5))");
    CHECK(field_of_line("X = interval(sqrt(2), sqrt(3)) Y = sqrt(6) + X")->name() == "Q(sqrt(2), sqrt(3))");
    CHECK(field_of_line("X = interval(0, sqrt(2)) Y = cos(pi/8)*X")->name() == "Q(cos(pi/8))");
    CHECK(field_of_line("X = { z^2 <= sqrt(2) }")->name() == "Q(sqrt(2), sqrt(sqrt(2)))");
    CHECK(field_of_line("X = B(sqrt(2) + sqrt(3), sqrt(5) + sqrt(7))")->degree() == 16);
    CHECK(field_of_line("X = union(B(cos(n*pi/7), 1/9) for n if 0 < n < 4)")->degree() == 3);
}

TEST_CASE("a region made before the field grew stays right") {
    const Document document = load_text("space line X = interval(0, sqrt(2)) Y = X + root(z^3 - 2, 1, 2)");
    const auto holds = [&](const std::string& name, int hundredths) {
        return contains(document.statement, named(document, name), Real(hundredths, 100));
    };
    CHECK(holds("X", 141));
    CHECK_FALSE(holds("X", 142));
    CHECK(holds("Y", 267));
    CHECK_FALSE(holds("Y", 268));
}

TEST_CASE("what is printed in a larger field reads back") {
    for (const std::string number :
         {"1/(3 + cos(pi/7))", "1/(sqrt(2) + sqrt(3) + sqrt(10))", "1/(1 + sqrt(3 - cos(pi/9)))", "sin(pi/5)/3",
          "1/root(z^3 - sqrt(2)*z - 3, 0, 9)", "root(z^2 - 10^40 - 1, 0, 10^21) + 1",
          "sqrt(10^17 + 3) + sqrt(10^16 + 61)*cos(pi/7)"}) {
        CAPTURE(number);
        const Statement statement = load_text("space line inversion (" + number + ")/z").statement;
        CHECK(value_text(number_text(statement.inversion.b) + " - (" + number + ")") == "0");
    }
}

TEST_CASE("the plane takes such numbers where they fit its field") {
    CHECK(load_text("X = B(cos(pi/3) + i*sin(pi/3), cos(pi/4))").statement.space.d == 3);
    CHECK(same_region("", "{ cos(pi/7)*Re z <= cos(pi/7) }", "{ Re z <= 1 }"));
    CHECK(has(error_of("X = B(cos(pi/7))"), "input.cf:1:5: error: `cos(pi/7)` lies in no field"));
    CHECK(has(error_of("X = B(i*cos(pi/7))"), "lies in no field"));
    CHECK(has(error_of("X = { Im z <= cos(pi/7)*Re z }"), "defined over no field"));
    CHECK(has(error_of("X = B(0, cos(pi/7))"), "radius is irrational"));
}

TEST_CASE("pi, cos, sin and root are not reserved") {
    const Document document = load_text("pi = 3 cos = 2 sin = 5 root = 7 x = pi*cos*sin*root y = cos(π)");
    CHECK(document.numbers.at("x").str() == "210");
    CHECK(document.numbers.at("y").str() == "-1");
    CHECK(has(error_of("pi = 3 x = cos(pi/7)"), "this file gives `pi` a meaning of its own"));
}

TEST_CASE("a bad number gets its place and cause") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"x = root(z^2 - 2, 2, 3)", "1:5: error: this polynomial has no root between `2` and `3`"},
        {"x = root(z^2 - 2, -2, 2)", "1:5: error: this polynomial has 2 roots between `-2` and `2`"},
        {"x = root(z^2 - 2, 2, 1)", "1:19: error: the lower bound"},
        {"x = root(z - z, 0, 1)", "1:10: error: `root` takes a polynomial in `z` that is not constant"},
        {"x = root(1 - 1/z, 0, 2)", "`root` takes a polynomial"},
        {"x = root(1 - sqrt(z), 0, 2)", "1:14: error: `root` takes a polynomial"},
        {"x = root(2^z - 3, 0, 2)", "`root` takes a polynomial"},
        {"x = root(z - i, 0, 2)", "is not real"},
        {"x = root(z^2 - 2)", "wrong number of arguments"},
        {"x = root(z^(10^30) - 2, 1, 2)", "the degree of this polynomial is too high: the limit is 64"},
        {"x = root(z^33 - 2, 1, 2)", "1:5: error: the numbers need a field of too high a degree: the limit is 32"},
        {"x = 1 + cos(pi/10^30)", "1:9: error: the numbers need a field of too high a degree"},
        {"x = cos(pi/13)*cos(pi/17)", "too high a degree"},
        {"space line X = B(cos(pi/13))\nY = B(cos(pi/17))",
         "2:5: error: the numbers need a field of too high a degree"},
        {"x = cos(pi/7)^(10^9)", "this number is too large"},
        {"x = 2*pi", "1:7: error: unknown name `pi`; numbers are algebraic"},
        {"x = cos(1)", "1:9: error: `cos` takes a rational multiple of `pi`"},
        {"x = sin(sqrt(2)*pi)", "`sin` takes a rational multiple"},
        {"x = cos(pi^2)", "`cos` takes a rational multiple"},
        {"x = cos(pi/0)", "division by zero"},
        {"x = sqrt(1 + i)", "`sqrt` takes a real number"},
        {"space line x = sqrt(cos(pi/7) - 1)", "not real"},
    };
    for (const auto& test : cases) {
        const std::string message = error_of(test.first);
        CAPTURE(message);
        CHECK(has(message, test.second));
    }
}
