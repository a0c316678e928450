// What `draw` and `report` share: the choice of figures, and drawing them with progress and notes on standard error.
#pragma once

#include "prover/cli/command.hpp"
#include "prover/language/document.hpp"
#include "prover/output/figures/gallery.hpp"

namespace arcproof::cli {

struct FigureArguments {
    std::vector<std::string> only;
    std::int64_t seed = 1, points = 0;

    void declare(Command& command);
    // Throws UsageError for an unknown kind.
    figures::GalleryOptions options(const Context& context) const;
};

figures::Gallery draw_with_notes(const std::string& path, const Document& document,
                                 const std::vector<Outcome>& outcomes, figures::GalleryOptions options);

} // namespace arcproof::cli
