#include "geometry/numbers/complex_ball.hpp"

#include "base/precondition.hpp"

namespace arcproof {
namespace {

// The midpoint holds an upper bound of the sizes of the ball's points, or a lower bound.
Ball size_bound(acb_srcptr ball, bool above) {
    Ball bound;
    (above ? acb_get_abs_ubound_arf : acb_get_abs_lbound_arf)(arb_midref(bound.get()), ball, MAG_BITS);
    return bound;
}

} // namespace

ComplexBall::ComplexBall(int value) {
    clean_flint_at_thread_exit();
    acb_init(value_);
    acb_set_si(value_, value);
}

ComplexBall::ComplexBall(const Ball& x) : ComplexBall() {
    precision_ = x.precision();
    acb_set_arb(value_, x.get());
}

ComplexBall::ComplexBall(const Complex& value, slong precision)
    : ComplexBall(Ball(value.x, precision), Ball(value.y, precision), value.d, precision) {}

ComplexBall::ComplexBall(const Ball& x, const Ball& y, std::int64_t d, slong precision) : ComplexBall() {
    precision_ = precision;
    arb_set(acb_realref(value_), x.get());
    arb_sqrt_ui(acb_imagref(value_), static_cast<ulong>(d), precision);
    arb_mul(acb_imagref(value_), acb_imagref(value_), y.get(), precision);
}

ComplexBall ComplexBall::i() {
    ComplexBall out;
    acb_onei(out.value_);
    return out;
}

ComplexBall::ComplexBall(const ComplexBall& other) : ComplexBall() {
    acb_set(value_, other.value_);
    precision_ = other.precision_;
}

ComplexBall::ComplexBall(ComplexBall&& other) noexcept : ComplexBall() {
    acb_swap(value_, other.value_);
    precision_ = other.precision_;
}

ComplexBall& ComplexBall::operator=(ComplexBall other) noexcept {
    acb_swap(value_, other.value_);
    precision_ = other.precision_;
    return *this;
}

ComplexBall::~ComplexBall() { acb_clear(value_); }

bool ComplexBall::is_within(slong bits) const {
    return acb_is_finite(value_) != 0 && mag_cmp_2exp_si(arb_radref(real_part()), -bits) <= 0 &&
           mag_cmp_2exp_si(arb_radref(imaginary_part()), -bits) <= 0;
}

bool ComplexBall::exceeds(slong bits) const {
    return acb_is_finite(value_) != 0 && arf_cmp_2exp_si(arb_midref(size_bound(value_, false).get()), bits) > 0;
}

slong ComplexBall::magnitude() const {
    ARCPROOF_EXPECTS(acb_is_finite(value_) != 0);
    return std::max<slong>(arf_abs_bound_lt_2exp_si(arb_midref(size_bound(value_, true).get())), 0);
}

ComplexBall ComplexBall::apply(void (*function)(acb_ptr, acb_srcptr, slong)) const {
    ComplexBall out;
    out.precision_ = precision_;
    function(out.value_, value_, precision_);
    return out;
}

ComplexBall ComplexBall::apply(void (*function)(acb_ptr, acb_srcptr, acb_srcptr, slong),
                               const ComplexBall& other) const {
    ComplexBall out;
    out.precision_ = std::max(precision_, other.precision_);
    function(out.value_, value_, other.value_, out.precision_);
    return out;
}

ComplexBall conj(const ComplexBall& z) {
    return z.apply([](acb_ptr out, acb_srcptr in, slong) { acb_conj(out, in); });
}

ComplexBall abs(const ComplexBall& z) {
    return z.apply([](acb_ptr out, acb_srcptr in, slong precision) { acb_abs(acb_realref(out), in, precision); });
}

ComplexBall arg(const ComplexBall& z) {
    return z.apply([](acb_ptr out, acb_srcptr in, slong precision) { acb_arg(acb_realref(out), in, precision); });
}

} // namespace arcproof
