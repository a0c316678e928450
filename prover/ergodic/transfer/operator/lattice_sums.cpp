// A cone from its layer 2·L on is a union of copies of the cone from its layer L on, each shifted a little and doubled.
// By Taylor's formula, each sum over the cone is therefore a finite sum, plus a small multiple of itself, plus
// multiples of the sums of higher degree. These equations are solved from the highest degree down.
#include "prover/ergodic/transfer/operator/lattice_sums.hpp"

#include "base/precondition.hpp"

namespace arcproof::transfer {
namespace {

// Adds up weight·x^p·conj(x)^q, in the lower half of a series, over the pairs that it is given.
class PowerSums {
public:
    PowerSums(int order, bool line) : sums_(order, line), left_(order), right_(sums_.rows()) {}

    void add(const ComplexBall& x, const ComplexBall& weight) {
        ComplexBall power = 1;
        for (std::size_t p = 0; p < left_.size(); ++p) {
            left_[p].push_back(weight * power);
            if (p < right_.size() && 2 * p < left_.size()) right_[p].push_back(conj(power));
            power = power * x;
        }
        if (left_[0].size() == batch) add_batch();
    }

    // The whole series, with each entry at(p, q) multiplied by factors[p]·factors[q].
    Series<ComplexBall> scaled(const std::vector<ComplexBall>& factors) {
        if (!left_[0].empty()) add_batch();
        Series<ComplexBall> out = sums_;
        out.for_lower_half([&](int p, int q) { out.at(p, q) = out.at(p, q) * factors[p] * factors[q]; });
        out.complete();
        return out;
    }

private:
    static constexpr std::size_t batch = 64; // Arb adds up many products faster than it forms them one by one

    void add_batch() {
        const auto count = static_cast<int>(left_[0].size());
        sums_.for_lower_half(
            [&](int p, int q) { sums_.at(p, q) += sum_of_products(left_[p].data(), right_[q].data(), count); });
        for (std::vector<ComplexBall>& column : left_) column.clear();
        for (std::vector<ComplexBall>& column : right_) column.clear();
    }

    Series<ComplexBall> sums_;
    std::vector<std::vector<ComplexBall>> left_, right_;
};

class LatticeSummer {
public:
    LatticeSummer(const Real& unit, const ComplexBall& sigma, int order, bool line, Budget& budget)
        : precision_(sigma.precision()), unit_(unit, precision_), exponent_(line ? sigma : 2 * sigma), order_(order),
          line_(line), rising_(rising_factorials(sigma, order)), budget_(budget) {}

    Series<ComplexBall> over_points(const std::vector<Complex>& points) {
        PowerSums sums(order_, line_);
        for (const Complex& point : points) add_point(sums, point);
        return sums.scaled(rising_);
    }

    // Let s = σ·dimension, and let T be the sum of |b|^−s over the cone, which is finite as s exceeds its rank. Each
    // shift e has |e| <= r·|b|, with the ratio r = 1/7, so |2·(b + e)| >= 2·(1 − r)·|b|. Hence
    //
    //     T  <=  finite + share·T,   where share = copies·(2·(1 − r))^−s,   and T <= finite/(1 − share) if share < 1.
    //
    // For p + q = k, the Taylor series in e of |b + e|^−s·(b + e)^−p·conj(b + e)^−q has the majorant
    // |b|^−(s + k)·(1 − |e/b|)^−(s + k). Its terms of degree order − k and above are left out. Over all b and e,
    //
    //     rest  <=  copies·T·distance^−k·binomial_tail(s + k, r, order − k).
    Series<ComplexBall> over_cone(const LatticeCone& cone) {
        ARCPROOF_EXPECTS(cone.is_far());
        PowerSums layers(order_, line_);
        cone.visit_layers(cone.start, 2 * cone.start, [&](const Complex& point) { add_point(layers, point); });
        const Series<ComplexBall> finite = layers.scaled(rising_);
        const Series<ComplexBall> shifts = taylor_coefficients(cone.doubling_shifts());
        const ComplexBall& copies = shifts.at(0, 0);
        const ComplexBall ratio(Real(1, LatticeCone::shifts_in_distance), precision_);
        const ComplexBall distance = ComplexBall(cone.distance, precision_) / unit_;
        const ComplexBall share = copies * abs_power(2 * (1 - ratio), -exponent_);
        ARCPROOF_EXPECTS(upper_end(share) < 1);
        const ComplexBall total = finite.at(0, 0) / (1 - share);

        Series<ComplexBall> sums(order_, line_);
        for (int degree = order_ - 1; degree >= 0; --degree) {
            budget_.spend(order_);
            const ComplexBall doubling = abs_power(exact_ball(2, precision_), -exponent_ - degree);
            const ComplexBall rest = copies * total * abs_power(distance, -degree) *
                                     binomial_tail(exponent_ + degree, ratio, order_ - degree);
            for (int q = 0; q < sums.rows() && 2 * q <= degree; ++q) {
                const int p = degree - q; // this entry is still 0, so the correlation has only the higher ones
                const ComplexBall higher = widened(correlation(shifts, sums, p, q), rest * rising_[p] * rising_[q]);
                sums.at(p, q) = (finite.at(p, q) + doubling * higher) / (1 - copies * doubling);
                sums.complete(p, q);
            }
        }
        return sums;
    }

private:
    void add_point(PowerSums& sums, const Complex& point) {
        budget_.spend();
        const ComplexBall inverse = unit_ / ComplexBall(point, precision_);
        sums.add(inverse, abs_power(inverse, exponent_));
    }

    // The sums of (−shift)^j·conj(−shift)^k/(j!·k!).
    Series<ComplexBall> taylor_coefficients(const std::vector<Complex>& shifts) const {
        PowerSums sums(order_, line_);
        for (const Complex& shift : shifts) sums.add(-ComplexBall(shift, precision_) / unit_, 1);
        std::vector<ComplexBall> factors = rising_factorials(exact_ball(1, precision_), order_);
        for (ComplexBall& factor : factors) factor = 1 / factor;
        return sums.scaled(factors);
    }

    slong precision_;
    ComplexBall unit_, exponent_;
    int order_;
    bool line_;
    std::vector<ComplexBall> rising_;
    Budget& budget_;
};

} // namespace

std::vector<ComplexBall> rising_factorials(const ComplexBall& sigma, int count) {
    std::vector<ComplexBall> out{exact_ball(1, sigma.precision())};
    for (int k = 1; k < count; ++k) out.push_back(out.back() * (sigma + (k - 1)));
    return out;
}

Series<ComplexBall> lattice_sums(const FarPoints& points, const Real& unit, const ComplexBall& sigma, int order,
                                 bool line, Budget& budget) {
    ARCPROOF_EXPECTS(is_positive(sigma) && upper_end(abs(sigma - 2)) < 0.126); // 1/8, and room for a ball's radius
    ARCPROOF_EXPECTS(unit.sign() > 0 && order > 0);
    LatticeSummer summer(unit, sigma, order, line, budget);
    Series<ComplexBall> sums = summer.over_points(points.points);
    for (const LatticeCone& cone : points.cones) sums += summer.over_cone(cone);
    return sums;
}

} // namespace arcproof::transfer
