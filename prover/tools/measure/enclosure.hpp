// Real numbers that can be computed to any precision, and decimal bounds on them.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "prover/tools/measure/complex_ball.hpp"

namespace arcproof::measure {

// Gives a ball whose real part contains the number, for a working precision in bits. The balls shrink to the number as
// the precision grows, but may be wide or not finite at first. May throw LimitReached.
using Quantity = std::function<ComplexBall(slong precision)>;

// A number in [0, ∞]. Nothing stands for ∞, which is always decided exactly.
using Mass = std::optional<Quantity>;

// It remembers its balls. Not for several threads at once.
Mass sum(const std::vector<Mass>& terms);

struct Enclosure {
    std::string lower, upper; // decimals, rounded outwards; or "-inf", "inf"
    std::string shortfall{};  // if not empty: why the bounds are wider than was asked

    bool is_infinite() const { return lower == "inf"; }
};

// To `digits` decimal places, and to more if that would give fewer significant digits. Unless there is a shortfall,
// the bounds differ by at most 2 in the last place.
Enclosure enclose(const Mass& number, int digits);

} // namespace arcproof::measure
