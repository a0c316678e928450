// Every figure that applies to a file.
#pragma once

#include <set>

#include "prover/output/figures/orbits/clouds.hpp"

namespace arcproof::figures {

// "cells", "partition", ..., in the order in which they are drawn. docs/figures.md describes them.
std::vector<std::string> kind_names();

struct GalleryOptions {
    std::set<std::string> only{}; // kinds; if empty, all that apply
    CloudOptions clouds{};
    Context context{};
};

// Figures that were wanted and could not be drawn, for one reason.
struct Omission {
    std::string name;
    std::string reason;
    bool undecided = false; // otherwise the file has nothing of this kind
};

struct Gallery {
    std::vector<Figure> figures;
    std::vector<Omission> omissions;
};

// `outcomes` has one entry for each claim. A kind that does not apply is an omission only if it was asked for.
Gallery draw_gallery(const Statement& statement, const std::vector<Outcome>& outcomes, const GalleryOptions& options);

} // namespace arcproof::figures
