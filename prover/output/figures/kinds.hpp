// The kinds of figure. Each function may throw NotApplicable or Undecided.
#pragma once

#include "prover/output/figures/subject.hpp"

namespace arcproof::figures {

// Of the map (partition_figures.cpp, cylinders_figure.cpp, graph_figure.cpp). Only digit rules have cells, and the
// graph is for the line.
Figure cells_figure(Subject& subject);
Figure partition_figure(Subject& subject, const Pieces& pieces);
Figure cylinders_figure(Subject& subject, const Pieces& pieces);
Figure graph_figure(Subject& subject, const Pieces& pieces);

// Of a building partition (stages.cpp).
Figure stages_figure(Subject& subject, const Pieces& pieces);

// Of a proved product domain (domain_figures.cpp). The last is for the line.
Figure products_figure(Subject& subject, const Domain& domain);
Figure unions_figure(Subject& subject, const Domain& domain);
Figure rectangles_figure(Subject& subject, const Domain& domain);

// The two sides of a refuted claim, or of any claim that compares two sets (claim_figure.cpp).
Figure claim_figure(Subject& subject, std::size_t claim);
// The regions that the file names (claim_figure.cpp).
Figure regions_figure(Subject& subject);

} // namespace arcproof::figures
