// A heat map of the invariant density of G, from a histogram of random orbits. It is approximate, and says so.
#pragma once

#include "prover/output/figures/orbits/experiment.hpp"

namespace arcproof::figures {

// The histogram is smoothed within each piece, so that the jumps of the density between pieces stay sharp. On the line,
// the colours fill the density's graph.
Figure density_figure(Scene& scene, const Pieces& pieces, const CloudOptions& options);

} // namespace arcproof::figures
