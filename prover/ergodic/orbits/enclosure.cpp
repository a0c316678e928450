#include "prover/ergodic/orbits/enclosure.hpp"

#include <gmpxx.h>

namespace arcproof::expand {
namespace {

// The y of x + y·√−d.
Ball y_coordinate(const ComplexBall& ball, const Space& space, slong precision) {
    Ball y;
    arb_sqrt_ui(y.get(), static_cast<ulong>(space.stretch()), precision);
    arb_div(y.get(), ball.imaginary_part(), y.get(), precision);
    return y;
}

} // namespace

Real integer_bound(arb_srcptr ball, bool above, slong precision) {
    Ball holder;
    arf_ptr bound = arb_midref(holder.get());
    (above ? arb_get_ubound_arf : arb_get_lbound_arf)(bound, ball, precision);
    fmpz_t rounded;
    fmpz_init(rounded);
    arf_get_fmpz(rounded, bound, above ? ARF_RND_CEIL : ARF_RND_FLOOR);
    mpq_class value;
    fmpz_get_mpz(value.get_num_mpz_t(), rounded);
    fmpz_clear(rounded);
    return Real::from_gmp(value.get_mpq_t());
}

ComplexBall ball_around(const ConstructiblePoint& z, slong precision) {
    return {z.x.ball(precision), z.y.ball(precision), z.d, precision};
}

ComplexBall image_of(ComplexBall ball, const Mobius& map, slong precision) {
    if (map.mirror) acb_conj(ball.get(), ball.get());
    ComplexBall above(map.b, precision);
    ComplexBall below(map.d, precision);
    acb_addmul(above.get(), ComplexBall(map.a, precision).get(), ball.get(), precision);
    acb_addmul(below.get(), ComplexBall(map.c, precision).get(), ball.get(), precision);
    return above / below;
}

std::optional<int> sign_on(const ComplexBall& ball, const Form& form, const Space& space, slong precision) {
    Ball norm;
    arb_sqr(norm.get(), ball.real_part(), precision);
    arb_addmul(norm.get(), ball.imaginary_part(), ball.imaginary_part(), precision);
    Ball sum(form.c, precision);
    arb_addmul(sum.get(), Ball(form.a, precision).get(), norm.get(), precision);
    arb_addmul(sum.get(), Ball(form.p, precision).get(), ball.real_part(), precision);
    arb_addmul(sum.get(), Ball(form.q, precision).get(), y_coordinate(ball, space, precision).get(), precision);
    if (arb_is_zero(sum.get()) != 0) return 0;
    if (arb_is_positive(sum.get()) != 0) return 1;
    if (arb_is_negative(sum.get()) != 0) return -1;
    return std::nullopt;
}

Box box_around(const ComplexBall& ball, const Space& space) {
    const slong precision = ball.magnitude() + 64;
    const auto range = [&](arb_srcptr part) {
        return Range{integer_bound(part, false, precision), integer_bound(part, true, precision)};
    };
    return {range(ball.real_part()), space.line ? Range::point(0) : range(y_coordinate(ball, space, precision).get())};
}

} // namespace arcproof::expand
