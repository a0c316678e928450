#include "prover/ergodic/orbits/number/functions.hpp"

#include <gmpxx.h>

#include <flint/arith.h>

namespace arcproof::expand {
namespace {

void real_part(acb_ptr out, acb_srcptr z, slong /*precision*/) { acb_set_arb(out, acb_realref(z)); }
void imaginary_part(acb_ptr out, acb_srcptr z, slong /*precision*/) { acb_set_arb(out, acb_imagref(z)); }
void conjugate(acb_ptr out, acb_srcptr z, slong /*precision*/) { acb_conj(out, z); }
void negative(acb_ptr out, acb_srcptr z, slong /*precision*/) { acb_neg(out, z); }
void size(acb_ptr out, acb_srcptr z, slong precision) {
    acb_abs(acb_realref(out), z, precision);
    arb_zero(acb_imagref(out));
}

Real bernoulli_number(std::int64_t n) {
    fmpq_t number;
    fmpq_init(number);
    arith_bernoulli_number(number, static_cast<ulong>(n));
    mpq_class value;
    fmpq_get_mpq(value.get_mpq_t(), number);
    fmpq_clear(number);
    return Real::from_gmp(value.get_mpq_t());
}

// The formulas of the inverse functions are those by which Arb defines their branches.
namespace formula {

using Field = TranscendentalField;

Symbolic times_i(const Symbolic& z) { return z * language::Surd::i(); }

Symbolic minus(Field& /*field*/, const Symbolic& z) { return -z; }
Symbolic conj(Field& field, const Symbolic& z) { return field.conj(z); }
Symbolic re(Field& field, const Symbolic& z) { return (z + field.conj(z)) / 2; }
Symbolic im(Field& field, const Symbolic& z) { return re(field, -times_i(z)); }
Symbolic abs(Field& field, const Symbolic& z) { return field.abs(z); }
Symbolic sqrt(Field& field, const Symbolic& z) { return field.power(z, Real(1, 2)); }
Symbolic exp(Field& field, const Symbolic& z) { return field.exp(z); }
Symbolic log(Field& field, const Symbolic& z) { return field.log(z); }

// (e^z + sign·e^−z)/2
Symbolic half_sum(Field& field, const Symbolic& z, int sign) {
    const Symbolic power = field.exp(z);
    return (power + sign / power) / 2;
}
Symbolic cosh(Field& field, const Symbolic& z) { return half_sum(field, z, 1); }
Symbolic sinh(Field& field, const Symbolic& z) { return half_sum(field, z, -1); }
Symbolic tanh(Field& field, const Symbolic& z) {
    const Symbolic power = field.exp(z * 2);
    return field.quotient(power - 1, power + 1);
}
Symbolic cos(Field& field, const Symbolic& z) { return cosh(field, times_i(z)); }
Symbolic sin(Field& field, const Symbolic& z) { return -times_i(sinh(field, times_i(z))); }
Symbolic tan(Field& field, const Symbolic& z) { return -times_i(tanh(field, times_i(z))); }
Symbolic cot(Field& field, const Symbolic& z) { return tan(field, Field::pi() / 2 - z); }

Symbolic asin(Field& field, const Symbolic& z) { return -times_i(field.log(times_i(z) + sqrt(field, 1 - z * z))); }
Symbolic acos(Field& field, const Symbolic& z) { return Field::pi() / 2 - asin(field, z); }
Symbolic atan(Field& field, const Symbolic& z) {
    const Symbolic first = field.log(1 - times_i(z));
    return times_i(first - field.log(1 + times_i(z))) / 2;
}

// ζ(−n) = (−1)^n·B(n + 1)/(n + 1), and for an even n, ζ(n) = |B(n)|·(2π)^n/(2·n!).
Symbolic zeta(Field& field, const Symbolic& z) {
    const std::int64_t n = *z.rational()->to_int();
    ArithmeticMeter::charge(static_cast<std::uint64_t>(std::abs(n)), 0);
    if (n <= 0) return bernoulli_number(1 - n) / (n % 2 == 0 ? 1 - n : n - 1);
    if (n % 2 == 1) {
        ComplexBall value(Real(n), Field::precision);
        arb_zeta_ui(acb_realref(value.get()), static_cast<ulong>(n), Field::precision);
        return field.constant("zeta " + std::to_string(n), value);
    }
    Real factor = bernoulli_number(n).abs() / 2;
    for (std::int64_t k = 1; k <= n; ++k) factor *= Real(2, k);
    return Field::pi().power(n) * factor;
}

} // namespace formula
} // namespace

const std::map<std::string_view, Function>& functions() {
    static const std::map<std::string_view, Function> table{
        {"-", {negative, formula::minus}},     {"Re", {real_part, formula::re}},
        {"Im", {imaginary_part, formula::im}}, {"conj", {conjugate, formula::conj}},
        {"abs", {size, formula::abs}},         {"sqrt", {acb_sqrt, formula::sqrt}},
        {"exp", {acb_exp, formula::exp}},      {"log", {acb_log, formula::log}},
        {"ln", {acb_log, formula::log}},       {"sin", {acb_sin, formula::sin}},
        {"cos", {acb_cos, formula::cos}},      {"tan", {acb_tan, formula::tan}},
        {"cot", {acb_cot, formula::cot}},      {"asin", {acb_asin, formula::asin}},
        {"acos", {acb_acos, formula::acos}},   {"atan", {acb_atan, formula::atan}},
        {"sinh", {acb_sinh, formula::sinh}},   {"cosh", {acb_cosh, formula::cosh}},
        {"tanh", {acb_tanh, formula::tanh}},   {"zeta", {acb_zeta, formula::zeta}}};
    return table;
}

} // namespace arcproof::expand
