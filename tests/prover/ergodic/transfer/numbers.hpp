// Comparing balls with known values, for the tests.
#pragma once

#include <doctest/doctest.h>

#include "prover/ergodic/transfer/operator/series.hpp"

namespace arcproof::transfer::testing {

inline constexpr slong bits = 192;

inline ComplexBall exact(const Complex& value) { return {value, bits}; }
inline ComplexBall pi() { return ComplexBall::pi(bits); }

// The sum of 1/(start + n)^exponent over n >= 0.
inline ComplexBall hurwitz_zeta(const ComplexBall& exponent, const ComplexBall& start) {
    ComplexBall sum = exact(0);
    acb_hurwitz_zeta(sum.get(), exponent.get(), start.get(), bits);
    return sum;
}

inline ComplexBall catalan() {
    ComplexBall out = exact(0);
    arb_const_catalan(acb_realref(out.get()), bits);
    return out;
}

inline ComplexBall value_at(const Series<ComplexBall>& f, const ComplexBall& u) {
    std::vector<ComplexBall> powers{1};
    while (std::ssize(powers) < f.order()) powers.push_back(powers.back() * u);
    ComplexBall sum;
    f.for_each([&](int m, int n) { sum += f.at(m, n) * powers[m] * conj(powers[n]); });
    return sum;
}

// The balls meet, and no two of their points are further apart than `width`.
inline void check_encloses(const ComplexBall& found, const ComplexBall& expected, double width) {
    INFO("found ", midpoint(found), ", expected ", midpoint(expected));
    CHECK(found.overlaps(expected));
    CHECK(upper_end(abs(found - expected)) <= width);
}

} // namespace arcproof::transfer::testing
