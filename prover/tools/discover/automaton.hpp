// A deterministic automaton with partial transitions, stored by differences, and its minimisation.
#pragma once

#include <cstdint>
#include <vector>

#include "geometry/budget.hpp"

namespace arcproof {

// The states are 0, ..., states − 1. Each has one step, which says how its transitions differ from those of the
// step before. Before the first step there are none.
struct Automaton {
    struct Change {
        std::uint32_t letter;
        std::uint32_t target; // nowhere(), if the state has no transition on the letter
    };
    struct Step {
        std::uint32_t state;
        std::vector<Change> changes;
    };

    std::size_t letters = 0;
    std::vector<Step> steps;
    std::uint32_t states = 0;

    std::uint32_t nowhere() const { return states; }
};

// The class of each state: two states are in one class exactly if they can read the same words. Classes are numbered
// in the order of their least states. Throws Undecided.
std::vector<std::uint32_t> minimise(const Automaton& automaton, const Limits& limits = {});

// Whether each letter takes all states of a class into one class, or all of them nowhere. About `memory` transitions
// are held at a time.
bool is_bisimulation(const Automaton& automaton, const std::vector<std::uint32_t>& classes, Budget& budget,
                     std::size_t memory = std::size_t{1} << 23U);

} // namespace arcproof
