// Decides obligations: places the points, sweeps the digits, and returns a proof or a witness.
#pragma once

#include "prover/proof/search/placing.hpp"

namespace arcproof {

struct Finding {
    bool holds = false;
    StepId step = 0;              // shows that it holds, or that it fails
    std::optional<Sample> sample; // where the formula is true, if it is anywhere
};

// The facts must not change while it lives.
class Searcher {
public:
    Searcher(Solver& solver, const Facts& facts) : solver_(&solver), facts_(&facts) {}

    // Throws Undecided.
    Finding decide(const Obligation& obligation);

private:
    using MakeFormula = std::function<Formula(Translator&)>;

    Finding decide_by_cases(const Obligation& obligation);
    Finding inhabited_at(const Obligation& obligation, const Sample& sample);
    Translator& translator(const Frames& frames);
    SweepResult attempt(const MakeFormula& formula, Order order, const Placing& placing);
    SweepResult within_windows(const MakeFormula& formula, Order order, const Frames& wanted, const Frames& given);
    SweepResult run_sweep(Formula f, Order order, const Frames& frames);
    StepId placing_step(const Placing& placing, Point point, StepId next);

    Solver* solver_;
    const Facts* facts_;
    std::deque<std::pair<Frames, Translator>> translators_;
};

} // namespace arcproof
