// Whether a map is ergodic for Lebesgue measure on its domain. docs/measure.md states the two theorems that decide it.
#pragma once

#include "prover/dynamics/system.hpp"

namespace arcproof::transfer {

struct Ergodicity {
    // For a map that has passed require_ergodic() or covering_of().
    static Ergodicity shown();
    // For one on which they, or the steps before them, have thrown this.
    static Ergodicity after(const Undecided& failure);

    std::optional<bool> holds{}; // nothing if it is unknown
    std::string theorem{};       // its name in the manual, unless it is unknown
    Reason reason{};             // unless it is shown
};

// By a short search for a building partition and for expansion.
Ergodicity ergodicity_of(System& system);

} // namespace arcproof::transfer
