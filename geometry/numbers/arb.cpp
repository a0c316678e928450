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

} // namespace

void clean_flint_at_thread_exit() {
    struct Cleaner {
        ~Cleaner() { flint_cleanup(); }
    };
    static thread_local Cleaner cleaner;
}

Ball::Ball(const Real& value, slong precision) : Ball() {
    if (value.radicand() == 0) {
        *this = value.field()->enclosure(value.polynomial(), precision);
        return;
    }
    set_rational(value_, value.rational_part(), precision);
    if (value.is_rational()) return;
    Ball root;
    Ball factor;
    arb_sqrt_ui(root.get(), static_cast<ulong>(value.radicand()), precision);
    set_rational(factor.get(), value.root_part(), precision);
    arb_addmul(value_, root.get(), factor.get(), precision);
}

} // namespace arcproof
