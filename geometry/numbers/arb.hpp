// Arb, under the header names of FLINT 2 or FLINT 3, and its real balls as values.
#pragma once

#include <gmp.h>
#include <mpfr.h>

#if __has_include(<flint/arb.h>)
#include <flint/acb.h>
#include <flint/acb_calc.h>
#include <flint/acb_hypgeom.h>
#include <flint/arb.h>
#include <flint/fmpq.h>
#else
#include <acb.h>
#include <acb_calc.h>
#include <acb_hypgeom.h>
#include <arb.h>
#include <flint/fmpq.h>
#endif

#include "geometry/numbers/real.hpp"

namespace arcproof {

// Arranges for FLINT's caches to be freed when the calling thread ends.
void clean_flint_at_thread_exit();

// An interval that stands for an unknown real number in it, with a working precision in bits. Every result contains
// the exact result for all points of the operands, and has the larger of their precisions. Where a function is singular
// on a ball, the result is not finite.
class Ball {
public:
    Ball(int value = 0) {
        clean_flint_at_thread_exit();
        arb_init(value_);
        arb_set_si(value_, value);
    }
    Ball(const Real& value, slong precision); // contains the value
    static Ball copy_of(arb_srcptr value, slong precision);
    static Ball pi(slong precision);

    Ball(const Ball& other) : Ball(copy_of(other.value_, other.precision_)) {}
    Ball(Ball&& other) noexcept : Ball() { swap(other); }
    Ball& operator=(Ball other) noexcept {
        swap(other);
        return *this;
    }
    ~Ball() { arb_clear(value_); }

    // For the functions of Arb that have no wrapper here.
    arb_ptr get() { return value_; }
    arb_srcptr get() const { return value_; }
    slong precision() const { return precision_; }

    bool is_finite() const { return arb_is_finite(value_) != 0; }
    bool contains_zero() const { return arb_contains_zero(value_) != 0; }
    // Whether it is finite, and its radius is at most 2^−bits.
    bool is_within(slong bits) const { return is_finite() && mag_cmp_2exp_si(arb_radref(value_), -bits) <= 0; }
    slong accurate_bits() const { return arb_rel_accuracy_bits(value_); }            // relative to its size
    double to_double() const { return arf_get_d(arb_midref(value_), ARF_RND_NEAR); } // of its midpoint
    // These give nothing unless all its points agree.
    std::optional<int> sign() const;
    std::optional<Real> floor() const;
    // An integer at least, or at most, all its points. The ball must be finite.
    Real integer_bound(bool above) const;

    friend Ball operator+(const Ball& a, const Ball& b) { return a.apply(arb_add, b); }
    friend Ball operator-(const Ball& a, const Ball& b) { return a.apply(arb_sub, b); }
    friend Ball operator*(const Ball& a, const Ball& b) { return a.apply(arb_mul, b); }
    friend Ball operator/(const Ball& a, const Ball& b) { return a.apply(arb_div, b); }
    Ball operator-() const { return 0 - *this; }
    Ball& operator+=(const Ball& other) { return *this = *this + other; }

    friend Ball abs(Ball x) {
        arb_abs(x.value_, x.value_);
        return x;
    }
    friend Ball log_abs(const Ball& x) { return abs(x).apply(arb_log); }
    // Of a number that is known not to be negative, though its ball may reach below 0.
    friend Ball sqrt(const Ball& x) { return x.apply(arb_sqrtpos); }

private:
    void swap(Ball& other) noexcept {
        arb_swap(value_, other.value_);
        std::swap(precision_, other.precision_);
    }
    Ball apply(void (*function)(arb_ptr, arb_srcptr, slong)) const;
    Ball apply(void (*function)(arb_ptr, arb_srcptr, arb_srcptr, slong), const Ball& other) const;

    arb_t value_;
    slong precision_ = 64;
};

} // namespace arcproof
