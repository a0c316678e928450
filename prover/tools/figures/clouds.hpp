// Scatter plots of orbits, for maps whose sets L_i are not known exactly.
#pragma once

#include <functional>

#include "prover/tools/figures/subject.hpp"

namespace arcproof::figures {

struct CloudOptions {
    std::uint64_t seed = 1;
    std::uint64_t points = 0;               // steps of Ĝ; 0 chooses by the number of pieces
    std::function<void(double)> progress{}; // gets the part that is done, from one thread at a time
};

// In the plane, K_i × S(L_i), and L_i coloured by where its points came from. On the line, Ω.
// It uses oneTBB, and the pictures do not depend on the number of threads.
std::vector<Figure> cloud_figures(Subject& subject, const Pieces& pieces, const CloudOptions& options);

} // namespace arcproof::figures
