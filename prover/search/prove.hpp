// Decides the claims of a statement, and has the checker confirm each verdict.
#pragma once

#include "certificates/statement.hpp"
#include "geometry/budget.hpp"

namespace arcproof {

enum class Verdict { Proved, Refuted, Undecided };

const char* to_string(Verdict verdict); // "proved", "refuted", "undecided"

// Why a claim is false.
struct Witness {
    enum class Cause {
        OnlyLeft,      // z is in X and not in Y
        OnlyRight,     // z is in Y and not in X
        InBoth,        // z is in both of two sets claimed disjoint
        FarDigit,      // z has the digit, which is more than 1 away
        NoDigit,       // z has no digit
        ManyDigits,    // z has several digits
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

    Cause cause = Cause::OnlyLeft;
    std::optional<Complex> z, w, digit;
    std::vector<Real> variables;      // one for each of Claim::variables
    std::optional<std::size_t> piece; // a position in Claim::sets
    std::string explanation;          // what fails there, in words
};

const char* to_string(Witness::Cause cause); // "gap", "spill", "overlap", "only left", ...

struct Outcome {
    Verdict verdict = Verdict::Undecided;
    std::optional<Witness> witness; // if refuted
    std::string reason;             // if undecided
};

struct Result {
    std::vector<Outcome> outcomes; // one for each claim
    std::string certificate;       // of the decided claims, accepted by the checker; empty if there are none
};

// The checker rejected the prover's own work.
class InternalFault : public std::logic_error {
public:
    using std::logic_error::logic_error;
};

// Works on several claims at once with oneTBB. The result does not depend on the number of threads.
Result prove(const Statement& statement, const Limits& limits = {});

} // namespace arcproof
