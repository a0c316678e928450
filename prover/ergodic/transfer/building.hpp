// The building partition on which the transfer operator acts.
#pragma once

#include "prover/dynamics/system.hpp"
#include "prover/language/document.hpp"

namespace arcproof::transfer {

// The pieces of the file's first `building`, `tiling` or `markov` claim that can be proved. Failing that, the coarsest
// building partition, which is then found and proved as discover() does it. The system must be the document's.
// Returns nothing if there are more than `most_pieces`, and throws Undecided if no partition is found.
std::optional<std::vector<Shape>> building_partition(const Document& document, System& system, std::size_t most_pieces,
                                                     const Context& context);

} // namespace arcproof::transfer
