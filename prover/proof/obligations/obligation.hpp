// A formula that must be empty, or inhabited, for a fact or a claim to hold. Section 4 of docs/certificates.md lists
// them, and the checker derives the same ones on its own.
#pragma once

#include "prover/proof/obligations/translator.hpp"
#include "prover/proof/obligations/witness.hpp"

namespace arcproof {

// Where the points of an obligation can be, which tells the search how to place them.
enum class Support {
    Anywhere,    // z is anywhere; there is no w
    InCell,      // z is in `box`; there is no w
    BothInCell,  // z and w are in `box`
    Tiles,       // z is near any digit; there is no w
    UnderDigit,  // z is in the cells' box, and w + a(v) in `box` if there is one
    UnderLattice // z is in the cells' box, and −w is near any digit
};

struct Obligation {
    std::function<Formula(Translator&)> formula{};
    Support support = Support::Anywhere;
    std::optional<Box> box{};
    bool has_variables = true;
    bool inhabited = false;
    Order order = Order::ZFirst;
    // If the formula can never be false: one that implies it, in which to look for a witness instead.
    std::function<Formula(Translator&)> stronger{};

    // What it means if it fails.
    Witness::Cause cause = Witness::Cause::OnlyLeft;
    std::optional<std::size_t> piece{};

    bool has_w() const {
        return support == Support::BothInCell || support == Support::UnderDigit || support == Support::UnderLattice;
    }
};

} // namespace arcproof
