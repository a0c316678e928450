// The figures of a file with a free parameter. Each shows single values of it.
#pragma once

#include "prover/output/figures/gallery.hpp"

namespace arcproof::figures {

// The one kind of figure that only such a file has.
inline constexpr const char* entropy_kind = "entropy";

// For draw_gallery(), with the kinds "rectangles", "entropy" and "refutations". The domain Ω is System::extension(), if
// that is `bijective`. Otherwise it is searched for and proved at each value.
Gallery draw_values(System& system, const GalleryOptions& options);

} // namespace arcproof::figures
