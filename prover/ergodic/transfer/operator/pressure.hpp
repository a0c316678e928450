// A rigorous upper bound on the pressure, which is the logarithm of the leading eigenvalue of a transfer operator.
#pragma once

#include "prover/ergodic/transfer/operator/eigenfunction.hpp"

namespace arcproof::transfer {

// If f > 0 and L f <= λ·f on every disk, then the iterates of L grow no faster than λ^n. This returns a ball around
// log λ, for an f near the guess. It refines f beyond doubles, until λ is within about `accuracy` of the eigenvalue or
// the operator's tolerance allows no more. The ball is not finite if f cannot be shown to be positive.
// Throws LimitReached.
ComplexBall pressure_bound(const TransferOperator& op, const Eigenpair<FloatPoint>& guess, double accuracy);

} // namespace arcproof::transfer
