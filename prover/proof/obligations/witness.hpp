// The ways in which a claim can fail.
#pragma once

#include <vector>

#include "geometry/numbers/complex.hpp"

namespace arcproof {

// Why a claim is false.
struct Witness {
    enum class Cause {
        OnlyLeft,      // z is in X and not in Y
        OnlyRight,     // z is in Y and not in X
        InBoth,        // z is in both of two sets claimed disjoint
        FarDigit,      // z has the digit, which is more than 1 away
        NoDigit,       // z has no digit
        ManyDigits,    // z has several digits
        NoBranch,      // z is in the domain, and no branch applies there
        ManyBranches,  // several branches apply at z
        EmptyPiece,    // `piece` is empty; there is no point
        PiecesOverlap, // z is in several pieces
        PiecesMisfit,  // z is in the fundamental set and no piece, or the other way round
        SplitPiece,    // z and w are in one piece; z is in the image of `piece` (under the digit, if any) and w is not
        PartialCell,   // G uses the digit, yet w is in K and w + digit has another digit
        SplitCylinder, // z and w are in the cylinder of the digit, z in `piece` and w not
        Spill,         // (z, w) is the image of a point of Ω with the digit, and is not in Ω
        Gap,           // (z, w) is in Ω and is no image
        Overlap,       // (z, w) is the image of several points of Ω
    };

    // With `digit`, it names a branch of a map that is given by its branches.
    struct NamedBranch {
        std::size_t rule = 0; // a position in Digits::branches; System::branch_of finds it in the PiecewiseMap
        int line = 0;
        std::string formula; // "1/z - 2"
        std::vector<std::pair<std::string, Real>> variables;
    };

    Cause cause = Cause::OnlyLeft;
    std::optional<Complex> z, w, digit;
    std::vector<Real> variables;      // one for each of Claim::variables
    std::optional<std::size_t> piece; // a position in Claim::sets
    std::string explanation;          // what fails there, in words
    std::optional<NamedBranch> branch{};
    std::optional<Real> parameter{}; // the value at which the claim fails; the other numbers lie in its field
};

const char* to_string(Witness::Cause cause); // "gap", "spill", "overlap", "only left", ...

} // namespace arcproof
