#include "prover/search/partition/faces/automaton.hpp"

#include <algorithm>
#include <map>
#include <random>

#include <doctest/doctest.h>

using namespace arcproof;

namespace {

using Table = std::vector<std::vector<std::uint32_t>>; // by state and letter; the number of states is nowhere

// In runs of five states.
Automaton by_differences(const Table& table) {
    Automaton automaton{table.front().size(), {}, static_cast<std::uint32_t>(table.size())};
    std::vector<std::uint32_t> before;
    for (std::uint32_t state = automaton.states; state-- > 0;) {
        if (automaton.runs.empty() || state % 5 == 0) {
            automaton.runs.emplace_back();
            before.assign(automaton.letters, automaton.nowhere());
        }
        for (std::uint32_t letter = 0; letter < automaton.letters; ++letter) {
            if (table[state][letter] != before[letter]) automaton.runs.back().add_change(letter, table[state][letter]);
        }
        automaton.runs.back().add_step(state);
        before = table[state];
    }
    return automaton;
}

// Moore's algorithm, with no hashes.
std::vector<std::uint32_t> plain_classes(const Table& table) {
    std::vector<std::uint32_t> classes(table.size());
    for (std::size_t round = 0; round < table.size(); ++round) {
        std::map<std::vector<std::uint32_t>, std::uint32_t> numbers;
        std::vector<std::uint32_t> next;
        for (std::vector<std::uint32_t> row : table) {
            for (std::uint32_t& target : row) target = target == table.size() ? UINT32_MAX : classes[target];
            next.push_back(numbers.emplace(row, numbers.size()).first->second);
        }
        classes = next;
    }
    return classes;
}

// Copies of a small automaton, with one transition redirected.
Table random_table(std::mt19937& random) {
    const std::size_t core = 1 + random() % 8;
    const std::size_t copies = 1 + random() % 4;
    Table table(core * copies);
    for (std::uint32_t letter = 1 + random() % 4; letter > 0; --letter) {
        for (std::uint32_t state = 0; state < core; ++state) {
            const std::uint32_t target = random() % (core + 1);
            for (std::uint32_t copy = 0; copy < copies; ++copy) {
                table[copy * core + state].push_back(target == core ? core * copies
                                                                    : random() % copies * core + target);
            }
        }
    }
    const std::size_t state = random() % table.size();
    table[state][0] = random() % (table.size() + 1);
    return table;
}

} // namespace

TEST_CASE("minimising by hashes agrees with Moore's algorithm on random automata") {
    std::mt19937 random(1);
    for (int trial = 0; trial < 500; ++trial) {
        const Table table = random_table(random);
        CAPTURE(trial);
        REQUIRE(minimise(by_differences(table)) == plain_classes(table));
    }
}

TEST_CASE("the confirmation rejects any two classes merged, however little memory it has") {
    std::mt19937 random(2);
    Budget budget;
    for (int trial = 0; trial < 200; ++trial) {
        const Table table = random_table(random);
        const std::vector<std::uint32_t> classes = plain_classes(table);
        const std::uint32_t last = std::ranges::max(classes);
        for (const std::size_t memory : {0, 8, 1000}) {
            CAPTURE(trial);
            REQUIRE(is_bisimulation(by_differences(table), classes, budget, memory));
            for (std::uint32_t other = 0; other < last; ++other) {
                std::vector<std::uint32_t> merged = classes;
                std::ranges::replace(merged, last, other);
                REQUIRE_FALSE(is_bisimulation(by_differences(table), merged, budget, memory));
            }
        }
    }
}
