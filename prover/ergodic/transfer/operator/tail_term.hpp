// What all the inverses of a tail together add to the transfer operator.
#pragma once

#include "prover/ergodic/transfer/graph.hpp"
#include "prover/ergodic/transfer/operator/series.hpp"

namespace arcproof::transfer {

// Let ζ be the coordinate in which the tail's domain is the unit disk, and b a point of the tail, divided by the tail's
// distance. Up to an affine map, the inverse of b is then v = 1/(b + ratio·ζ). So f is first written as a polynomial
// in v. Each of its monomials, times the weight, is a derivative of |b + ratio·ζ|^(−σ·dimension), and the Taylor
// coefficients of their sums over b are lattice sums.
template <class Number>
struct TailTerm {
    Pullback<Number> to_source;   // from v to the coordinate of the source's disk
    Series<Number> sums;          // as lattice_sums() gives them
    Number ratio;                 // of the domain's radius to the tail's distance
    std::vector<Number> monomial; // 1/(σ)_k
    std::vector<Number> taylor;   // (−ratio)^m/m!
};

// The exponent of the operator is σ/2, as for Pullback. Throws LimitReached.
TailTerm<ComplexBall> tail_term(const Tail& tail, const RationalDisk& source, const ComplexBall& sigma, int order,
                                bool line, Budget& budget);
TailTerm<FloatPoint> midpoint(const TailTerm<ComplexBall>& term);

// The lower half of the series in ζ that the tail makes of the source's series f. With balls, the radius of the
// constant term covers all that is cut off, for |ζ| <= 1.
Series<FloatPoint> tail_image(const TailTerm<FloatPoint>& term, const Series<FloatPoint>& f, FloatPoint sigma);
Series<ComplexBall> tail_image(const TailTerm<ComplexBall>& term, const Series<ComplexBall>& f,
                               const ComplexBall& sigma);

} // namespace arcproof::transfer
