// Choices about how to search. They can change a proof, and how long it takes to find, but never a verdict.
#pragma once

#include <cstddef>

namespace arcproof {

struct Strategy {
    // A claim in the plane with more pieces than this is proved by its faces. Up to the default, the plain obligations
    // are about as quick, and a checker of version 1 can read their proof.
    std::size_t few_pieces = 24;
};

} // namespace arcproof
