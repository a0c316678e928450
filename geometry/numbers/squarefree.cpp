#include "geometry/numbers/squarefree.hpp"

#include "base/precondition.hpp"
#include "geometry/numbers/arb.hpp"
#include "geometry/numbers/meter.hpp"

#include <flint/ulong_extras.h>

namespace arcproof {
namespace {

std::int64_t squarefree_part(std::int64_t n) {
    ArithmeticMeter::charge(n >> 32 != 0 ? 2'500 : Real(n).bits(), 0);
    clean_flint_at_thread_exit();
    n_factor_t factors;
    n_factor_init(&factors);
    n_factor(&factors, static_cast<ulong>(n), 1);
    std::int64_t squarefree = 1;
    for (int k = 0; k < factors.num; ++k) {
        if (factors.exp[k] % 2 == 1) squarefree *= static_cast<std::int64_t>(factors.p[k]);
    }
    return squarefree;
}

} // namespace

std::optional<SquareSplit> split_square(const Real& n) {
    ARCPROOF_EXPECTS(n.is_integer() && n >= 1);
    if (const auto root = n.sqrt()) return SquareSplit{*root, 1};
    Real rest = n;
    Real squarefree = 1;
    const auto divides = [&](std::int64_t divisor) {
        ArithmeticMeter::charge(2, 0);
        return (rest / divisor).is_integer();
    };
    for (std::int64_t p = 2; p < 1000 && rest > largest_radicand; ++p) {
        while (divides(p * p)) rest /= p * p;
        if (!divides(p)) continue;
        rest /= p;
        squarefree *= p;
    }
    if (!rest.sqrt()) {
        if (rest > largest_radicand) return std::nullopt;
        squarefree *= squarefree_part(*rest.to_int());
    }
    if (squarefree > largest_radicand) return std::nullopt;
    return SquareSplit{*(n / squarefree).sqrt(), *squarefree.to_int()};
}

} // namespace arcproof
