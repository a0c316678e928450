// The kinds of figure. Each function may throw NotApplicable or Undecided.
#pragma once

#include "prover/output/figures/scene.hpp"

namespace arcproof::figures {

// Of the map (partition_figures.cpp, cylinders_figure.cpp, graph_figure.cpp). Only digit rules have cells, and the
// graph is for the line.
Figure cells_figure(Scene& scene);
Figure partition_figure(Scene& scene, const Pieces& pieces);
Figure cylinders_figure(Scene& scene, const Pieces& pieces);
Figure graph_figure(Scene& scene, const Pieces& pieces);

// Of a building partition (stages.cpp).
Figure stages_figure(Scene& scene, const Pieces& pieces);

// Of a proved product domain (domain_figures.cpp). The last is for the line.
Figure products_figure(Scene& scene, const Domain& domain);
Figure unions_figure(Scene& scene, const Domain& domain);
Figure rectangles_figure(Scene& scene, const Domain& domain);

// The two sides of a refuted claim, or of any claim that compares two sets (claim_figure.cpp).
Figure claim_figure(Scene& scene, std::size_t claim);
// The regions that the file names (claim_figure.cpp).
Figure regions_figure(Scene& scene);

} // namespace arcproof::figures
