// Ways to damage the proof of a certificate with one claim, and to give it another certificate's proof.
// None of them changes the statement.
#pragma once

#include <random>
#include <string>
#include <vector>

namespace mutants {

using Random = std::mt19937;
using Line = std::vector<std::string>;

struct Certificate {
    std::string statement;   // up to and including the line `proof`
    std::vector<Line> proof; // without `end`

    explicit Certificate(const std::string& text);
    std::string text() const;
};

template <class List>
auto& pick(List& list, Random& random) {
    return list[random() % list.size()];
}

// The victim's statement with the donor's whole proof.
Certificate with_proof_of(Certificate victim, const Certificate& donor);
// The victim's statement and facts, with the donor's steps and verdict.
Certificate with_verdict_of(Certificate victim, const Certificate& donor);

void flip_verdict(Certificate& certificate, Random& random);
void damage(Certificate& certificate, Random& random); // one small change

} // namespace mutants
