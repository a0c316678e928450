// Rigorous bounds on a series over the closed unit disk, which on the line is the interval [−1, 1].
#pragma once

#include "prover/tools/transfer/series.hpp"

namespace arcproof::transfer {

// Where to cut off a series, and a ball whose upper end bounds what is then left out.
struct Truncation {
    int order;
    ComplexBall error;
};

// For the series h(f), given f.sizes() and the exponent σ·dimension. The order is the least positive one
// at which the error seems to be within the tolerance, but no more than `most`.
Truncation truncate_pullback(const std::vector<ComplexBall>& sizes, const Pullback<ComplexBall>& h,
                             const ComplexBall& exponent, double tolerance, int most);

// A number that f is nowhere below. If f is positive, it is as a rule within a small factor of the least value.
double lower_bound(const Series<ComplexBall>& f);

} // namespace arcproof::transfer
