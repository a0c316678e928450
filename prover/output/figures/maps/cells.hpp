// The digit cells near a place, also when they do not tile.
#pragma once

#include "prover/output/figures/scene.hpp"

namespace arcproof::figures {

// Each is named by its digit, in a pale colour that its neighbours do not have.
// Throws Undecided if the box holds too many, or if a walk does not end.
std::vector<Patch> cells_in(Scene& scene, const Box& box);

// The digits whose cells may meet the box, by size and then anticlockwise. Throws Undecided if there are too many.
std::vector<Complex> digits_in(const BranchFamily& family, const Box& box);

} // namespace arcproof::figures
