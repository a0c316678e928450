#include "prover/ergodic/orbits/expansion.hpp"

#include <random>

#include <doctest/doctest.h>

#include "tests/prover/ergodic/orbits/expander.hpp"

using namespace arcproof;
using namespace expanding;

namespace {

Complex random_point(std::mt19937& random, const Space& space, std::int64_t most_denominator) {
    const std::int64_t below = 1 + static_cast<std::int64_t>(random()) % most_denominator;
    const auto coordinate = [&] { return Real(static_cast<std::int64_t>(random()) % (8 * below) - 4 * below, below); };
    return {coordinate(), space.line ? 0 : coordinate(), space.stretch()};
}

// The digit of a point that lies on no boundary, straight from the table.
Complex digit_of(const BranchFamily& algorithm, const Complex& z) {
    for (const Complex& digit : algorithm.digits_near(Box::point(z))) {
        if (algorithm.target(digit).contains(z - digit) == true) return digit;
    }
    throw std::logic_error("no digit");
}

const std::string gauss = "space line inversion 1/z digit n for n: interval(0, 1)";
const std::string plus_hurwitz = "inversion 1/z digit m + n*i for m, n: nearest";
const std::string mirrored = "inversion i/conj(z) digit m + n*i for m, n: nearest";
const std::vector<std::string> gaussian{"nearest-integer.cf", "nearest-even.cf", "nearest-odd.cf",
                                        "diamond.cf",         "disk.cf",         "shifted-hurwitz.cf"};

} // namespace

TEST_CASE("known expansions") {
    CHECK(listed(Expander(plus_hurwitz)("pi", 8).digits) == "3, 7, 16, -294, 3, -4, 5, -15");
    Expander regular(gauss);
    CHECK(listed(regular("pi", 5).digits) == "3, 7, 15, 1, 292");
    CHECK(regular("pi", 5).convergents[3] == Complex(Real(355, 113)));
    CHECK(listed(regular("2^(1/3)", 10).digits) == "1, 3, 1, 5, 1, 1, 4, 1, 1, 8");
    CHECK(listed(regular("tanh(1)", 5).digits) == "0, 1, 3, 5, 7");
    CHECK(listed(regular("415/93").digits) == "4, 2, 6, 7");
    CHECK(listed(regular("exp(0)").digits) == "1");
}

TEST_CASE("the precision rises as far as the digits need") {
    Expander regular(gauss);
    const auto euler = regular("e", 900);
    REQUIRE(euler.digits.size() == 900);
    for (int n = 1; n < 900; ++n) CHECK(euler.digits[n] == Complex(n % 3 == 2 ? 2 * (n + 1) / 3 : 1));
    CHECK(listed(regular("1 - exp(-5000)", 2).digits) == "0, 1");
    CHECK(regular("10^2000 + pi - 10^2000", 30).digits == regular("pi", 30).digits);
}

TEST_CASE("periods are found and are shortest") {
    Expander regular(gauss);
    const auto root = regular("sqrt(19)", 3);
    CHECK(root.status == Status::Periodic);
    CHECK(listed(root.digits) == "4, 2, 1");
    CHECK(listed(root.preperiod) == "4");
    CHECK(listed(root.period) == "2, 1, 3, 1, 2, 8");
    CHECK(listed(regular("sqrt(19)", 9).digits) == "4, 2, 1, 3, 1, 2, 8, 2, 1");
    CHECK(regular("(1 + 5^(1/2))/2").preperiod.empty());
    CHECK(regular("sqrt(991)").digits.size() == 61);
    CHECK(listed(regular("sqrt(3 + 2*sqrt(2))").period) == "2");
    CHECK(regular("sqrt(2) + sqrt(3)").status == Status::Truncated);
}

TEST_CASE("exact numbers and balls give the same digits") {
    for (const std::string& rules : {plus_hurwitz, mirrored, std::string("field-d3.cf"), std::string("disk.cf")}) {
        Expander expander(rules);
        for (const std::string number : {"sqrt(2 + 3i) + 1/7", "(-7)^(-3/2) + 2/7", "sqrt(2) + sqrt(7)*i/3 + 1/5",
                                         "Im(sqrt(5i)) + |1 + 2i|*i + 1/3", "conj(3 - 2i)^(-5/2)"}) {
            CAPTURE(rules);
            CAPTURE(number);
            const auto exact = expander(number, 40);
            CHECK(exact.digits.size() == 40);
            const std::string first_factor = "(" + number + ")*";
            CHECK(listed(exact.digits) == listed(expander(first_factor + hidden_one, 40).digits));
        }
    }
    CHECK(Expander(plus_hurwitz)("sqrt(2 + 3i)").status == Status::Periodic);
    CHECK(Expander(mirrored)("sqrt(2 + 3i)").status == Status::Periodic);
    CHECK(Expander("field-d3.cf")("i").status == Status::Periodic);
}

TEST_CASE("boundaries follow the floor formulas") {
    Expander integer("nearest-integer.cf");
    Expander even("nearest-even.cf");
    for (int a = -6; a <= 6; ++a) {
        for (int b = -6; b <= 6; ++b) {
            const Complex z(Real(a, 4), Real(b, 4), 1);
            const Real half(1, 2);
            CHECK(integer(z.str(), 1).digits[0] == Complex((z.x + half).floor(), (z.y + half).floor(), 1));
            CHECK(even(z.str(), 1).digits[0] ==
                  Complex(1, 1, 1) * ((z.x + z.y + 1) / 2).floor() + Complex(1, -1, 1) * ((z.x - z.y + 1) / 2).floor());
        }
    }
}

TEST_CASE("on a boundary, the digit is that of a point nudged by ε + ε²i") {
    const Real epsilon(1, 1'000'000);
    std::vector<std::string> all = gaussian;
    // Cells with a bump of each radius that makes the terms in ε² differ in sign.
    for (const std::string radius : {"1/4", "1/2", "3/4"}) {
        all.push_back(
            "D = B(i/2, " + radius + ") Q = { |Re z| <= 1, |Im z| <= 1 } " +
            "digit 2*m + 2*n*i for m, n if m != 0 or n != 0: Q digit 0: Q minus D digit 1/2: (Q and D) - 1/2");
    }
    for (const std::string& rules : all) {
        Expander expander(rules);
        for (int a = -5; a <= 5; ++a) {
            for (int b = -5; b <= 5; ++b) {
                const Complex z(Real(a, 4), Real(b, 4), 1);
                CAPTURE(rules);
                CAPTURE(z.str());
                CHECK(expander(z.str(), 1).digits[0] ==
                      digit_of(expander.system.map().families[0], z + Complex(epsilon, epsilon * epsilon, 1)));
            }
        }
    }
}

TEST_CASE("the expansions of rationals end at their input") {
    std::mt19937 random(5);
    for (const std::string& rules :
         std::vector<std::string>{"nearest-integer.cf", "nearest-odd.cf", "diamond.cf", "field-d2.cf", "field-d3.cf",
                                  "field-d11.cf", "golden.cf", "real.cf", gauss, mirrored}) {
        Expander expander(rules);
        for (int round = 0; round < 40; ++round) {
            const Complex z = random_point(random, expander.document.statement.space, round < 20 ? 6 : 500);
            CAPTURE(rules);
            CAPTURE(z.str());
            const auto expansion = expander(z.str());
            CHECK(expansion.status == Status::Complete);
            CHECK(expansion.convergents.back() == z);
        }
    }
}

TEST_CASE("where a remainder can have size 1, a rational ends at its input or cycles") {
    std::mt19937 random(6);
    for (const std::string rules : {"nearest-even.cf", "disk.cf", "shifted-hurwitz.cf"}) {
        Expander expander(rules);
        for (int round = 0; round < 40; ++round) {
            const Complex z = random_point(random, {}, 100);
            CAPTURE(rules);
            CAPTURE(z.str());
            const auto expansion = expander(z.str());
            CHECK(expansion.status == (expansion.convergents.back() == z ? Status::Complete : Status::Periodic));
        }
    }
}

TEST_CASE("a rational cycles if the boundary rule never gives it itself as a digit") {
    const auto expansion = Expander("shifted-hurwitz.cf")("0");
    CHECK(listed(expansion.preperiod) == "1");
    CHECK(listed(expansion.period) == "2");
}

TEST_CASE("convergents converge") {
    std::mt19937 random(9);
    std::vector<std::string> all = gaussian;
    all.insert(all.end(), {"field-d3.cf", "field-d11.cf", "real.cf", plus_hurwitz, mirrored});
    // The first 51 digits of pi and of e.
    const std::string scale = "/1" + std::string(50, '0');
    const Real pi = Real::parse("314159265358979323846264338327950288419716939937510" + scale);
    const Real e = Real::parse("271828182845904523536028747135266249775724709369995" + scale);
    for (const std::string& rules : all) {
        Expander expander(rules);
        for (int round = 0; round < 5; ++round) {
            const Complex a = random_point(random, expander.document.statement.space, 1000);
            const Complex b = random_point(random, expander.document.statement.space, 1000);
            const std::string number = "pi*(" + a.str() + ") + e*(" + b.str() + ")";
            CAPTURE(rules);
            CAPTURE(number);
            const auto expansion = expander(number, 200);
            REQUIRE(expansion.status == Status::Truncated);
            CHECK((expansion.convergents.back().value() - a * pi - b * e).norm() < Real::parse("1" + scale));
        }
    }
}

TEST_CASE("ties are settled exactly or not at all") {
    Expander hurwitz("nearest-integer.cf");
    const auto tie = hurwitz("exp(i)*" + hidden_one, 50);
    CHECK(tie.status == Status::Undecided);
    CHECK(tie.digits.size() < 50);
    CHECK(tie.convergents.size() == tie.digits.size());
    CHECK(hurwitz(hidden_one + "/2").digits.empty());
    CHECK(hurwitz(hidden_one).status == Status::Undecided);
    CHECK(hurwitz("1/(" + hidden_one + " - 1)").status == Status::Undecided);
    CHECK_THROWS_AS(hurwitz("1/sin(pi)"), InputError);
    // This lies on the unit circle too, and has degree 4.
    const auto exact = hurwitz("(sqrt(2) + sqrt(3)*i)/sqrt(5)", 100);
    CHECK(exact.status == Status::Truncated);
    CHECK(exact.convergents.back().value().norm().to_double() == doctest::Approx(1).epsilon(1e-12));
}

TEST_CASE("a count cuts an expansion, and a limit leaves it undecided") {
    Expander regular(gauss + " g = (sqrt(5) - 1)/2 c[1] = 3");
    CHECK(regular("415/93", 3).status == Status::Truncated);
    CHECK(regular("415/93", 4).status == Status::Complete);
    CHECK(listed(regular("g + c[1]", 3).digits) == "3, 1, 1");
    const auto cut = regular("pi", 5000, {.work = 2000});
    CHECK(cut.status == Status::Undecided);
    CHECK(cut.reason.text.find("work limit") != std::string::npos);
    CHECK(cut.reason.stop == Stop::Work);
}

TEST_CASE("roots and cosines are exact when they lie in the field") {
    Expander regular(gauss);
    for (const char* nine :
         {"729^(1/3)", "(1/27)^(-2/3)", "6561^(1/4)", "(3^200)^(1/100)", "3^(1/3)*243^(1/3)", "18*cos(pi/3)",
          "8 + (2 + sqrt(5))^(1/3) - (sqrt(5) - 2)^(1/3)", "root(z^3 - 729, 0, 10)"}) {
        CAPTURE(nine);
        CHECK(listed(regular(nine).digits) == "9");
        CHECK(regular(nine).status == Status::Complete);
    }
    CHECK(listed(regular("8^(1/6)").period) == "2");
    CHECK(listed(regular("2*cos(pi/5)").period) == "1");
    CHECK(regular("root(z^3 - 2, 1, 2)", 30).digits == regular("exp(log(2)/3)", 30).digits);
    CHECK(listed(regular("cos(1)", 5).digits) == "0, 1, 1, 5, 1");
}

TEST_CASE("one function expands numbers and words, and says by a code why it stopped") {
    const Document gauss = Expander::load("literature/gauss.cf");
    CHECK(listed(expand::expansion_of("3/10", gauss).steps) == "3, 3");
    CHECK(expand::expansion_of("(2)", gauss, {.is_word = true}).value.value().text == "-1 + sqrt(2)");
    const std::atomic<bool> cancelled = true;
    for (const char* text : {"pi - 3", "1, (1, 2)"}) {
        const expand::Expansion stopped = expand::expansion_of(text, gauss, {}, {.cancelled = &cancelled});
        CHECK(stopped.status == Status::Undecided);
        CHECK(stopped.reason.stop == Stop::Cancelled);
    }
}

TEST_CASE("a number of the file expands as its definition does") {
    for (const std::string number : {"sqrt((1 + sqrt(2))/2) + i*sqrt((sqrt(2) - 1)/2)", "2^(1/3) + i", "1/3 + sqrt(-7)",
                                     "cos(pi/7)", "0", "sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7) + sqrt(11) + sqrt(13)"}) {
        INFO(number);
        Expander expander("digit m + n*i for m, n: nearest\nw = " + number);
        const WithDigits named = expander("w"), written = expander(number);
        CHECK(named.status == written.status);
        CHECK(named.digits == written.digits);
        CHECK((named.status == Status::Periodic) == (number.starts_with("sqrt((") || number.starts_with("1/3")));
    }
}
