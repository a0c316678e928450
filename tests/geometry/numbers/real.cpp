#include "geometry/numbers/real.hpp"

#include <gmpxx.h>

#include "tests/geometry/random.hpp"

using arcproof::Real;

namespace {

Real root(std::int64_t d) { return Real::quadratic(0, 1, d); }

std::vector<std::string> numbers_around_the_word_size() {
    std::vector<std::string> out;
    for (const char* numerator : {"0", "1", "6", "3037000500", "4611686018427387904", "9223372036854775807",
                                  "9223372036854775808", "18446744073709551617"}) {
        for (const char* denominator : {"1", "2", "9", "9223372036854775807", "9223372036854775808"}) {
            out.push_back(std::string(numerator) + "/" + denominator);
            out.push_back("-" + out.back());
        }
    }
    return out;
}

mpq_class by_gmp(const std::string& text) {
    mpq_class value(text);
    value.canonicalize();
    return value;
}

void check_same(const Real& value, const mpq_class& expected) {
    REQUIRE(value.str() == expected.get_str());
    REQUIRE(value == Real::parse(expected.get_str()));
    REQUIRE(value.hash() == Real::parse(expected.get_str()).hash());
}

} // namespace

TEST_CASE("machine words agree with GMP on both sides of an overflow") {
    for (const std::string& left : numbers_around_the_word_size()) {
        for (const std::string& right : numbers_around_the_word_size()) {
            INFO(left, " and ", right);
            const Real a = Real::parse(left);
            const Real b = Real::parse(right);
            check_same(a + b, by_gmp(left) + by_gmp(right));
            check_same(a - b, by_gmp(left) - by_gmp(right));
            check_same(a * b, by_gmp(left) * by_gmp(right));
            if (!b.is_zero()) check_same(a / b, by_gmp(left) / by_gmp(right));
            REQUIRE((a < b) == (by_gmp(left) < by_gmp(right)));
        }
    }
}

TEST_CASE("floor and ceil round the right way") {
    for (const std::string& text : numbers_around_the_word_size()) {
        const Real x = Real::parse(text);
        CHECK((x.floor().is_integer() && x.floor() <= x && x < x.floor() + 1));
        CHECK((x.ceil().is_integer() && x.ceil() >= x && x > x.ceil() - 1));
    }
    CHECK(root(2).floor() == 1);
    CHECK((-root(2)).floor() == -2);
    CHECK((root(5) * 1000 - Real(1, 2)).floor() == 2235);
}

TEST_CASE("the sign of an irrational is right far below the precision of its ball") {
    Real power = 1;
    for (int k = 1; k <= 200; ++k) {
        power *= 1 - root(2);
        CHECK(power.sign() == (k % 2 == 0 ? 1 : -1));
        CHECK(power.floor() == (k % 2 == 0 ? 0 : -1));
    }
}

TEST_CASE("a quadratic field is a field, and its squares have roots") {
    support::Random random(1);
    for (int k = 0; k < 300; ++k) {
        const Real a = random.rational(9, 4) + root(5) * random.rational(9, 4);
        const Real b = random.rational(9, 4) + root(5) * random.between(1, 9);
        CHECK(a / b * b == a);
        CHECK((a + b) * (a - b) == a * a - b * b);
        CHECK((a * a).sqrt(5) == a.abs());
        CHECK(a.abs().sqrt_above() * a.abs().sqrt_above() >= a.abs());
    }
    CHECK_FALSE(Real(2).sqrt(5));
    CHECK_FALSE(root(5).sqrt(5));
    CHECK((root(5) / 2 - Real(1, 2)).str() == "-1/2 + 1/2*sqrt(5)");
}

TEST_CASE("gcd extends to rationals") {
    CHECK(gcd(Real(3, 4), Real(-5, 6)) == Real(1, 12));
    CHECK(gcd(Real(0), Real(-7)) == 7);
    CHECK(gcd(Real::parse("300000000000000000000"), Real(9, 2)) == Real(3, 2));
}

TEST_CASE("what has no value throws") {
    CHECK_THROWS_AS(Real(1) / 0, std::domain_error);
    CHECK_THROWS_AS(root(2) + root(3), std::domain_error);
    CHECK_THROWS_AS(Real::parse("1/0"), std::domain_error);
}
