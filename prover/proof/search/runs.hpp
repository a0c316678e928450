// Decides a list of obligations of one claim, side by side, and explains the first that fails.
#pragma once

#include "certificates/writer.hpp"
#include "prover/proof/search/explain.hpp"
#include "prover/proof/search/searcher.hpp"

namespace arcproof {

struct PartResult {
    std::size_t size = 0;              // how many obligations the part has, as a refutation counts them
    std::optional<std::size_t> failed; // the one that is false
    std::optional<Witness> witness;    // for that one
    Reason reason;                     // if none is false and one is undecided
    std::vector<StepRef> steps;        // for each obligation, or for the false one
    std::vector<std::shared_ptr<Evidence>> evidence;
};

// What the search for the parts of a statement's claims goes by. Safe to share between threads.
struct Runs {
    const Facts* facts;
    Context context;
    PieceNames names;

    // In runs of a few dozen, each with a solver and a budget of its own.
    PartResult decide(std::span<const Obligation> obligations, const Claim& claim) const;
    // For the obligation of this number, whose formula is true on an open set around the sample.
    PartResult refute_near(const Sample& sample, std::span<const Obligation> obligations, std::size_t number,
                           const Claim& claim) const;
};

} // namespace arcproof
