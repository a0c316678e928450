// Takes the square factors out of an integer.
#pragma once

#include "geometry/numbers/real.hpp"

namespace arcproof {

// Factoring a larger number could take any time.
constexpr std::int64_t largest_radicand = 1'000'000'000'000'000'000;

// The integer root²·squarefree.
struct SquareSplit {
    Real root;
    std::int64_t squarefree;
};

// Of an integer >= 1. Gives nothing if the squarefree part passes largest_radicand, or if what is left after its prime
// factors below 1,000 does and is no square.
std::optional<SquareSplit> split_square(const Real& n);

} // namespace arcproof
