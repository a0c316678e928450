// The limits of the search for a partition.
#pragma once

#include <string>
#include <vector>

#include "base/context.hpp"
#include "base/counted.hpp"
#include "geometry/numbers/complex.hpp"

namespace arcproof {

struct SearchOptions {
    Context context{};
    std::size_t max_circles = 4000;
};

// "12 circles", or "12 points" on the line.
inline std::string counted_circles(std::size_t count, const Space& space) {
    return counted(count, space.line ? "point" : "circle");
}

// The circles did not close within the limits. That refutes nothing.
class NotClosed : public LimitReached {
public:
    NotClosed(const Reason& reason, std::vector<std::size_t> counts)
        : LimitReached(reason), growth(std::move(counts)) {}

    std::vector<std::size_t> growth; // the number of circles at the start, and after each round
};

} // namespace arcproof
