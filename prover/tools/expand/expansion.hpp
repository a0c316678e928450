// The digits and convergents of a number under a file's algorithm. docs/expand.md gives the definitions.
#pragma once

#include "prover/language/document.hpp"
#include "prover/proof/model.hpp"

namespace arcproof {

struct Expansion {
    enum class Status { Complete, Periodic, Truncated, Undecided };

    static constexpr std::size_t usual_digits = 20;
    static constexpr std::size_t most_digits = 10'000; // also the reach of the search for a period

    Status status = Status::Truncated;
    std::vector<Complex> digits;                     // each is certain
    std::vector<std::optional<Complex>> convergents; // one for each digit; nothing stands for ∞
    std::vector<Complex> preperiod, period;          // Periodic: the shortest, after which the orbit repeats
    std::string reason;                              // Undecided
};

// With a `count`, gives that many digits unless the expansion ends first. Without, gives all the digits of a finite
// expansion, and else usual_digits or a whole period. `algorithm` is the document's. Throws InputError for a bad
// number.
Expansion expand(const Document& document, const BranchFamily& algorithm, std::string_view number,
                 std::optional<std::size_t> count = {}, const Limits& limits = {});

} // namespace arcproof
