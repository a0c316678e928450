// Decides the claims of a statement, and has the checker confirm each verdict.
#pragma once

#include "base/precondition.hpp"
#include "certificates/statement.hpp"
#include "geometry/numbers/algebraic.hpp"
#include "prover/proof/obligations/witness.hpp"
#include "prover/proof/search/strategy.hpp"

namespace arcproof {

enum class Verdict { Proved, Refuted, Undecided };

const char* to_string(Verdict verdict); // "proved", "refuted", "undecided"

struct Outcome {
    Verdict verdict = Verdict::Undecided;
    std::optional<Witness> witness; // if refuted
    std::string reason;             // if undecided
    Stop stop = Stop::NoMethod;     // the same, as a code
};

struct Result {
    std::vector<Outcome> outcomes; // one for each claim
    std::string certificate;       // of the decided claims, accepted by the checker; empty if there are none
};

// Works on several claims at once with oneTBB. The result does not depend on the number of threads.
Result prove(const Statement& statement, const Context& context = {}, const Strategy& strategy = {});

// A guide for searches, and no verdict: the greatest value up to which the claims of a statement with a parameter all
// seem to hold, starting from the left end of its interval. It is that end if they fail just above it.
RealAlgebraic holds_up_to(const Statement& statement, const Context& context = {});

} // namespace arcproof
