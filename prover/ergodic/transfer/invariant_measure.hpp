// Means under the invariant measure of an expanding map, from its transfer operator. docs/transfer.md gives the
// argument.
#pragma once

#include "prover/ergodic/transfer/operator/eigenfunction.hpp"

namespace arcproof::transfer {

struct EnclosedMean {
    ComplexBall ball;   // its real part holds the mean; it may not be finite
    Reason shortfall{}; // if not empty: why the ball is wider than was asked
};

// The one invariant probability measure of the map that has a density. Not for several threads at once.
class InvariantMeasure {
public:
    // The pieces must be a building partition, and the map must outlive this. Throws Undecided if a hypothesis cannot
    // be shown, and then names it. If it throws nothing, G is ergodic.
    InvariantMeasure(const PiecewiseMap& map, const std::vector<Shape>& pieces, const Context& context = {});

    // The number of Taylor series that make up the density. The time that a mean takes grows with it.
    std::size_t disks() const { return covering_.disks.size(); }

    // Unless there is a shortfall, the diameter of each ball is at most 0.8·10^−places. A limit is a shortfall too.
    // The entropy is the mean of log |G′| on the line, and twice that in the plane.
    EnclosedMean entropy(int places);
    // The mean of the logarithm of the scale of G′. It takes no time if all families have the same scale.
    EnclosedMean log_scale(int places);
    // The measure of the set on which one of the branches applies. They must be distinct.
    EnclosedMean frequency(const std::vector<Branch>& branches, int places);

private:
    EnclosedMean mean(const Observable& observable, int places);
    // Makes the ball as narrow as that many places need, and returns whether it could.
    bool narrow(ComplexBall& ball, const Observable& observable, int places);
    // A ball around a bound on the mean: an upper bound if t > 0, and a lower bound if t < 0.
    ComplexBall slope_of_pressure(const Observable& observable, const Real& t, double accuracy);

    const PiecewiseMap& map_;
    Context context_;
    Covering covering_;
    Eigenpair<FloatPoint> guess_; // that of the last operator, which is near the next one's
};

} // namespace arcproof::transfer
