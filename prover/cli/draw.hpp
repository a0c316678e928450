// What `draw` and `report` share: the choice of figures, and their progress and notes on standard error.
#pragma once

#include "prover/cli/command.hpp"
#include "prover/output/figures/gallery.hpp"

namespace arcproof::cli {

struct FigureArguments {
    std::vector<std::string> only;
    std::int64_t seed = 1, points = 0;

    void declare(Command& command);
    // Throws UsageError for an unknown kind.
    figures::GalleryOptions options() const;
};

// Prints each text as a line, after the prefix.
Listener note_printer(const std::string& prefix);

} // namespace arcproof::cli
