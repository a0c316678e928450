// The faces into which lines and circles cut a region of the plane.
#pragma once

#include "geometry/shapes/shape.hpp"
#include "prover/search/partition/closure/circle_set.hpp"
#include "prover/search/partition/faces/faces.hpp"
#include "prover/search/partition/options.hpp"

namespace arcproof {

struct Arrangement {
    Faces faces;
    std::vector<std::uint32_t> tour; // every face once, in an order in which neighbours differ in few circles
};

// Exact. The region must be a formula in the circles, and not empty. The tour avoids crossing the circles
// with high `costs`, if they are given. Throws Undecided.
Arrangement arrange(const CircleSet& circles, const Shape& region, const Space& space,
                    const SearchOptions& options = {}, std::span<const std::size_t> costs = {});

} // namespace arcproof
