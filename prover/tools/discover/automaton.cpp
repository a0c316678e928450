// Moore's algorithm, on hashes. Equivalent states have equal hashes in every round, so different hashes prove that
// states differ. That equal hashes mean equivalent states is then confirmed without hashing.
#include "prover/tools/discover/automaton.hpp"

#include <algorithm>
#include <unordered_map>

#include "geometry/precondition.hpp"
#include "prover/tools/discover/hash_index.hpp"

namespace arcproof {
namespace {

// A state's new hash mixes its old one with a weighted sum of those of its targets. Nowhere has the hash 0.
std::vector<std::uint64_t> refined(const Automaton& automaton, const std::vector<std::uint64_t>& hashes) {
    struct Term {
        std::uint64_t weight, hash;
    };
    std::vector<Term> terms;
    for (std::size_t letter = 0; letter < automaton.letters; ++letter) terms.push_back({scramble(letter) | 1U, 0});
    std::vector<std::uint64_t> next(hashes.size());
    std::uint64_t sum = 0;
    for (const Automaton::Step& step : automaton.steps) {
        for (const auto& [letter, target] : step.changes) {
            Term& term = terms[letter];
            sum += term.weight * (hashes[target] - term.hash);
            term.hash = hashes[target];
        }
        next[step.state] = scramble(sum ^ hashes[step.state]);
    }
    return next;
}

// Each pass over the automaton compares the members of as many open classes as the memory allows.
class Comparison {
public:
    Comparison(const Automaton& automaton, const std::vector<std::uint32_t>& classes, std::size_t memory)
        : automaton_(automaton), classes_(classes), sizes_(classes.size()),
          most_rows_(1 + memory / (1 + automaton.letters)) {
        for (const std::uint32_t group : classes) ++sizes_[group];
    }

    bool done() const {
        return std::ranges::all_of(sizes_, [](std::uint32_t size) { return size <= 1; });
    }

    bool pass() {
        std::vector<std::uint32_t> row(automaton_.letters, HashIndex::none);
        std::vector<std::uint32_t> seen(sizes_.size());
        std::unordered_map<std::uint32_t, std::vector<std::uint32_t>> first_rows;
        for (const Automaton::Step& step : automaton_.steps) {
            for (const auto& [letter, target] : step.changes) {
                row[letter] = target == automaton_.nowhere() ? HashIndex::none : classes_[target];
            }
            const std::uint32_t group = classes_[step.state];
            if (sizes_[group] <= 1) continue;
            if (++seen[group] == 1) {
                if (first_rows.size() < most_rows_) first_rows.emplace(group, row);
            } else if (const auto first = first_rows.find(group); first != first_rows.end()) {
                if (first->second != row) return false;
                if (seen[group] < sizes_[group]) continue;
                first_rows.erase(first);
                sizes_[group] = 0;
            }
        }
        return true;
    }

private:
    const Automaton& automaton_;
    const std::vector<std::uint32_t>& classes_;
    std::vector<std::uint32_t> sizes_; // 0 once a class is confirmed
    std::size_t most_rows_;
};

} // namespace

bool is_bisimulation(const Automaton& automaton, const std::vector<std::uint32_t>& classes, Budget& budget,
                     std::size_t memory) {
    ARCPROOF_EXPECTS(classes.size() == automaton.states);
    Comparison comparison(automaton, classes, memory);
    while (!comparison.done()) {
        budget.spend(1 + automaton.states / 16);
        if (!comparison.pass()) return false;
    }
    return true;
}

std::vector<std::uint32_t> minimise(const Automaton& automaton, const Limits& limits) {
    ARCPROOF_EXPECTS(automaton.steps.size() == automaton.states);
    Budget budget(limits);
    std::vector<std::uint64_t> hashes(automaton.states, scramble(UINT64_MAX));
    hashes.push_back(0);
    std::vector<std::uint32_t> classes(automaton.states);
    for (std::size_t count = 1; count < automaton.states;) {
        budget.spend(1 + automaton.states / 16);
        hashes = refined(automaton, hashes);
        HashIndex index(automaton.states);
        for (std::uint32_t state = 0; state < automaton.states; ++state) classes[state] = index.add(hashes[state]);
        if (index.size() <= count) break;
        count = index.size();
    }
    if (!is_bisimulation(automaton, classes, budget)) throw Undecided("two pieces have the same 64-bit hash");
    return classes;
}

} // namespace arcproof
