// Counts verdicts once they are known, for a summary or an exit code.
#pragma once

#include "prover/proof/prove.hpp"

namespace arcproof {

// An undecided claim is not unexpected: it contradicts nothing.
inline bool is_unexpected(Verdict verdict, Verdict expected) {
    return verdict != Verdict::Undecided && verdict != expected;
}

struct VerdictCounts {
    std::size_t proved = 0, refuted = 0, undecided = 0;
    std::size_t unexpected = 0; // of the proved and the refuted

    void add(Verdict verdict, Verdict expected) {
        ++(verdict == Verdict::Proved ? proved : verdict == Verdict::Refuted ? refuted : undecided);
        if (is_unexpected(verdict, expected)) ++unexpected;
    }
    std::size_t total() const { return proved + refuted + undecided; }
};

} // namespace arcproof
