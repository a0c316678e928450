// A deterministic automaton with partial transitions, stored by differences, and its minimisation.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/context.hpp"

namespace arcproof {

// The states are 0, ..., states − 1. Each has one step, which says how its transitions differ from those of the step
// before. The steps come in runs, and before the first step of a run there are no transitions, so each run can be made
// and read by itself.
struct Automaton {
    struct Change {
        std::uint32_t letter;
        std::uint32_t target; // nowhere(), if the state has no transition on the letter
    };
    class Run {
    public:
        // The changes that have been added since the last step belong to this one.
        void add_step(std::uint32_t state) { steps_.push_back({state, changes_.size()}); }
        void add_change(std::uint32_t letter, std::uint32_t target) { changes_.push_back({letter, target}); }
        void shrink_to_fit() { changes_.shrink_to_fit(); }

        std::size_t step_count() const { return steps_.size(); }
        std::size_t change_count() const { return changes_.size(); }
        std::uint32_t state(std::size_t step) const { return steps_[step].state; }
        std::span<const Change> changes(std::size_t step) const {
            return std::span(changes_).first(steps_[step].end).subspan(step == 0 ? 0 : steps_[step - 1].end);
        }

    private:
        struct Step {
            std::uint32_t state;
            std::size_t end; // of its changes
        };

        std::vector<Step> steps_;
        std::vector<Change> changes_;
    };

    std::size_t letters = 0;
    std::vector<Run> runs;
    std::uint32_t states = 0;

    std::uint32_t nowhere() const { return states; }
};

// The class of each state: two states are in one class exactly if they can read the same words. Classes are numbered
// in the order of their least states. Throws Undecided.
std::vector<std::uint32_t> minimise(const Automaton& automaton, const Context& context = {});

// Whether each letter takes all states of a class into one class, or all of them nowhere. A thread holds about
// `memory` transitions at a time.
bool is_bisimulation(const Automaton& automaton, const std::vector<std::uint32_t>& classes, Budget& budget,
                     std::size_t memory = std::size_t{1} << 24U);

} // namespace arcproof
