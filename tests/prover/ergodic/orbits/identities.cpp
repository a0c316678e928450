// Exact values behind transcendental functions, and the functions and names that a number may use.
#include <random>

#include <doctest/doctest.h>

#include "prover/ergodic/orbits/number/functions.hpp"
#include "prover/ergodic/orbits/number/number.hpp"
#include "tests/prover/ergodic/orbits/expander.hpp"

using namespace expanding;

namespace {

const std::string regular_rules = "space line inversion 1/z digit n for n: interval(0, 1) ";

void check_values(const std::string& rules, const std::vector<std::pair<std::string, std::string>>& cases) {
    Expander expander(rules);
    for (const auto& test : cases) {
        CAPTURE(test.first);
        const auto expansion = expander(test.first);
        REQUIRE(expansion.status == Status::Complete);
        CHECK(expansion.convergents.back()->str() == test.second);
    }
}

// A value in both ways, which share only the leaves of its expression.
struct ValueAndBall {
    expand::Symbolic value;
    ComplexBall ball;
};

ValueAndBall random_expression(std::mt19937& random, expand::TranscendentalField& field, int depth) {
    constexpr slong precision = 256;
    if (depth == 0) {
        if (random() % 5 == 0) return {expand::TranscendentalField::pi(), ComplexBall::pi(precision)};
        const Real x(static_cast<int>(random() % 9) - 4, 2);
        const Complex z(x, random() % 3 == 0 ? static_cast<int>(random() % 5) - 2 : 0, 1);
        return {language::Surd(z), ComplexBall(z, precision)};
    }
    ValueAndBall x = random_expression(random, field, depth - 1);
    if (random() % 2 == 0) {
        const auto& [name, function] =
            *std::next(expand::functions().begin(), static_cast<std::ptrdiff_t>(random() % expand::functions().size()));
        if (name == "zeta") return x;
        function.of_ball(x.ball.get(), x.ball.get(), precision);
        return {function.of_symbolic(field, x.value), x.ball};
    }
    const ValueAndBall y = random_expression(random, field, static_cast<int>(random() % depth));
    switch (random() % 4) {
    case 0: return {x.value + y.value, x.ball + y.ball};
    case 1: return {x.value * y.value, x.ball * y.ball};
    case 2: return {field.quotient(x.value, y.value), x.ball / y.ball};
    default:
        acb_pow(x.ball.get(), x.ball.get(), y.ball.get(), precision);
        return {field.power(x.value, y.value), x.ball};
    }
}

} // namespace

TEST_CASE("trigonometric values") {
    check_values(regular_rules, {{"tan(pi/4)", "1"},
                                 {"cot(pi/6)^2", "3"},
                                 {"tan(pi/7)*tan(2*pi/7)*tan(3*pi/7)/sqrt(7)", "1"},
                                 {"cos(pi*log(2)/log(8))", "1/2"},
                                 {"sin(1)^2 + cos(1)^2", "1"},
                                 {"sin(pi/1000)^2 + cos(pi/1000)^2", "1"},
                                 {"asin(1/2)/pi", "1/6"},
                                 {"acos(cos(pi/7))/pi", "1/7"},
                                 {"(4*atan(1/5) - atan(1/239))/pi", "1/4"},
                                 {"asin(sin(2)) - pi", "-2"},
                                 {"atan(tan(1))", "1"},
                                 {"tan(atan(2))", "2"},
                                 {"cosh(log(2))", "5/4"}});
}

TEST_CASE("logarithms, exponentials and powers") {
    check_values(regular_rules, {{"log(16)/log(2)", "4"},
                                 {"log(4/9)/log(27/8)", "-2/3"},
                                 {"log(2^5000)/log(2^4999)", "5000/4999"},
                                 {"log(2^15000)/log(2^30000)", "1/2"},
                                 {"log(6) - log(2) - log(3)", "0"},
                                 {"log(3 + 2*sqrt(2))/log(1 + sqrt(2))", "2"},
                                 {"log(2i)/log(1 + i)", "2"},
                                 {"exp(log(7/3))", "7/3"},
                                 {"exp(log(1 + pi) + 1)/e - pi", "1"},
                                 {"log(exp(3 + 7i)) - 7i + 2*pi*i", "3"},
                                 {"exp(pi*i)", "-1"},
                                 {"exp(2*pi*i/1001)^1001", "1"},
                                 {"i^i/exp(-pi/2)", "1"},
                                 {"exp(sqrt(2))*exp(sqrt(3))/exp(sqrt(2) + sqrt(3))", "1"},
                                 {"(2^sqrt(2))^sqrt(2)", "4"},
                                 {"8^(1/3)", "2"},
                                 {"(2^(1/7)*3^(1/5))^35", "69984"},
                                 {"(2 + 11i)^(1/3) + (2 - 11i)^(1/3)", "4"},
                                 {"sqrt((1 - pi)^2) - pi", "-1"},
                                 {"sqrt(pi)*pi^(1/3)/pi^(5/6)", "1"},
                                 {"pi/pi", "1"},
                                 {"(pi^2 - 1)/(pi - 1) - pi", "1"},
                                 {"|exp(i)|", "1"}});
    CHECK(listed(Expander(regular_rules)("exp(log(3)/2)").period) == "1, 2");
    check_values("field-d3.cf", {{"exp(pi*i/3)", "1/2 + 1/2*sqrt(-3)"}});
}

TEST_CASE("zeta and Euler's constant") {
    check_values(regular_rules, {{"zeta(2)/pi^2", "1/6"},
                                 {"zeta(12)/pi^12", "691/638512875"},
                                 {"zeta(0)", "-1/2"},
                                 {"zeta(-1)", "-1/12"},
                                 {"zeta(-2)", "0"},
                                 {"zeta(3)/ζ(3)", "1"},
                                 {"euler/γ", "1"}});
    Expander regular(regular_rules);
    CHECK(listed(regular("gamma", 10).digits) == "0, 1, 1, 2, 1, 2, 1, 4, 3, 13");
    CHECK(listed(regular("zeta(3)", 8).digits) == "1, 4, 1, 18, 1, 1, 1, 4");
    CHECK(listed(regular("zeta(5)/zeta(3)", 3).digits) == "0, 1, 6");
}

TEST_CASE("a value that is only near an exact one is not taken for it") {
    Expander regular(regular_rules);
    CHECK(listed(regular("log(16 - 1/10^900)/log(2)", 2).digits) == "3, 1");
    CHECK(listed(regular("log(2)/log(2 + 1/10^900)", 2).digits) == "0, 1");
    CHECK(listed(regular("exp(sqrt(2))/exp(sqrt(2) + 1/10^900)", 2).digits) == "0, 1");
    CHECK(listed(regular("4*atan(1 - 1/10^900)/pi", 2).digits) == "0, 1");
    CHECK(listed(regular("tan(pi/4 - exp(-3000))", 2).digits) == "0, 1");
    // Formally this is 1, but it divides by 0.
    const std::string zero = "(" + hidden_one + " - 1)";
    CHECK(regular(zero + "/" + zero).status == Status::Undecided);
}

TEST_CASE("an identity settles the ties of a number that has no exact value") {
    Expander hurwitz("inversion 1/z digit m + n*i for m, n: nearest");
    // Rationals of the unit circle that are near enough begin in the same way.
    const std::string t = "3.14159265358979323846264338327950288419716939937510/9";
    CHECK(listed(hurwitz("exp(2i*atan(pi/9))", 30).digits) ==
          listed(hurwitz("(1 + i*" + t + ")/(1 - i*" + t + ")", 30).digits));
    for (const std::string number : {"exp(i)", "exp(2*pi*i/7)", "1/2 + exp(i) - cos(1)"})
        CHECK_MESSAGE(hurwitz(number, 100).status == Status::Truncated, number);
    Expander regular(regular_rules);
    CHECK(regular("exp(i) + exp(-i)").digits == regular("2*cos(1)").digits);
    CHECK(hurwitz("log(exp(1/pi + pi*i))").digits == hurwitz("1/pi + pi*i").digits);
}

TEST_CASE("a number may use all that a file may") {
    const std::vector<std::string> numbers{"sqrt(2 + sqrt(2))",
                                           "cos(pi/7) + sin(π/3)",
                                           "tan(pi/5)",
                                           "cot(2*pi/7)",
                                           "root(z^3 - c[-1], 1, 2)",
                                           "|1 - sqrt(3)|",
                                           "Re(conj(c[0 - 1])) + Im 2",
                                           "-7 mod 3",
                                           "sqrt(50) mod (-3/2) * 2 mod 1",
                                           "S(3)"};
    for (const std::string& number : numbers) {
        std::string text = regular_rules;
        text.append("c[-1] = 2 x = ").append(number);
        check_values(text, {{"x - (" + number + ")", "0"}});
    }
    Expander regular(regular_rules);
    CHECK(listed(regular("-pi mod 1", 4).digits) == "0, 1, 6, 15");
    check_values(regular_rules, {{"(7*pi + 1) mod pi", "1"}, {"2*pi mod pi", "0"}});
}

TEST_CASE("the names of a file come before those of the constants") {
    check_values(regular_rules + "e = 3 gamma = 5 zeta = 2 pi = 2*cos(π/7) lam = 2*cos(π/9)",
                 {{"e + gamma + zeta", "10"},
                  {"zeta(zeta)/π^2", "1/6"},
                  {"pi - 2*cos(π/7)", "0"},
                  {"lam^3 - 3*lam", "1"},
                  {"root(z - pi - lam, 0, 4) - pi - lam", "0"}});
}

TEST_CASE("symbolic values agree with balls, on branch cuts too") {
    std::mt19937 random(20);
    int compared = 0;
    for (int round = 0; round < 600; ++round) {
        CAPTURE(round);
        expand::TranscendentalField field;
        Budget budget({.work = 100'000});
        const ArithmeticMeter meter([&](std::uint64_t steps) { budget.spend(steps); });
        try {
            const ValueAndBall x = random_expression(random, field, 1 + round % 3);
            for (const ComplexBall& ball : {field.ball(x.value), field.ball(field.reduced(x.value))})
                CHECK(ball.overlaps(x.ball));
            compared += x.ball.is_within(100) ? 1 : 0;
        } catch (const expand::Pole&) {
        } catch (const Undecided&) {
        } catch (const language::ValueError&) {
        }
    }
    CHECK(compared > 500);
}
