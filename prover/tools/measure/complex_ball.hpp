// Arb's complex balls as values, so that formulas read as formulas.
#pragma once

#include "geometry/numbers/arb.hpp"
#include "geometry/numbers/complex.hpp"

namespace arcproof::measure {

// Every result contains the exact result for all points of the operands, and has the larger of their precisions.
// Where a function is singular on a ball, the result is not finite; on a branch cut it holds both sides.
class ComplexBall {
public:
    ComplexBall(int value = 0);
    ComplexBall(const Complex& value, slong precision);
    static ComplexBall i();
    static ComplexBall pi(slong precision);

    ComplexBall(const ComplexBall& other);
    ComplexBall(ComplexBall&& other) noexcept;
    ComplexBall& operator=(ComplexBall other) noexcept;
    ~ComplexBall();

    arb_srcptr real_part() const { return acb_realref(value_); }
    slong precision() const { return precision_; }
    bool overlaps(const ComplexBall& other) const { return acb_overlaps(value_, other.value_) != 0; }

    friend ComplexBall operator+(const ComplexBall& a, const ComplexBall& b) { return a.apply(acb_add, b); }
    friend ComplexBall operator-(const ComplexBall& a, const ComplexBall& b) { return a.apply(acb_sub, b); }
    friend ComplexBall operator*(const ComplexBall& a, const ComplexBall& b) { return a.apply(acb_mul, b); }
    friend ComplexBall operator/(const ComplexBall& a, const ComplexBall& b) { return a.apply(acb_div, b); }
    ComplexBall operator-() const { return 0 - *this; }
    ComplexBall& operator+=(const ComplexBall& other) { return *this = *this + other; }

    friend ComplexBall re(const ComplexBall& z);
    friend ComplexBall im(const ComplexBall& z);
    friend ComplexBall conj(const ComplexBall& z);
    friend ComplexBall abs(const ComplexBall& z);
    friend ComplexBall log_abs(const ComplexBall& z) { return abs(z).apply(acb_log); }
    friend ComplexBall exp(const ComplexBall& z) { return z.apply(acb_exp); }
    // The principal branches. The dilogarithm Li₂ is cut along [1, ∞).
    friend ComplexBall arg(const ComplexBall& z);
    friend ComplexBall sqrt(const ComplexBall& z) { return z.apply(acb_sqrt); }
    friend ComplexBall dilog(const ComplexBall& z) { return z.apply(acb_hypgeom_dilog); }

private:
    ComplexBall apply(void (*function)(acb_ptr, acb_srcptr, slong)) const;
    ComplexBall apply(void (*function)(acb_ptr, acb_srcptr, acb_srcptr, slong), const ComplexBall& other) const;

    acb_t value_;
    slong precision_ = 64;
};

} // namespace arcproof::measure
