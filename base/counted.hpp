// Counts with their nouns, for messages.
#pragma once

#include <string>

namespace arcproof {

// "1 piece", "12 pieces".
inline std::string counted(std::size_t count, const std::string& noun) {
    return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

} // namespace arcproof
