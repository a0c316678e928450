// Polynomials in machine words, against the same polynomials in exact numbers, around the limits of a word.
#include "geometry/numbers/words.hpp"

#include <doctest/doctest.h>

using namespace arcproof;

TEST_CASE("a polynomial has the same value in words, whether or not they overflow") {
    const Real most(INT64_MAX);
    const Real half(std::int64_t{1} << 32);
    const std::vector<Real> numbers{0,          1,     -1,        7,           Real(-3, 4),
                                    Real(5, 6), half,  -half / 2, 1 / half,    1 / most,
                                    most,       -most, -most - 1, most * most, Real::quadratic(1, 1, 5)};
    const auto polynomials = [](const auto& x, const auto& y, const auto& z) {
        return std::array{x * y + z, x - y - z, (x + y) * z * 3};
    };
    const auto one = [](const auto& x, const auto& y, const auto& z) { return x * y - z; };
    std::size_t wrong = 0;
    for (const Real& x : numbers) {
        for (const Real& y : numbers) {
            for (const Real& z : numbers) {
                wrong += in_words<WordInteger>(polynomials, x, y, z) != polynomials(x, y, z) ? 1 : 0;
                wrong += in_words<WordFraction>(polynomials, x, y, z) != polynomials(x, y, z) ? 1 : 0;
                wrong += in_words<WordInteger>(one, x, y, z) != one(x, y, z) ? 1 : 0;
                wrong += in_words<WordFraction>(one, x, y, z) != one(x, y, z) ? 1 : 0;
            }
        }
    }
    CHECK(wrong == 0);
}

TEST_CASE("a word is lost by a number that it cannot hold, and by nothing else") {
    CHECK(WordInteger(Real(1, 2)).is_lost());
    CHECK((WordInteger(INT64_MAX) + 1 - 1).is_lost());
    CHECK((WordInteger(Real(1, 2)) * 0).is_lost());
    CHECK_FALSE((WordInteger(INT64_MAX) - 1 + 1).is_lost());
    const WordFraction sum = WordFraction(Real(1, 6)) + WordFraction(Real(1, 3));
    REQUIRE_FALSE(sum.is_lost());
    CHECK(sum.to_real() == Real(1, 2));
}
