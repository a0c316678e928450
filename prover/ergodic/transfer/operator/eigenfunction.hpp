// The leading eigenfunction of a transfer operator, in floating point. Nothing here is rigorous, or needs to be.
#pragma once

#include "prover/ergodic/transfer/operator/operator.hpp"

namespace arcproof::transfer {

template <class Number>
struct Eigenpair {
    DiskFunction<Number> function;
    Number value = 1;
};

// The function 1 and the value 1, from which improve() finds the pair of any operator with a small tilt.
Eigenpair<FloatPoint> first_guess(const Covering& covering);

// Makes the series as long as the operator's tolerance needs, within a limit, and the pair as accurate as that
// tolerance or doubles allow. Throws LimitReached.
void improve(Eigenpair<FloatPoint>& pair, const TransferOperator& op);

// What one step of Newton's method adds to a pair near the given one, whose residual L f − λ·f is known. The step aims
// to shrink the residual by the factor `reduction`. Throws LimitReached.
Eigenpair<FloatPoint> newton_step(const Eigenpair<FloatPoint>& pair, const DiskFunction<FloatPoint>& residual,
                                  double reduction, const TransferOperator& op);

} // namespace arcproof::transfer
