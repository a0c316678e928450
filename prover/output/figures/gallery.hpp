// Every figure that applies to a file.
#pragma once

#include <set>

#include "prover/output/figures/orbits/clouds.hpp"

namespace arcproof::figures {

// "cells", "partition", ..., in the order in which they are drawn, and then "entropy". docs/figures.md describes them.
std::vector<std::string> kind_names();

struct GalleryOptions {
    std::set<std::string> only{}; // kinds; if empty, all that apply
    CloudOptions clouds{};
};

// Figures that were wanted and could not be drawn, for one reason.
struct Omission {
    std::string name;
    Reason reason;
    bool undecided = false; // otherwise the file has nothing of this kind
};

struct Gallery {
    std::vector<Figure> figures;
    std::vector<Omission> omissions;
    // The first undecided omission, if there is no figure at all, if kinds were asked for, or if the work was stopped.
    Reason shortfall{};
};

// Decides all the claims, and draws. The file may have a free parameter. A kind that does not apply is an omission only
// if it was asked for. The context's listener hears of each quarter of an experiment, and at the end of each omission.
// When the context stops it, the figures so far are kept.
Gallery draw_gallery(System& system, const GalleryOptions& options);

} // namespace arcproof::figures
