// The figures of a file with a free parameter. Each shows single values of it.
#pragma once

#include "prover/language/document.hpp"
#include "prover/output/figures/gallery.hpp"

namespace arcproof::families {

// The one kind of figure that only such a file has.
inline constexpr const char* entropy_kind = "entropy";

// As figures::draw_gallery(), with the kinds "rectangles", "entropy" and "refutations". The domain Ω is that of the
// first proved `bijective` claim. If there is none, it is searched for and proved at each value.
figures::Gallery draw_family(const Document& document, const std::vector<Outcome>& outcomes,
                             const figures::GalleryOptions& options);

} // namespace arcproof::families
