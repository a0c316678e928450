#include "geometry/numbers/arb.hpp"

#include <gmpxx.h>

#include "geometry/numbers/number_field.hpp"

namespace arcproof {
namespace {

void set_rational(arb_ptr out, const Real& value, slong precision) {
    mpq_class exact;
    value.to_gmp(exact.get_mpq_t());
    fmpq_t copy;
    fmpq_init(copy);
    fmpq_set_mpq(copy, exact.get_mpq_t());
    arb_set_fmpq(out, copy, precision);
    fmpq_clear(copy);
}

Real integer_near(arf_srcptr value, arf_rnd_t direction) {
    fmpz_t rounded;
    fmpz_init(rounded);
    arf_get_fmpz(rounded, value, direction);
    mpq_class out;
    fmpz_get_mpz(out.get_num_mpz_t(), rounded);
    fmpz_clear(rounded);
    return Real::from_gmp(out.get_mpq_t());
}

} // namespace

void clean_flint_at_thread_exit() {
    struct Cleaner {
        ~Cleaner() { flint_cleanup(); }
    };
    static thread_local Cleaner cleaner;
}

Ball::Ball(const Real& value, slong precision) : Ball() {
    precision_ = precision;
    if (value.radicand() == 0) {
        arb_swap(value_, value.field()->enclosure(value.polynomial(), precision).value_);
        return;
    }
    set_rational(value_, value.rational_part(), precision);
    if (value.is_rational()) return;
    Ball root;
    arb_sqrt_ui(root.get(), static_cast<ulong>(value.radicand()), precision);
    arb_addmul(value_, root.get(), Ball(value.root_part(), precision).get(), precision);
}

Ball Ball::copy_of(arb_srcptr value, slong precision) {
    Ball out;
    out.precision_ = precision;
    arb_set(out.value_, value);
    return out;
}

Ball Ball::pi(slong precision) {
    Ball out(0, precision);
    arb_const_pi(out.value_, precision);
    return out;
}

std::optional<int> Ball::sign() const {
    if (arb_is_positive(value_) != 0) return 1;
    if (arb_is_negative(value_) != 0) return -1;
    return arb_is_zero(value_) != 0 ? std::optional(0) : std::nullopt;
}

std::optional<Real> Ball::floor() const {
    const Ball whole = apply(arb_floor);
    return arb_is_int(whole.value_) != 0 ? std::optional(integer_near(arb_midref(whole.value_), ARF_RND_FLOOR))
                                         : std::nullopt;
}

Real Ball::integer_bound(bool above) const {
    Ball end;
    (above ? arb_get_ubound_arf : arb_get_lbound_arf)(arb_midref(end.value_), value_, precision_);
    return integer_near(arb_midref(end.value_), above ? ARF_RND_CEIL : ARF_RND_FLOOR);
}

Ball Ball::apply(void (*function)(arb_ptr, arb_srcptr, slong)) const {
    Ball out;
    out.precision_ = precision_;
    function(out.value_, value_, precision_);
    return out;
}

Ball Ball::apply(void (*function)(arb_ptr, arb_srcptr, arb_srcptr, slong), const Ball& other) const {
    Ball out;
    out.precision_ = std::max(precision_, other.precision_);
    function(out.value_, value_, other.value_, out.precision_);
    return out;
}

} // namespace arcproof
