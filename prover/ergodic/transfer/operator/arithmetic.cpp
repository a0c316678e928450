#include "prover/ergodic/transfer/operator/arithmetic.hpp"

#include <limits>
#include <vector>

#include "base/precondition.hpp"

namespace arcproof::transfer {
namespace {

constexpr slong double_bits = std::numeric_limits<double>::digits;

} // namespace

ComplexBall sum_of_products(const ComplexBall* a, const ComplexBall* b, int count) {
    ARCPROOF_EXPECTS(count > 0);
    // Arb wants its operands side by side. It only reads them, so shallow copies will do.
    thread_local std::vector<acb_struct> operands;
    if (std::ssize(operands) < 2L * count) operands.resize(2L * count);
    const ComplexBall* most_precise = a;
    for (int k = 0; k < count; ++k) {
        operands[k] = *a[k].get();
        operands[count + k] = *b[k].get();
        if (a[k].precision() > most_precise->precision()) most_precise = a + k;
        if (b[k].precision() > most_precise->precision()) most_precise = b + k;
    }
    ComplexBall sum = *most_precise;
    acb_dot(sum.get(), nullptr, 0, operands.data(), 1, operands.data() + count, 1, count, sum.precision());
    return sum;
}

bool is_positive(const ComplexBall& ball) { return acb_is_real(ball.get()) != 0 && lower_end(ball) > 0; }

ComplexBall exact_ball(FloatPoint z, slong precision) {
    ComplexBall ball(Ball(), Ball(), 1, precision);
    acb_set_d_d(ball.get(), z.real(), z.imag());
    return ball;
}

ComplexBall without_radius(ComplexBall ball) {
    acb_get_mid(ball.get(), ball.get());
    return ball;
}

FloatPoint midpoint(const ComplexBall& ball) {
    return {arf_get_d(arb_midref(ball.real_part()), ARF_RND_NEAR),
            arf_get_d(arb_midref(ball.imaginary_part()), ARF_RND_NEAR)};
}

double lower_end(const ComplexBall& ball) { return -upper_end(-ball); }

// Both roundings are upwards, also where the end is too large or too small for a double.
double upper_end(const ComplexBall& ball) {
    if (arb_is_finite(ball.real_part()) == 0) return std::numeric_limits<double>::infinity();
    Ball end;
    arb_get_ubound_arf(arb_midref(end.get()), ball.real_part(), double_bits);
    return arf_get_d(arb_midref(end.get()), ARF_RND_CEIL);
}

ComplexBall widened(ComplexBall ball, const ComplexBall& error) {
    const ComplexBall size = abs(error);
    arb_add_error(acb_realref(ball.get()), size.real_part());
    arb_add_error(acb_imagref(ball.get()), size.real_part());
    return ball;
}

// For s > 0, the coefficients c_k = (s)_k/k! of (1 − x)^−s are positive. So for |x| <= y < 1 and n >= 0,
//
//     Σ_(k >= n) c_k·|x|^k  <=  (|x|/y)^n·Σ_(k >= n) c_k·y^k  <=  (|x|/y)^n·(1 − y)^−s.
//
// The right side is least at y = n/(n + s).
ComplexBall binomial_tail(const ComplexBall& exponent, const ComplexBall& x, int order) {
    const ComplexBall size = abs(x);
    if (!is_positive(exponent) || upper_end(size) >= 1) return no_bound();
    if (order <= 0) return abs_power(1 - size, -exponent);
    const double best = order / (order + midpoint(exponent).real());
    const ComplexBall y = exact_ball(std::max(best, upper_end(size)), x.precision());
    return abs_power(size / y, order) * abs_power(1 - y, -exponent);
}

NumericMobius<ComplexBall> enclosure_of(const Mobius& map, slong precision) {
    return {{map.a, precision}, {map.b, precision}, {map.c, precision}, {map.d, precision}, map.mirror};
}

NumericMobius<FloatPoint> midpoint(const NumericMobius<ComplexBall>& map) {
    return {midpoint(map.a), midpoint(map.b), midpoint(map.c), midpoint(map.d), map.mirror};
}

} // namespace arcproof::transfer
