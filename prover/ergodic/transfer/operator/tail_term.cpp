#include "prover/ergodic/transfer/operator/tail_term.hpp"

#include "base/precondition.hpp"
#include "prover/ergodic/transfer/operator/lattice_sums.hpp"

namespace arcproof::transfer {
namespace {

template <class Number>
Series<Number> summed(const TailTerm<Number>& term, const Series<Number>& in_v) {
    Series<Number> weights = in_v.with_order(std::min(in_v.order(), term.sums.order()));
    weights.for_each([&](int k, int l) { weights.at(k, l) = weights.at(k, l) * term.monomial[k] * term.monomial[l]; });
    Series<Number> out(term.sums.order(), in_v.is_on_line());
    out.for_lower_half(
        [&](int m, int n) { out.at(m, n) = correlation(weights, term.sums, m, n) * term.taylor[m] * term.taylor[n]; });
    return out;
}

} // namespace

TailTerm<ComplexBall> tail_term(const Tail& tail, const RationalDisk& source, const ComplexBall& sigma, int order,
                                bool line, Budget& budget) {
    ARCPROOF_EXPECTS(tail.distance <= tail.points.distance());
    const auto ball = [&](const Complex& z) { return ComplexBall(tail.mirror ? z.conj() : z, sigma.precision()); };
    const ComplexBall weight =
        abs_power(ball(tail.residue / (tail.distance * tail.distance)), line ? sigma / 2 : sigma);
    TailTerm<ComplexBall> term{{ball((tail.limit - source.centre) / source.radius),
                                ball(tail.residue / (tail.distance * source.radius)), 0, weight, tail.mirror},
                               lattice_sums(tail.points, tail.distance, sigma, order, line, budget),
                               ball(tail.domain.radius / tail.distance),
                               rising_factorials(sigma, order),
                               {1}};
    for (ComplexBall& factor : term.monomial) factor = 1 / factor;
    for (int m = 1; m < order; ++m) term.taylor.push_back(term.taylor.back() * term.ratio / -m);
    return term;
}

TailTerm<FloatPoint> midpoint(const TailTerm<ComplexBall>& term) {
    const auto rounded = [](const ComplexBall& ball) { return midpoint(ball); };
    TailTerm<FloatPoint> out{midpoint(term.to_source), term.sums.transformed(rounded), midpoint(term.ratio), {}, {}};
    std::ranges::transform(term.monomial, std::back_inserter(out.monomial), rounded);
    std::ranges::transform(term.taylor, std::back_inserter(out.taylor), rounded);
    return out;
}

Series<FloatPoint> tail_image(const TailTerm<FloatPoint>& term, const Series<FloatPoint>& f, FloatPoint /*sigma*/) {
    return summed(term, substituted(f, term.to_source));
}

// Let s = σ·dimension. A monomial of degree k in v adds Σ_b |b + ratio·ζ|^−s·v^p·conj(v)^q, where p + q = k. As each
// |b| >= 1, that has the majorant (1 − ratio·|ζ|)^−(s + k)·Σ_b |b|^−s. With sums of the order N, its terms of degree
// N − k and above are cut off. So for |ζ| <= 1 and ratio < 1,
//
//     error  <=  Σ_b |b|^−s · Σ_k sizes[k]·binomial_tail(s + k, ratio, N − k).
Series<ComplexBall> tail_image(const TailTerm<ComplexBall>& term, const Series<ComplexBall>& f,
                               const ComplexBall& sigma) {
    const Series<ComplexBall> in_v = substituted(f, term.to_source);
    const std::vector<ComplexBall> sizes = in_v.sizes();
    const ComplexBall exponent = f.is_on_line() ? sigma : 2 * sigma;
    ComplexBall error;
    for (int degree = 0; degree < in_v.order(); ++degree) {
        error += sizes[degree] * binomial_tail(exponent + degree, term.ratio, term.sums.order() - degree);
    }
    Series<ComplexBall> out = summed(term, in_v);
    out.at(0, 0) = widened(out.at(0, 0), error * term.sums.at(0, 0));
    return out;
}

} // namespace arcproof::transfer
