// A congruence has no tree of its own: the parser turns `a ≡ b (mod k)` into `(a - b) mod k = 0`.
#pragma once

#include "prover/language/syntax/syntax.hpp"

namespace arcproof::language {

// The k, if the text of the node ends with `mod k` outside all brackets.
const Node* final_modulus(const Node& node);

// Takes that `mod k` off the node, and returns k.
std::optional<Node> detach_modulus(Node& node);

// The tree for a chain of comparisons that are meant modulo `modulus`. Throws InputError if one is an inequality.
Node congruences(const Node& chain, const Node& modulus);

} // namespace arcproof::language
