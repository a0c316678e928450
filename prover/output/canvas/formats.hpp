// Figures as the contents of files. The same figure always gives the same bytes.
#pragma once

#include "prover/output/canvas/drawing.hpp"

namespace arcproof::figures {

// One <svg> element, which is both a whole file and fit to stand inside HTML.
std::string to_svg(const Figure& figure);

// A tikzpicture to \input. Compiled on its own, the file makes a one-page document.
std::string to_tikz(const Figure& figure);

// With the title and the caption as metadata. Its lettering has capitals, digits and a few signs only.
// Empty in a library that was built without libpng.
std::string to_png(const Figure& figure);

} // namespace arcproof::figures
