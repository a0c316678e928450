// Finds text that the language reads otherwise than a mathematician may mean it.
#pragma once

#include <functional>
#include <unordered_set>

#include "prover/language/syntax/syntax.hpp"

namespace arcproof::language {

// Calls `warn` with each place, and with a cause that spells out the reading. `defined` holds the names without an
// index that earlier statements have defined.
void find_misreadings(const Sentence& sentence, const std::unordered_set<std::string>& defined,
                      const std::function<void(const Span&, std::string)>& warn);

// Whether it is `Re x` or `Im x`, perhaps negated, and not `Re(x)`.
bool is_bare_part(const Node& node);

// The cause of the warning for such a part, if a factor that is not real follows it in the product.
std::string factor_after_part(const Node& part, const Node& product);

} // namespace arcproof::language
