// The obligations of facts and claims (section 4 of the specification).
#pragma once

#include "faces.hpp"
#include "setting.hpp"

namespace arcproof::checker {

// A formula that must be false almost everywhere or, if `inhabited`, true somewhere.
struct Obligation {
    const char* meaning; // of a point in it, for messages
    std::function<Formula(const Setting&)> build;
    bool inhabited = false;
    // If set, only points z of K matter, and the proof may look them up in these.
    const Faces* faces = nullptr;
    // If set, the formula need not be false. But it, and its intersection with each of these, is a union of pieces.
    std::function<List(const Setting&)> items = {};
};

using Obligations = std::vector<Obligation>;

// A branch that the fact `image` or `fundamental` lists: the number of its family, and its digit.
using ListedBranch = std::pair<std::size_t, Number>;

// The results refer to the regions, families and claims that are passed in.

// In fact_obligations.cpp.
Obligations bound_obligations(const Region* family_union, const Box& box);
Obligations table_obligations(Digits digits, const Rational& radius);
Obligations tiles_obligations(const Box& box);
Obligations members_obligations(const BranchFamily& family, const Census& census);
Obligations map_obligations();
// Of `image`, or of `fundamental` if there is no source.
Obligations image_obligations(const Facts& facts, const Region* source, const Region* image,
                              const std::vector<ListedBranch>& listed);
Obligations choice_obligations(const Statement& statement, const Facts& facts);

// In claim_obligations.cpp.
Obligations reach_obligations(const Claim& claim, const Box& box);
Obligations fibres_obligations(const Claim& claim, const BranchFamily& family, const Census& census);
Obligations faces_obligations(const Regions& pieces);
// With the faces of its pieces, if given, the obligations are those of section 8.
Obligations claim_obligations(const Claim& claim, const Statement& statement, const Facts& facts, const Faces* faces);

} // namespace arcproof::checker
