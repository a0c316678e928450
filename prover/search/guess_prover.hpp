// Proves the guesses of a search for the sets L_i, and remembers what became of them.
#pragma once

#include "prover/dynamics/theorem.hpp"
#include "prover/search/extension/dual.hpp"
#include "prover/search/partition/options.hpp"

namespace arcproof {

// Each guess is proved as a part of the whole text, so the one that succeeds needs no second proof.
class GuessProver {
public:
    // The sets follow the preface. The options must outlive this.
    GuessProver(std::string preface, const SearchOptions& options) : preface_(std::move(preface)), options_(options) {}

    // It serves as a DualProver. It throws Undecided only if the time is up, so that the search goes on otherwise.
    bool operator()(const DualSets& sets);

    // About the guess that was proved. There must be one.
    const Theorem& theorem() const { return theorem_.value(); }
    // Why a guess was neither proved nor refuted, unless one at least as strong was proved after it.
    std::optional<std::string> undecided() const { return about_exact_ ? about_exact_ : about_trap_; }

private:
    std::string preface_;
    const SearchOptions& options_;
    std::optional<Theorem> theorem_;
    std::optional<std::string> about_exact_, about_trap_;
};

} // namespace arcproof
