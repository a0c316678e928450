// Rigorous bounds on a series over the closed unit disk, which on the line is the interval [−1, 1].
#pragma once

#include "prover/ergodic/transfer/operator/series.hpp"

namespace arcproof::transfer {

// Where to cut off a series, and a ball whose upper end bounds what is then left out.
struct Truncation {
    int order;
    ComplexBall error;
};

// For the series h(f), given f.sizes() and the exponent σ·dimension. The order is the least positive one
// at which the error seems to be within the tolerance, but no more than `most`. The error is not finite unless
// |h.skew| < 1, and the exponent is positive.
Truncation truncate_pullback(const std::vector<ComplexBall>& sizes, const Pullback<ComplexBall>& h,
                             const ComplexBall& exponent, double tolerance, int most);

// A number that f is nowhere below. If f is positive, it is as a rule within a small factor of the least value.
// It is −∞ if a coefficient is not finite. The order of f must be positive.
double lower_bound(const Series<ComplexBall>& f);

} // namespace arcproof::transfer
