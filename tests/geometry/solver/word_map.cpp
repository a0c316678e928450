#include "geometry/solver/word_map.hpp"

#include <doctest/doctest.h>

using namespace arcproof;

TEST_CASE("a map of words keeps the latest value of every key as it grows") {
    WordMap<std::uint32_t> map;
    CHECK_FALSE(map.find(0).has_value());
    constexpr std::uint32_t count = 20'000;
    for (std::uint32_t k = 0; k < count; ++k) map.set(word_of(k / 100, k % 100), k);
    map.set(0, count);
    for (std::uint32_t k = 0; k < count; ++k) {
        REQUIRE(map.find(word_of(k / 100, k % 100)) == (k == 0 ? count : k));
        REQUIRE_FALSE(map.find(word_of(k / 100, 100 + k % 100)).has_value());
    }
}
