// Theorems that the program writes itself. They go through the parser, the prover and the checker like a user's file.
#pragma once

#include "base/context.hpp"
#include "prover/language/document.hpp"
#include "prover/proof/prove.hpp"

namespace arcproof {

// A .cf file and its certificate. Every claim in it has the verdict that it expects.
struct Theorem {
    std::string text, certificate;
    std::vector<std::string> claims; // the names of those that are proved
};

// Of a text that the program has written. Throws Undecided if it is past the limits of the language.
Document read_back(const std::string& text);

// The checker's limits are for a whole certificate. If they stopped one of the text's claims, this turns the first
// proved claim of `building by` or `building` before it into a comment. False if there is none. Each claim must be on
// one line.
bool make_room(std::string& text, const std::vector<Claim>& claims, const std::vector<Outcome>& outcomes);

// The text must have a claim, and the last is taken to be its aim. Throws Undecided, which names the claim that failed.
// It makes room in the text as long as that may help.
Theorem prove_text(std::string text, const Context& context);
// The same for an aim that may well be false. Nothing if it is refuted.
std::optional<Theorem> prove_guess(std::string text, const Context& context);

// The line of a .cf file that claims that the map is well defined: `choice` for digit rules, and `map` for branches.
std::string well_defined_claim(const Statement& statement, bool expect_refuted = false);

struct Refutation {
    std::string explanation; // of the witness
    bool may_be_a_map;       // the witness is only too far from its digit, so the cells may still tile
    Theorem theorem;
};

// Refutes that claim, or returns nothing if it is true. Throws Undecided.
std::optional<Refutation> refute_well_defined(const Document& document, const Context& context = {});

} // namespace arcproof
