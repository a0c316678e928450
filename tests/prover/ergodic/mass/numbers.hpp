// Comparing enclosed numbers in the tests.
#pragma once

#include <doctest/doctest.h>

#include "prover/ergodic/mass/decimal_bounds.hpp"

namespace arcproof::measure::testing {

inline constexpr slong bits = 192;

inline ComplexBall exact(const Real& value) { return {value, bits}; }
inline ComplexBall pi() { return ComplexBall::pi(bits); }
inline ComplexBall catalan() {
    ComplexBall out = exact(0);
    arb_const_catalan(acb_realref(out.get()), bits);
    return out;
}

inline ComplexBall value(const Mass& mass) {
    REQUIRE(mass.has_value());
    return (*mass)(bits);
}

inline double rough(const ComplexBall& ball) { return arf_get_d(arb_midref(ball.real_part()), ARF_RND_NEAR); }

// Both balls are narrower than 2^−100, and they meet.
inline void check_equal(const ComplexBall& found, const ComplexBall& expected) {
    INFO("found ", rough(found), ", expected ", rough(expected));
    const ComplexBall difference = found - expected;
    CHECK(arb_contains_zero(difference.real_part()) != 0);
    CHECK(mag_cmp_2exp_si(arb_radref(difference.real_part()), -100) < 0);
}

} // namespace arcproof::measure::testing
