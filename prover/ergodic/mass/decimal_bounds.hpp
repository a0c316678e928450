// Rigorous decimal bounds on a quantity.
#pragma once

#include <string>

#include "base/stop.hpp"
#include "prover/ergodic/mass/quantity.hpp"

namespace arcproof::measure {

struct DecimalBounds {
    std::string lower, upper; // decimals, rounded outwards; or "-inf", "inf"
    Reason shortfall{};       // if not empty: why the bounds are wider than was asked

    bool is_infinite() const { return lower == "inf"; }
};

// The ends of the ball's real part, to `digits` decimal places, and to more if that would give fewer significant
// digits. A wide ball gets fewer.
DecimalBounds outward_bounds(const ComplexBall& ball, int digits);

// Whether a quantity may be 0 although its terms are not. No ball can show that, nor give it a significant digit.
enum class Cancellation { Partial, MayBeTotal };

// To `digits` decimal places, and to more if that would give fewer significant digits. Unless there is a shortfall,
// the bounds differ by at most 2 in the last place.
DecimalBounds enclose(const Mass& number, int digits, Cancellation cancellation = Cancellation::Partial);

} // namespace arcproof::measure
