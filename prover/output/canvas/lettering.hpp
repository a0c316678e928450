// A small font of pen strokes, so that a PNG can carry words without a font library.
#pragma once

#include "prover/output/canvas/drawing.hpp"

namespace arcproof::figures {

// Lower-case letters become small capitals, and a character that the font lacks leaves a gap.
Mark lettering(const Label& label);

} // namespace arcproof::figures
