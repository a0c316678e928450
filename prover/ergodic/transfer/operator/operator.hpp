// The transfer operator of a map, tilted by an observable φ:
//
//     (L f)(z) = Σ e^(t·φ(h(z)))·|h′(z)|^dimension·f(h(z)),   over the inverse branches h that are defined at z.
#pragma once

#include <memory>

#include "prover/ergodic/transfer/covering.hpp"
#include "prover/ergodic/transfer/operator/series.hpp"

namespace arcproof::transfer {

// One series for each disk of a covering, in the coordinate in which that disk is the unit disk.
template <class Number>
using DiskFunction = std::vector<Series<Number>>;

struct Observable {
    enum class Kind {
        LogJacobian, // dimension·log |G′|, whose mean is the entropy
        LogScale,    // the logarithm of the scale of G′ in the coordinate z, which depends on the family alone
        Indicator,   // 1 where one of the branches applies, and 0 elsewhere
    };

    Kind kind = Kind::LogJacobian;
    std::vector<Branch> branches{}; // of an indicator; they are distinct
};

// Whether one of the branches applies on a part of a recurrent piece.
bool is_recurrent(const std::vector<Branch>& branches, const Covering& covering, const PiecewiseMap& map);

// It is immutable. All that it does runs on every thread, and throws LimitReached.
class TransferOperator {
public:
    // For the entropy, |t| must be at most 1/16. The tolerance is the relative error that each truncation aims at, and
    // lies between 0 and 1.
    TransferOperator(const Covering& covering, const PiecewiseMap& map, const Observable& observable, const Real& t,
                     double tolerance, const Context& context);
    ~TransferOperator();
    TransferOperator(const TransferOperator&) = delete;
    TransferOperator& operator=(const TransferOperator&) = delete;

    double tolerance() const;
    slong precision() const;

    // About L f, cut off at the orders of f.
    DiskFunction<FloatPoint> approximate(const DiskFunction<FloatPoint>& f) const;
    // Series, of no lower orders than f has, whose balls hold the value of L f at each point of the pieces. The radius
    // of the constant term covers all that is cut off.
    DiskFunction<ComplexBall> enclose(const DiskFunction<ComplexBall>& f) const;

private:
    struct State;
    std::unique_ptr<const State> state_;
};

} // namespace arcproof::transfer
