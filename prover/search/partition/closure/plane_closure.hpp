// The closure in the plane: for each circle c and each branch g, the circle g(c) joins if it cuts the image of g.
#pragma once

#include "prover/search/partition/closure/closure.hpp"
#include "prover/search/partition/closure/cylinder_images.hpp"

namespace arcproof {

// Completes a closure whose inverses, domain and images are those of the map. Throws NotClosed, or another Undecided.
void close_in_plane(Closure& closure, const PiecewiseMap& map, const std::vector<ImageTable>& tables, Decider& decider,
                    const SearchOptions& options);

} // namespace arcproof
