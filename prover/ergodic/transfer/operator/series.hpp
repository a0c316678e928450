// Truncated Taylor series in u and conj(u), and what a Möbius map does to them.
#pragma once

#include <algorithm>
#include <vector>

#include "prover/ergodic/transfer/operator/arithmetic.hpp"

namespace arcproof::transfer {

// The sum of at(m, n)·u^m·conj(u)^n over m + n < order(). On the line, n is always 0.
//
// Every series here has real values, so at(n, m) is the conjugate of at(m, n). The functions that make one compute
// only the lower half, where m >= n, and complete() then fills in the rest.
template <class Number>
class Series {
public:
    // The function 0.
    explicit Series(int order = 0, bool line = true) : order_(order), line_(line), coefficients_(start_of(rows())) {}

    int order() const { return order_; }
    bool is_on_line() const { return line_; }
    int rows() const { return line_ ? 1 : order_; }
    Number& at(int m, int n) { return coefficients_[start_of(n) + m]; }
    const Number& at(int m, int n) const { return coefficients_[start_of(n) + m]; }
    // The order() − n coefficients of conj(u)^n.
    const Number* row(int n) const { return &at(0, n); }
    std::vector<Number>& coefficients() { return coefficients_; }
    const std::vector<Number>& coefficients() const { return coefficients_; }

    // Calls visit(m, n) for each position, or for those of the lower half, in the order of rising n.
    template <class Visit>
    void for_each(const Visit& visit) const {
        for (int n = 0; n < rows(); ++n) {
            for (int m = 0; m + n < order_; ++m) visit(m, n);
        }
    }
    template <class Visit>
    void for_lower_half(const Visit& visit) const {
        for (int n = 0; n < rows(); ++n) {
            for (int m = n; m + n < order_; ++m) visit(m, n);
        }
    }

    void complete() {
        for_lower_half([&](int m, int n) { complete(m, n); });
    }
    // The same for one position of the lower half.
    void complete(int m, int n) {
        if (line_ || m == n) {
            at(m, n) = re(at(m, n));
        } else {
            at(n, m) = conj(at(m, n));
        }
    }

    // Cut off, or filled up with zeros.
    Series with_order(int order) const {
        Series out(order, line_);
        (order < order_ ? out : *this).for_each([&](int m, int n) { out.at(m, n) = at(m, n); });
        return out;
    }

    // The sum has the greater of the two orders.
    Series& operator+=(const Series& other) {
        if (other.order_ > order_) *this = with_order(other.order_);
        other.for_each([&](int m, int n) { at(m, n) += other.at(m, n); });
        return *this;
    }

    // The series whose coefficients are convert(c), for the coefficients c of this one.
    template <class Convert>
    auto transformed(const Convert& convert) const {
        Series<decltype(convert(Number()))> out(order_, line_);
        std::ranges::transform(coefficients_, out.coefficients().begin(), convert);
        return out;
    }

    // For each degree, the sum of the sizes of its coefficients. It bounds that part of the series on the unit disk.
    std::vector<Number> sizes() const {
        std::vector<Number> out(order_);
        for_each([&](int m, int n) { out[m + n] += abs(at(m, n)); });
        return out;
    }

private:
    std::size_t start_of(int n) const { return static_cast<std::size_t>(n) * (2 * order_ - n + 1) / 2; }

    int order_;
    bool line_;
    std::vector<Number> coefficients_;
};

// The sum of weights.at(j, k)·table.at(m + j, n + k), over the positions that both series have.
template <class Number>
Number correlation(const Series<Number>& weights, const Series<Number>& table, int m, int n) {
    const int order = std::min(weights.order(), table.order() - m - n);
    Number sum{};
    for (int k = 0; k < std::min(order, weights.rows()); ++k) {
        sum += sum_of_products(weights.row(k), table.row(n + k) + m, order - k);
    }
    return sum;
}

// The operator that takes f to weight·|1 + skew·u|^(−σ·dimension)·f(h(u)), for the Möbius map
// h(u) = value + slope·u/(1 + skew·u), or for its conjugate if `mirror` is set. Since |h′(u)/h′(0)| is
// |1 + skew·u|^−2, this is one term of the transfer operator with the exponent σ/2. It must have |skew| < 1.
template <class Number>
struct Pullback {
    Number value, slope, skew{}, weight = 1;
    bool mirror = false;
};

inline Pullback<FloatPoint> midpoint(const Pullback<ComplexBall>& h) {
    return {midpoint(h.value), midpoint(h.slope), midpoint(h.skew), midpoint(h.weight), h.mirror};
}

namespace detail {

// The entry [m·count + k] is the coefficient of u^m in (1 + skew·u)^−σ·h(u)^k, for m < order and k < count.
template <class Number>
std::vector<Number> weighted_powers(const Pullback<Number>& h, const Number& sigma, int order, int count) {
    std::vector<Number> powers(static_cast<std::size_t>(order) * count);
    const auto at = [&](int m, int k) -> Number& { return powers[static_cast<std::size_t>(m) * count + k]; };
    at(0, 0) = 1;
    for (int m = 1; m < order; ++m) at(m, 0) = at(m - 1, 0) * h.skew * (Number(1 - m) - sigma) / Number(m);
    const Number factors[] = {h.value, h.slope};
    for (int k = 1; k < count; ++k) {
        // A coefficient of the power before, and one of that power times u/(1 + skew·u).
        Number before[2]{};
        for (int m = 0; m < order; ++m) {
            before[0] = at(m, k - 1);
            at(m, k) = sum_of_products(factors, before, 2);
            before[1] = before[0] - h.skew * before[1];
        }
    }
    return powers;
}

} // namespace detail

// Adds the terms of h(f) of degree below `order` to the lower half of `sum`, whose order must be no less. With the
// matrix A of the weighted powers, they are A·f on the line, and A·f·A* in the plane.
template <class Number>
void add_pullback(Series<Number>& sum, const Series<Number>& f, const Pullback<Number>& h, const Number& sigma,
                  int order) {
    if (h.mirror) {
        Pullback<Number> unmirrored = h;
        unmirrored.mirror = false;
        return add_pullback(sum, f.transformed([](const Number& c) { return conj(c); }), unmirrored, sigma, order);
    }
    const int count = f.order();
    const std::vector<Number> powers = detail::weighted_powers(h, sigma, order, count);
    const auto powers_at = [&](int m) { return &powers[static_cast<std::size_t>(m) * count]; };
    std::vector<Number> column(count); // of f·A*
    for (int n = 0; n < sum.rows() && 2 * n < order; ++n) {
        for (int k = 0; k < count; ++k) {
            column[k] = f.is_on_line() ? f.at(k, 0) : conj(sum_of_products(f.row(k), powers_at(n), count - k));
        }
        for (int m = n; m + n < order; ++m) {
            sum.at(m, n) += h.weight * sum_of_products(powers_at(m), column.data(), count);
        }
    }
}

// The polynomial h(f), for an affine h. Nothing is cut off.
template <class Number>
Series<Number> substituted(const Series<Number>& f, const Pullback<Number>& h) {
    Series<Number> out(f.order(), f.is_on_line());
    add_pullback(out, f, h, Number(), f.order());
    out.complete();
    return out;
}

} // namespace arcproof::transfer
