// An order in which to visit the faces of an arrangement, so that little changes from each to the next.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace arcproof {

// For each circle, the pairs of faces that lie on the two sides of one of its edges.
using Borders = std::vector<std::vector<std::array<std::uint32_t, 2>>>;

// Every face once: depth first through a forest of borders that has the least total cost. `costs` has what it takes to
// cross each circle, or is empty if all are alike.
std::vector<std::uint32_t> cheap_tour(std::size_t faces, const Borders& borders, std::span<const std::size_t> costs);

} // namespace arcproof
