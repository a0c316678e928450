// Turns what a search has found into a short sample at which an obligation's formula is true, off every boundary.
#pragma once

#include "prover/proof/obligations/obligation.hpp"

namespace arcproof {

class WitnessFinder {
public:
    WitnessFinder(const Obligation& obligation, Solver& solver, const Facts& facts)
        : obligation_(&obligation), solver_(&solver), facts_(&facts) {}

    // `opening` gives coordinates in the frames. If it is certain, there is always a witness.
    std::optional<Sample> near(const Sample& opening, bool certain, const Frames& frames);
    // A last resort: tries a fixed sequence of scattered samples.
    std::optional<Sample> scatter();

private:
    bool confirms(const Sample& sample);
    Sample shortened(Sample sample);

    const Obligation* obligation_;
    Solver* solver_;
    const Facts* facts_;
};

} // namespace arcproof
