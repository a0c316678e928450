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
    std::optional<PiecewiseMap> map; // that the steps belong to; nothing if the rules are not known to be a map
    std::vector<Branch> steps;       // each is certain
    // One for each step, if the map has convergents; nothing stands for ∞.
    std::vector<std::optional<Complex>> convergents;
    std::vector<Branch> preperiod, period; // Periodic: the shortest, after which the orbit repeats
    // Undecided: why. Truncated: why no further digit can be given, or empty if one can.
    Reason reason;

    // If the number was given as a word:
    std::optional<WordValue> value;
    std::optional<bool> admissible; // whether the map gives exactly that word, unless a limit came first
    std::string note;               // how the steps differ from the word or its value, if they do
};

struct Options {
    // With a count, from 1 to most_digits, there are that many steps unless the expansion ends first. Without, there
    // are all the steps of a finite expansion, and else usual_digits or a whole period.
    std::optional<std::size_t> count{};
    bool is_word = false; // even if the text could be a number
};

// The text is a number, or a word that stands for its value. The document has no free parameter. Throws InputError for
// a bad text, a word without a value, or a number outside the domain. What would be Undecided is a status here.
Expansion expansion_of(const std::string& text, const Document& document, const Options& options = {},
                       const Context& context = {});

// Its two cases, for the document's system. They leave `map` unset, and throw Undecided if the rules are no map.
Expansion expansion_of_number(std::string_view number, const Document& document, System& system,
                              std::optional<std::size_t> count = {}, const Context& context = {});
Expansion expansion_of_word(const Word& word, const Document& document, System& system,
                            std::optional<std::size_t> count = {}, const Context& context = {});

} // namespace arcproof::expand
