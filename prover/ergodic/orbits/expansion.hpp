// The branches that the orbit of a number takes under a file's map, and its convergents. docs/expand.md gives the
// definitions.
#pragma once

#include "prover/dynamics/system.hpp"
#include "prover/ergodic/orbits/word.hpp"
#include "prover/language/document.hpp"

namespace arcproof::expand {

struct Expansion {
    enum class Status { Complete, Periodic, Truncated, Undecided };

    static constexpr std::size_t usual_digits = 20;
    static constexpr std::size_t most_digits = 10'000; // also the reach of the search for a period

    Status status = Status::Truncated;
    std::vector<Branch> steps; // each is certain
    // One for each step, if the map has convergents; nothing stands for ∞.
    std::vector<std::optional<Complex>> convergents;
    std::vector<Branch> preperiod, period; // Periodic: the shortest, after which the orbit repeats
    // Undecided: why. Truncated: why no further digit can be given, or empty if one can.
    std::string reason;

    // If the number was given as a word:
    std::optional<WordValue> value;
    std::optional<bool> admissible; // whether the map gives exactly that word, unless a limit came first
    std::string note;               // how the steps differ from the word or its value, if they do
};

// The pole of every branch, if they all have the same. Only then are there convergents: the points whose orbits take
// the given branches and arrive at that pole.
std::optional<Complex> common_pole(const PiecewiseMap& map);

// With a `count`, gives that many steps unless the expansion ends first. Without, gives all the steps of a finite
// expansion, and else usual_digits or a whole period. The system is the document's. Throws InputError for a bad number
// or one outside the domain, and Undecided if the document's rules are no map.
Expansion expansion_of(std::string_view number, const Document& document, System& system,
                       std::optional<std::size_t> count = {}, const Context& context = {});
// The same for the value of a word. Throws InputError if it has none.
Expansion expansion_of(const Word& word, const Document& document, System& system,
                       std::optional<std::size_t> count = {}, const Context& context = {});

} // namespace arcproof::expand
