// Arb's complex balls as values, so that formulas read as formulas.
#pragma once

#include "geometry/numbers/arb.hpp"
#include "geometry/numbers/complex.hpp"

namespace arcproof {

// A rectangle in the complex plane that stands for an unknown point in it, with a working precision in bits.
// Every result contains the exact result for all points of the operands, and has the larger of their precisions.
// Where a function is singular on a ball, the result is not finite; on a branch cut it holds both sides.
class ComplexBall {
public:
    ComplexBall(int value = 0);
    ComplexBall(const Ball& x);
    ComplexBall(const Complex& value, slong precision);
    // The point x + y·√−d.
    ComplexBall(const Ball& x, const Ball& y, std::int64_t d, slong precision);
    static ComplexBall i();
    static ComplexBall pi(slong precision) { return Ball::pi(precision); }

    ComplexBall(const ComplexBall& other);
    ComplexBall(ComplexBall&& other) noexcept;
    ComplexBall& operator=(ComplexBall other) noexcept;
    ~ComplexBall();

    // For the functions of Arb that have no wrapper here.
    acb_ptr get() { return value_; }
    acb_srcptr get() const { return value_; }
    arb_srcptr real_part() const { return acb_realref(value_); }
    arb_srcptr imaginary_part() const { return acb_imagref(value_); }
    Ball real() const { return Ball::copy_of(real_part(), precision_); }
    Ball imag() const { return Ball::copy_of(imaginary_part(), precision_); }
    slong precision() const { return precision_; }
    bool overlaps(const ComplexBall& other) const { return acb_overlaps(value_, other.value_) != 0; }
    // Whether it is finite, and both its radii are at most 2^−bits.
    bool is_within(slong bits) const;
    // Whether it is finite, and all its points are larger than 2^bits in size.
    bool exceeds(slong bits) const;
    // Some k >= 0 such that all its points are at most 2^k in size. The ball must be finite.
    slong magnitude() const;

    friend ComplexBall operator+(const ComplexBall& a, const ComplexBall& b) { return a.apply(acb_add, b); }
    friend ComplexBall operator-(const ComplexBall& a, const ComplexBall& b) { return a.apply(acb_sub, b); }
    friend ComplexBall operator*(const ComplexBall& a, const ComplexBall& b) { return a.apply(acb_mul, b); }
    friend ComplexBall operator/(const ComplexBall& a, const ComplexBall& b) { return a.apply(acb_div, b); }
    ComplexBall operator-() const { return 0 - *this; }
    ComplexBall& operator+=(const ComplexBall& other) { return *this = *this + other; }

    friend ComplexBall re(const ComplexBall& z) { return z.real(); }
    friend ComplexBall im(const ComplexBall& z) { return z.imag(); }
    friend ComplexBall conj(const ComplexBall& z);
    friend ComplexBall abs(const ComplexBall& z);
    friend ComplexBall log_abs(const ComplexBall& z) { return abs(z).apply(acb_log); }
    friend ComplexBall exp(const ComplexBall& z) { return z.apply(acb_exp); }
    // The principal branches. The dilogarithm Li₂ is cut along [1, ∞).
    friend ComplexBall arg(const ComplexBall& z);
    friend ComplexBall sqrt(const ComplexBall& z) { return z.apply(acb_sqrt); }
    friend ComplexBall dilog(const ComplexBall& z) { return z.apply(acb_hypgeom_dilog); }
    // The logarithm of |Γ(z)|.
    friend Ball log_abs_gamma(const ComplexBall& z) { return z.apply(acb_lgamma).real(); }

private:
    ComplexBall apply(void (*function)(acb_ptr, acb_srcptr, slong)) const;
    ComplexBall apply(void (*function)(acb_ptr, acb_srcptr, acb_srcptr, slong), const ComplexBall& other) const;

    acb_t value_;
    slong precision_ = 64;
};

} // namespace arcproof
