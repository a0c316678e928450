#include "prover/tools/measure/complex_ball.hpp"

namespace arcproof::measure {

ComplexBall::ComplexBall(int value) {
    clean_flint_at_thread_exit();
    acb_init(value_);
    acb_set_si(value_, value);
}

ComplexBall::ComplexBall(const Complex& value, slong precision) : ComplexBall() {
    precision_ = precision;
    Ball imaginary(value.d, precision);
    arb_sqrt(imaginary.get(), imaginary.get(), precision);
    arb_mul(imaginary.get(), imaginary.get(), Ball(value.y, precision).get(), precision);
    acb_set_arb_arb(value_, Ball(value.x, precision).get(), imaginary.get());
}

ComplexBall ComplexBall::i() {
    ComplexBall out;
    acb_onei(out.value_);
    return out;
}

ComplexBall ComplexBall::pi(slong precision) {
    ComplexBall out;
    out.precision_ = precision;
    acb_const_pi(out.value_, precision);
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

ComplexBall re(const ComplexBall& z) {
    return z.apply([](acb_ptr out, acb_srcptr in, slong) { acb_set_arb(out, acb_realref(in)); });
}

ComplexBall im(const ComplexBall& z) {
    return z.apply([](acb_ptr out, acb_srcptr in, slong) { acb_set_arb(out, acb_imagref(in)); });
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

} // namespace arcproof::measure
