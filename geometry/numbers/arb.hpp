// Arb, under the header names of FLINT 2 or FLINT 3, and a ball that owns its handle.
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

class Ball {
public:
    Ball() {
        clean_flint_at_thread_exit();
        arb_init(value_);
    }
    Ball(const Real& value, slong precision); // contains the value
    Ball(const Ball& other) : Ball() { arb_set(value_, other.value_); }
    Ball(Ball&& other) noexcept : Ball() { arb_swap(value_, other.value_); }
    Ball& operator=(Ball other) noexcept {
        arb_swap(value_, other.value_);
        return *this;
    }
    ~Ball() { arb_clear(value_); }

    arb_ptr get() { return value_; }
    arb_srcptr get() const { return value_; }

private:
    arb_t value_;
};

} // namespace arcproof
