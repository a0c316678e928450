// Moore's algorithm, on hashes. Equivalent states have equal hashes in every round, so different hashes prove that
// states differ. That equal hashes mean equivalent states is then confirmed without hashing.
#include "prover/search/partition/faces/automaton.hpp"

#include <algorithm>
#include <atomic>
#include <numeric>
#include <utility>

#include "base/parallel.hpp"
#include "base/precondition.hpp"
#include "prover/search/partition/faces/hash_index.hpp"

namespace arcproof {
namespace {

// A state's new hash mixes its old one with a weighted sum of those of its targets. Nowhere has the hash 0.
std::vector<std::uint64_t> refined(const Automaton& automaton, const std::vector<std::uint64_t>& hashes) {
    struct WeightedHash {
        std::uint64_t weight, hash;
    };
    std::vector<WeightedHash> no_transitions;
    no_transitions.reserve(automaton.letters);
    for (std::size_t letter = 0; letter < automaton.letters; ++letter)
        no_transitions.push_back({scramble(letter) | 1U, 0});
    std::vector<std::uint64_t> next(hashes.size());
    parallel_for(automaton.runs.size(), [&](std::size_t k) {
        const Automaton::Run& run = automaton.runs[k];
        const std::span old = hashes;
        std::vector<WeightedHash> terms = no_transitions;
        std::uint64_t sum = 0;
        for (std::size_t step = 0; step < run.step_count(); ++step) {
            for (const auto [letter, target] : run.changes(step)) {
                const std::uint64_t hash = old[target];
                sum += terms[letter].weight * (hash - std::exchange(terms[letter].hash, hash));
            }
            next[run.state(step)] = scramble(sum ^ old[run.state(step)]);
        }
    });
    return next;
}

// The class of each of the states, which is that of its hash. Classes are numbered in order of first appearance.
std::vector<std::uint32_t> classes_of(const std::vector<std::uint32_t>& states,
                                      const std::vector<std::uint64_t>& hashes) {
    HashIndex index(states.size());
    std::vector<std::uint32_t> classes;
    classes.reserve(states.size());
    for (std::size_t k = 0; k < states.size(); ++k) {
        if (k + 16 < states.size()) index.prefetch_slot(hashes[states[k + 16]]);
        classes.push_back(index.add(hashes[states[k]]));
    }
    return classes;
}

std::vector<std::uint32_t> class_sizes(const std::vector<std::uint32_t>& classes) {
    std::vector<std::uint32_t> sizes(classes.empty() ? 0 : std::size_t{1} + std::ranges::max(classes));
    for (const std::uint32_t group : classes) ++sizes[group];
    return sizes;
}

// Leaves only the states that share their hash with another. Returns how many hashes there were, and how many are left.
std::pair<std::size_t, std::size_t> drop_lone_states(std::vector<std::uint32_t>& states,
                                                     const std::vector<std::uint64_t>& hashes) {
    // The high bits of the hashes cut the work into parts.
    const std::size_t parts = states.size() < 50'000 ? 1 : 4;
    std::vector<std::vector<std::uint32_t>> kept(parts);
    std::atomic<std::size_t> all = 0;
    std::atomic<std::size_t> shared = 0;
    parallel_for(parts, [&](std::size_t part) {
        std::vector<std::uint32_t> own;
        for (const std::uint32_t state : states) {
            if ((hashes[state] >> 56U & (parts - 1)) == part) own.push_back(state);
        }
        const std::vector<std::uint32_t> classes = classes_of(own, hashes);
        const std::vector<std::uint32_t> sizes = class_sizes(classes);
        all += sizes.size();
        shared += sizes.size() - std::ranges::count(sizes, 1U);
        for (std::size_t k = 0; k < own.size(); ++k) {
            if (sizes[classes[k]] > 1) kept[part].push_back(own[k]);
        }
    });
    states.clear();
    for (const std::vector<std::uint32_t>& part : kept) states.insert(states.end(), part.begin(), part.end());
    return {all, shared};
}

// Compares the row of transitions of each state with that of the first member of its class. That first row is kept on
// a shelf until the last member has passed. So that the rows fit in memory, they are compared slice by slice.
class RowComparison {
public:
    RowComparison(const Automaton& automaton, const std::vector<std::uint32_t>& classes)
        : automaton_(automaton), classes_(classes), visits_(classes.size()) {
        classes_.push_back(HashIndex::none); // of nowhere
        std::vector<std::uint32_t> to_come = class_sizes(classes);
        std::vector<std::uint32_t> shelf_of(to_come.size(), HashIndex::none);
        std::vector<std::uint32_t> free_shelves;
        for (const Automaton::Run& run : automaton.runs) {
            for (std::size_t step = 0; step < run.step_count(); ++step) {
                const std::uint32_t group = classes[run.state(step)];
                const bool is_first = shelf_of[group] == HashIndex::none;
                const bool is_last = --to_come[group] == 0;
                if (is_first && is_last) continue;
                if (is_first) shelf_of[group] = take_shelf(free_shelves);
                if (is_last) free_shelves.push_back(shelf_of[group]);
                visits_[run.state(step)] = {shelf_of[group], is_first};
            }
        }
    }

    std::size_t shelves() const { return shelves_; }

    // For the letters from `first` on, up to `width` of them.
    bool agree_on(std::size_t first, std::size_t width) const {
        std::vector<std::uint32_t> kept(shelves_ * width);
        for (const Automaton::Run& run : automaton_.runs) {
            std::vector<std::uint32_t> row(width, HashIndex::none);
            for (std::size_t step = 0; step < run.step_count(); ++step) {
                for (const auto [letter, target] : run.changes(step)) {
                    if (letter - first < width) row[letter - first] = classes_[target];
                }
                const auto [shelf, is_first] = visits_[run.state(step)];
                if (shelf == HashIndex::none) continue;
                const auto place = kept.begin() + static_cast<std::ptrdiff_t>(shelf * width);
                if (is_first) {
                    std::copy(row.begin(), row.end(), place);
                } else if (!std::equal(row.begin(), row.end(), place)) {
                    return false;
                }
            }
        }
        return true;
    }

private:
    struct Visit {
        std::uint32_t shelf = HashIndex::none; // none if the state is alone in its class
        bool is_first = false;
    };

    std::uint32_t take_shelf(std::vector<std::uint32_t>& free_shelves) {
        if (free_shelves.empty()) return shelves_++;
        const std::uint32_t shelf = free_shelves.back();
        free_shelves.pop_back();
        return shelf;
    }

    const Automaton& automaton_;
    std::vector<std::uint32_t> classes_;
    std::vector<Visit> visits_; // by state
    std::uint32_t shelves_ = 0;
};

} // namespace

bool is_bisimulation(const Automaton& automaton, const std::vector<std::uint32_t>& classes, Budget& budget,
                     std::size_t memory) {
    ARCPROOF_EXPECTS(classes.size() == automaton.states);
    const RowComparison comparison(automaton, classes);
    if (comparison.shelves() == 0 || automaton.letters == 0) return true;
    // Each slice costs a pass over the automaton, so only a large one is cut for the sake of threads.
    const std::size_t wanted =
        std::max(comparison.shelves() * automaton.letters / (1 + memory), automaton.runs.size() / 8);
    const std::size_t slices = std::min(1 + wanted, automaton.letters);
    const std::size_t width = (automaton.letters + slices - 1) / slices;
    std::atomic<bool> agree = true;
    const auto compare = [&](std::size_t slice) {
        if (agree && !comparison.agree_on(slice * width, width)) agree = false;
    };
    parallel_for_in_order(slices, compare, [&](std::size_t) { budget.spend(1 + automaton.states / 16); });
    return agree;
}

std::vector<std::uint32_t> minimise(const Automaton& automaton, const Context& context) {
    Budget budget(context);
    std::vector<std::uint64_t> hashes(automaton.states, scramble(UINT64_MAX));
    hashes.push_back(0);
    std::vector<std::uint32_t> all(automaton.states);
    std::iota(all.begin(), all.end(), 0);
    // A state that is alone in its class stays so. The rounds end when no class of the others splits.
    std::vector<std::uint32_t> together = all;
    for (std::size_t count = 1; together.size() > 1;) {
        budget.spend(1 + automaton.states / 16);
        hashes = refined(automaton, hashes);
        const auto [found, shared] = drop_lone_states(together, hashes);
        if (found <= count) break;
        count = shared;
    }
    std::vector<std::uint32_t> classes = classes_of(all, hashes);
    if (!is_bisimulation(automaton, classes, budget)) throw Undecided("two pieces have the same 64-bit hash");
    return classes;
}

} // namespace arcproof
