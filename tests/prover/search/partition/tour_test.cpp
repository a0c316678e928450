#include "prover/search/partition/faces/tour.hpp"

#include <algorithm>

#include <doctest/doctest.h>

using namespace arcproof;

TEST_CASE("a tour crosses a dear circle only where it must, and reaches faces that have no border") {
    // Circle 0 runs between the rows 0, 2, 4 and 1, 3, 5, which the other two cut. Face 6 lies apart.
    const Borders borders{{{0, 1}, {2, 3}, {4, 5}}, {{0, 2}, {1, 3}}, {{2, 4}, {3, 5}}};
    const std::vector<std::size_t> costs{100, 1, 1};
    const std::vector<std::uint32_t> tour = cheap_tour(7, borders, costs);
    CHECK(tour == std::vector<std::uint32_t>{0, 2, 4, 1, 3, 5, 6});
    CHECK(std::ranges::is_permutation(cheap_tour(7, borders, {}), tour));
}
