// Limits and progress reports for the search for a partition.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "geometry/budget.hpp"

namespace arcproof {

struct SearchOptions {
    Limits limits{};
    std::size_t max_circles = 4000;
    // Called with a short phrase, from one thread at a time. `done` marks the end of a stage.
    std::function<void(const std::string& text, bool done)> progress{};

    void report(const std::string& text, bool done = true) const {
        if (progress) progress(text, done);
    }
};

// The circles did not close within the limits. That refutes nothing.
class NotClosed : public LimitReached {
public:
    NotClosed(const std::string& message, std::vector<std::size_t> counts)
        : LimitReached(message), growth(std::move(counts)) {}

    std::vector<std::size_t> growth; // the number of circles at the start, and after each round
};

} // namespace arcproof
