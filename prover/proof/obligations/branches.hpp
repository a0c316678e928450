// What the branches of the map do to a point, as formulas: "Branches" in section 3 of docs/certificates.md.
#pragma once

#include "prover/proof/obligations/translator.hpp"

namespace arcproof {

// The branch x ↦ M(x) − a of a family. The digit a may depend on the variables.
struct MovingBranch {
    std::size_t family = 0; // a position in Facts::families
    Offset digit;
};

// Branches, each with the formula that says that it has some property.
using BranchList = std::vector<std::pair<MovingBranch, Formula>>;

std::vector<Formula> formulas_of(const BranchList& list);

// The branch of the digit that the variables name.
MovingBranch any_branch(const Translator& translator, std::size_t family);
// The point that the branch's Möbius map takes to x.
PointId preimage(Translator& translator, const MovingBranch& branch, PointId x);

// The branch's variables lie in the range.
Formula in_range(Translator& translator, const MovingBranch& branch, const IndexRange& range);
// The branch exists, and x is in its target. Under digit rules: x + a has the digit a.
Formula in_target(Translator& translator, const MovingBranch& branch, PointId x);
// Also, the preimage of x is in the branch's source. Digit rules ask nothing of the preimage.
Formula lands(Translator& translator, const MovingBranch& branch, PointId x);
// Also, the preimage of x is in the region, or in the fundamental set if no region is given.
Formula in_image(Translator& translator, const MovingBranch& branch, std::optional<RegionId> region, PointId x);

// Each branch of the family for which `holds` can be true, with that formula. The census must say this: if it is true
// for a digit a outside the census's range, then x + sign·a is in the box, and z in the support. With the sign −1,
// `holds` is about a branch that applies at z; with +1, about one that lands there.
BranchList list_branches(Translator& translator, std::size_t family, const Census& census, PointId x, int sign,
                         const std::function<Formula(const MovingBranch&)>& holds);

// Each branch that can apply at z, with "it does". For a map that is given by its branches.
// If `optimistic`, every census is taken as proved, so the list may miss some.
BranchList applying_branches(Translator& translator, bool optimistic = false);

} // namespace arcproof
