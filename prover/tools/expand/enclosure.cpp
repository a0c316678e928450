#include "prover/tools/expand/enclosure.hpp"

#include <gmpxx.h>

namespace arcproof::orbits {
namespace {

// An integer at most, or at least, every point of the ball.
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

// The midpoint holds an upper bound of the sizes of the ball's points, or a lower bound.
Ball size_bound(acb_srcptr ball, bool above) {
    Ball bound;
    (above ? acb_get_abs_ubound_arf : acb_get_abs_lbound_arf)(arb_midref(bound.get()), ball, MAG_BITS);
    return bound;
}

} // namespace

Enclosure::Enclosure(const Algebraic& z, slong precision) : Enclosure() {
    Ball height;
    arb_sqrt_ui(height.get(), static_cast<ulong>(z.d), precision);
    arb_mul(height.get(), height.get(), z.y.ball(precision).get(), precision);
    acb_set_arb_arb(value_, z.x.ball(precision).get(), height.get());
}

bool Enclosure::is_within(slong bits) const {
    return acb_is_finite(value_) != 0 && mag_cmp_2exp_si(arb_radref(acb_realref(value_)), -bits) <= 0 &&
           mag_cmp_2exp_si(arb_radref(acb_imagref(value_)), -bits) <= 0;
}

bool Enclosure::exceeds(slong bits) const {
    return acb_is_finite(value_) != 0 && arf_cmp_2exp_si(arb_midref(size_bound(value_, false).get()), bits) > 0;
}

slong Enclosure::magnitude() const {
    return std::max<slong>(arf_abs_bound_lt_2exp_si(arb_midref(size_bound(value_, true).get())), 0);
}

Enclosure Enclosure::image(const Mobius& map, slong precision) const {
    Enclosure u = *this;
    if (map.mirror) acb_conj(u.get(), u.get());
    Enclosure above(map.b, precision);
    Enclosure below(map.d, precision);
    acb_addmul(above.get(), Enclosure(map.a, precision).get(), u.get(), precision);
    acb_addmul(below.get(), Enclosure(map.c, precision).get(), u.get(), precision);
    acb_div(above.get(), above.get(), below.get(), precision);
    return above;
}

Ball Enclosure::y(const Space& space, slong precision) const {
    Ball y;
    arb_sqrt_ui(y.get(), static_cast<ulong>(space.stretch()), precision);
    arb_div(y.get(), acb_imagref(value_), y.get(), precision);
    return y;
}

std::optional<int> Enclosure::sign_of(const Form& form, const Space& space, slong precision) const {
    Ball norm;
    arb_sqr(norm.get(), acb_realref(value_), precision);
    arb_addmul(norm.get(), acb_imagref(value_), acb_imagref(value_), precision);
    Ball sum(form.c, precision);
    arb_addmul(sum.get(), Ball(form.a, precision).get(), norm.get(), precision);
    arb_addmul(sum.get(), Ball(form.p, precision).get(), acb_realref(value_), precision);
    arb_addmul(sum.get(), Ball(form.q, precision).get(), y(space, precision).get(), precision);
    if (arb_is_zero(sum.get()) != 0) return 0;
    if (arb_is_positive(sum.get()) != 0) return 1;
    if (arb_is_negative(sum.get()) != 0) return -1;
    return std::nullopt;
}

Box Enclosure::box(const Space& space) const {
    const slong precision = magnitude() + 64;
    const auto range = [&](arb_srcptr ball) {
        return Range{integer_bound(ball, false, precision), integer_bound(ball, true, precision)};
    };
    return {range(acb_realref(value_)), space.line ? Range::point(0) : range(y(space, precision).get())};
}

} // namespace arcproof::orbits
