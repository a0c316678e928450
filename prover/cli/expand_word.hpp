// Reads the words that `arcproof expand` takes in place of a number, such as `1, (1, 2)` or `[3; 7, 16]`.
#pragma once

#include "prover/ergodic/orbits/expansion.hpp"

namespace arcproof::cli {

// Whether the text is written as a word, and so is no number. Throws InputError for one like `0,5`, which may be
// either.
bool is_word(const std::string& text);

// Reads the text as a word, and expands its value. Throws InputError and Undecided.
expand::Expansion expansion_of_word(const std::string& text, const Document& document, System& system,
                                    std::optional<std::size_t> count, const Context& context);

} // namespace arcproof::cli
