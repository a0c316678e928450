// Guesses a short closed form of an infinite set of digits from the part of it that a window shows.
#pragma once

#include "prover/dynamics/digit_family.hpp"
#include "prover/search/decomposition/window.hpp"

namespace arcproof::derive {

// Disjoint families that agree on the window with the digits frame.at(v), for v in `members`: single digits, rays,
// and convex sets with congruences and a few holes. Nothing if there is no short form.
std::optional<std::vector<DigitFamily>> guess_closed_form(Window& window, const Sites& members, const Offset& frame);

} // namespace arcproof::derive
