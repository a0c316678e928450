// Deciding one claim from its text.
#pragma once

#include <doctest/doctest.h>

#include "prover/language/document.hpp"
#include "prover/proof/prove.hpp"

namespace support {

inline arcproof::Outcome decided(const std::string& definitions, const std::string& claim,
                                 const arcproof::Context& context = {}) {
    return arcproof::prove(arcproof::load_text(definitions + "\nclaim \"c\": " + claim).statement, context)
        .outcomes.at(0);
}

struct Case {
    const char* claim;
    const char* verdict;    // or, for a refuted claim, its cause
    const char* words = ""; // a part of the explanation or the reason
};

inline void check_cases(const std::string& definitions, std::initializer_list<Case> cases) {
    for (const Case& expected : cases) {
        const arcproof::Outcome outcome = decided(definitions, expected.claim);
        const std::string words = outcome.witness ? outcome.witness->explanation : outcome.reason;
        INFO(std::string(expected.claim), ": ", words);
        CHECK(outcome.witness.has_value() == (outcome.verdict == arcproof::Verdict::Refuted));
        CHECK(std::string(outcome.witness ? to_string(outcome.witness->cause) : to_string(outcome.verdict)) ==
              expected.verdict);
        CHECK(words.find(expected.words) != std::string::npos);
    }
}

inline const char* const square = "Q = { |Re z| <= 1/2, |Im z| <= 1/2 }\n";

inline const std::string hurwitz = std::string(square) + R"(
digit m + n*i for m, n: nearest
K[1] = Q and { Re z <= 0, |z - i| >= 1, |z + i| >= 1 }
K[2] = Q and { |z - i| <= 1, |z + 1| <= 1, |z - (-1 + i)| >= 1 }
K[3] = Q and { |z - (-1 + i)| <= 1 }
K[j] = -i * K[j - 3] for j in 4..12
)";

} // namespace support
