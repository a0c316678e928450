// Scatter plots of orbits, for maps whose sets L_i are not known exactly.
#pragma once

#include "prover/output/figures/orbits/experiment.hpp"

namespace arcproof::figures {

// In the plane, K_i × S(L_i), and L_i coloured by where its points came from. On the line, Ω.
// `proved` is empty, or has a set for each piece such that Ĝ is proved to map the union of the products into itself.
// Their outlines are drawn over the clouds.
std::vector<Figure> cloud_figures(Scene& scene, const Pieces& pieces, const std::vector<Shape>& proved,
                                  const CloudOptions& options);

} // namespace arcproof::figures
