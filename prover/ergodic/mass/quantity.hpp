// Real numbers that can be computed to any precision.
#pragma once

#include <functional>
#include <vector>

#include "geometry/numbers/complex_ball.hpp"

namespace arcproof::measure {

// Gives a ball that contains the number, for a working precision in bits. The balls shrink to the number as
// the precision grows, but may be wide or not finite at first. May throw Undecided.
using Quantity = std::function<Ball(slong precision)>;

// A number in [0, ∞]. Nothing stands for ∞, which is always decided exactly.
using Mass = std::optional<Quantity>;

// The sum is infinite if a term is. It remembers its balls, so it is not for several threads at once.
// Its terms are evaluated side by side, so no two of them may hold the same sum.
Mass sum(const std::vector<Mass>& terms);

// The quantity times log √squared_scale.
Quantity times_log_scale(const Real& squared_scale, Quantity quantity);

} // namespace arcproof::measure
