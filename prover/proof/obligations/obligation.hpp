// A formula that must be empty, or inhabited, for a fact or a claim to hold. Section 4 of docs/certificates.md lists
// them, and the checker derives the same ones on its own.
#pragma once

#include "prover/proof/obligations/branches.hpp"
#include "prover/proof/obligations/witness.hpp"

namespace arcproof {

struct FaceTable;

// Where the formula of an obligation can be true, which tells the search how to place the points.
// A missing box stands for the whole space.
enum class Support {
    Anywhere,   // z is anywhere; there is no w
    InBox,      // z is in `box`; there is no w
    BothInBox,  // z and w are in `box`
    Tiles,      // z is near any digit of the digit rules; there is no w
    UnderDigit, // z is in the family's targets, and w + a(v) in `box`
    UnderAny    // z is in `box`, and −w is near any digit of any family
};

// A part of the space, and a chart in which the families of branches that matter there are translations.
struct LocalChart {
    RegionId region = Regions::all;
    Mobius map{};
};

struct Obligation {
    std::function<Formula(Translator&)> formula{};
    Support support = Support::Anywhere;
    std::optional<Box> box{};
    std::optional<std::size_t> family{}; // the one whose digit a(v) it speaks of
    bool has_variables = true;
    bool inhabited = false;
    Order order = Order::ZFirst;
    // For Support::Anywhere: each serves in its region, outside those before it. The last serves everywhere else.
    std::vector<LocalChart> charts{};
    // If the formula can never be false: one that implies it, in which to look for a witness instead.
    std::function<Formula(Translator&)> stronger{};
    // If set, some conjuncts of the formula, which are quick to build and may well keep the points in their windows.
    std::function<Formula(Translator&)> confining{};
    // If set, the formula is false unless z is in one of these faces, and the proof may look z up in them.
    const FaceTable* faces = nullptr;

    // What it means if it fails.
    Witness::Cause cause = Witness::Cause::OnlyLeft;
    std::optional<std::size_t> piece{};
    std::function<BranchList(Translator&)> branches{}; // those that the formula counts

    bool has_w() const {
        return support == Support::BothInBox || support == Support::UnderDigit || support == Support::UnderAny;
    }
};

// An obligation about all the branches of one family, with z in their targets. It has no formula yet.
inline Obligation about_family(const Facts& facts, std::size_t family, Support support = Support::InBox) {
    const KnownFamily& known = facts.families.at(family);
    return {.support = support, .box = known.target_box, .family = family, .has_variables = known.digits.arity > 0};
}

} // namespace arcproof
