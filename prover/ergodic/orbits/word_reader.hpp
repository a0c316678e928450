// Reads the words that may be given in place of a number, such as `1, (1, 2)` or `[3; 7, 16]`.
#pragma once

#include "prover/dynamics/system.hpp"
#include "prover/ergodic/orbits/word.hpp"
#include "prover/language/document.hpp"

namespace arcproof::expand {

// Whether the text is written as a word, and so is no number. Throws InputError for one like `0,5`, which may be
// either.
bool is_word(const std::string& text);

// The text is put into `source`, to which the word points. Throws InputError and Undecided.
Word read_word(std::string text, std::optional<language::Source>& source, const Document& document, System& system,
               const Context& context);

} // namespace arcproof::expand
