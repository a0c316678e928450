// Rigorous sums of powers over infinite sets of lattice points.
#pragma once

#include "prover/ergodic/transfer/far_points.hpp"
#include "prover/ergodic/transfer/operator/series.hpp"

namespace arcproof::transfer {

// The numbers (σ)_k = σ·(σ + 1)···(σ + k − 1), for k < count.
std::vector<ComplexBall> rising_factorials(const ComplexBall& sigma, int count);

// With b = point/unit, the entry at(p, q) encloses the sum over all points of
//
//     (σ)_p·(σ)_q·|b|^(−σ·dimension)·b^−p·conj(b)^−q.
//
// That is (−1)^(p + q) times a derivative of |b|^(−σ·dimension): p times by b, and q times by conj(b). The entries of
// high degree are less accurate than the others, as befits the coefficients of a Taylor series that ends at `order`.
// σ must be within 1/8 of 2, and gives the precision. The unit must be positive, and each cone far. Throws
// LimitReached.
Series<ComplexBall> lattice_sums(const FarPoints& points, const Real& unit, const ComplexBall& sigma, int order,
                                 bool line, Budget& budget);

} // namespace arcproof::transfer
