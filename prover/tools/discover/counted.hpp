// Counts with their nouns, for messages.
#pragma once

#include <string>

#include "geometry/numbers/complex.hpp"

namespace arcproof {

// "1 piece", "12 pieces".
inline std::string counted(std::size_t count, const std::string& noun) {
    return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

// "12 circles", or "12 points" on the line.
inline std::string counted_circles(std::size_t count, const Space& space) {
    return counted(count, space.line ? "point" : "circle");
}

} // namespace arcproof
