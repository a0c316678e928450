// Decides obligations: places the points, sweeps the digits, and returns a proof or a witness.
#pragma once

#include "geometry/solver/each_face.hpp"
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

    using MakeFormula = std::function<Formula(Translator&)>;

    // These throw Undecided.
    Finding decide(const Obligation& obligation);
    // The formula must be true on an open set around the sample.
    Finding refute_near(const Obligation& obligation, const Sample& sample);
    // The step `window`, given a proof for the inside of the box, if the formula is empty outside it.
    SweepResult add_window(const MakeFormula& formula, Point point, const Box& box, StepId inside,
                           const Frames& frames);

private:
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
    // Of the obligation at hand.
    std::optional<EachFace> faces_;
    MakeFormula confining_;
};

} // namespace arcproof
