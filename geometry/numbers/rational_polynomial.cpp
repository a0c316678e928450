#include "geometry/numbers/rational_polynomial.hpp"

#include <algorithm>
#include <span>

#include <flint/fmpq_mat.h>
#include <flint/fmpz_poly_factor.h>
#include <gmpxx.h>

#include "base/precondition.hpp"

namespace arcproof {
namespace {

// Owns a FLINT object for the length of a function.
template <class Object>
struct Scoped {
    template <class Init, class... Sizes>
    Scoped(Init init, void (*clear_object)(Object*), Sizes... sizes) : clear(clear_object) {
        init(value, sizes...);
    }
    ~Scoped() { clear(value); }
    Scoped(const Scoped&) = delete;
    Scoped& operator=(const Scoped&) = delete;

    Object value[1]{};
    void (*clear)(Object*);
};

Real real_of(const fmpz* numerator, const fmpz* denominator) {
    if (fmpz_fits_si(numerator) != 0 && fmpz_fits_si(denominator) != 0) {
        return {fmpz_get_si(numerator), fmpz_get_si(denominator)};
    }
    mpq_class value;
    fmpz_get_mpz(value.get_num_mpz_t(), numerator);
    fmpz_get_mpz(value.get_den_mpz_t(), denominator);
    value.canonicalize();
    return Real::from_gmp(value.get_mpq_t());
}

std::span<const fmpz> numerators_of(const fmpq_poly_struct* p) {
    return {p->coeffs, static_cast<std::size_t>(p->length)};
}

} // namespace

RationalPolynomial::RationalPolynomial(const std::vector<Real>& coefficients) : RationalPolynomial() {
    Scoped<fmpq> coefficient(fmpq_init, fmpq_clear);
    mpq_class exact;
    for (std::size_t k = coefficients.size(); k-- > 0;) {
        coefficients[k].to_gmp(exact.get_mpq_t());
        fmpq_set_mpq(coefficient.value, exact.get_mpq_t());
        fmpq_poly_set_coeff_fmpq(value_, static_cast<slong>(k), coefficient.value);
    }
}

RationalPolynomial RationalPolynomial::of_cosine(std::int64_t q) {
    ARCPROOF_EXPECTS(q >= 1);
    RationalPolynomial of_double; // of 2·cos(π/q)
    Scoped<fmpz_poly_struct> integral(fmpz_poly_init, fmpz_poly_clear);
    fmpz_poly_cos_minpoly(integral.value, static_cast<ulong>(2 * q));
    fmpq_poly_set_fmpz_poly(of_double.value_, integral.value);
    RationalPolynomial out;
    fmpq_poly_compose(out.value_, of_double.value_, RationalPolynomial({0, 2}).value_);
    return out.primitive();
}

// Newton's identities say that the reversed polynomial is exp(−Σ sums[j]·x^j/j).
RationalPolynomial RationalPolynomial::from_power_sums(const std::vector<Real>& sums) {
    std::vector<Real> logarithm(sums.size());
    for (std::size_t j = 1; j < sums.size(); ++j) logarithm[j] = -sums[j] / static_cast<std::int64_t>(j);
    RationalPolynomial out;
    fmpq_poly_exp_series(out.value_, RationalPolynomial(logarithm).value_, static_cast<slong>(sums.size()));
    fmpq_poly_reverse(out.value_, out.value_, static_cast<slong>(sums.size()));
    return out;
}

Real RationalPolynomial::operator[](int power) const {
    return power > degree() ? Real() : real_of(&numerators_of(value_)[power], value_->den);
}

std::vector<Real> RationalPolynomial::coefficients() const {
    std::vector<Real> out;
    for (const fmpz& numerator : numerators_of(value_)) out.push_back(real_of(&numerator, value_->den));
    return out;
}

Real RationalPolynomial::denominator() const {
    const fmpz one = 1;
    return real_of(value_->den, &one);
}

std::size_t RationalPolynomial::bits() const {
    std::size_t most = fmpz_bits(value_->den);
    for (const fmpz& numerator : numerators_of(value_)) most = std::max<std::size_t>(most, fmpz_bits(&numerator));
    return most;
}

std::size_t RationalPolynomial::hash() const {
    constexpr ulong prime = 0x1FFFFFFFFFFFFFFFUL;
    std::size_t seed = fmpz_fdiv_ui(value_->den, prime);
    for (const fmpz& numerator : numerators_of(value_)) seed = hash_combine(seed * 31, fmpz_fdiv_ui(&numerator, prime));
    return seed;
}

RationalPolynomial RationalPolynomial::derivative() const {
    RationalPolynomial out;
    fmpq_poly_derivative(out.value_, value_);
    return out;
}

RationalPolynomial RationalPolynomial::primitive() const {
    RationalPolynomial out;
    fmpq_poly_primitive_part(out.value_, value_);
    return out;
}

bool RationalPolynomial::is_squarefree() const { return fmpq_poly_is_squarefree(value_) != 0; }

std::vector<RationalPolynomial> RationalPolynomial::irreducible_factors() const {
    Scoped<fmpz_poly_struct> integral(fmpz_poly_init, fmpz_poly_clear);
    Scoped<fmpz_poly_factor_struct> factors(fmpz_poly_factor_init, fmpz_poly_factor_clear);
    fmpq_poly_get_numerator(integral.value, value_);
    fmpz_poly_factor(factors.value, integral.value);
    std::vector<RationalPolynomial> out(static_cast<std::size_t>(factors.value->num));
    for (std::size_t k = 0; k < out.size(); ++k) {
        fmpq_poly_set_fmpz_poly(out[k].value_, factors.value->p + k);
        out[k] = out[k].primitive();
    }
    return out;
}

std::vector<Real> RationalPolynomial::power_sums(int count) const {
    RationalPolynomial series;
    fmpq_poly_power_sums(series.value_, value_, count);
    std::vector<Real> sums = series.coefficients();
    sums.resize(static_cast<std::size_t>(count));
    return sums;
}

Ball RationalPolynomial::at(const Ball& x, slong precision) const {
    Ball sum;
    for (int k = degree(); k >= 0; --k) {
        arb_mul(sum.get(), sum.get(), x.get(), precision);
        arb_add_fmpz(sum.get(), sum.get(), &numerators_of(value_)[k], precision);
    }
    arb_div_fmpz(sum.get(), sum.get(), value_->den, precision);
    return sum;
}

RationalPolynomial RationalPolynomial::inverse_modulo(const RationalPolynomial& modulus) const {
    RationalPolynomial divisor, cofactor, inverse;
    fmpq_poly_xgcd(divisor.value_, cofactor.value_, inverse.value_, modulus.value_, value_);
    ARCPROOF_EXPECTS(divisor.degree() == 0);
    return inverse;
}

RationalPolynomial RationalPolynomial::after(const RationalPolynomial& inner, const RationalPolynomial& modulus) const {
    RationalPolynomial out;
    for (int k = degree(); k >= 0; --k) out = out * inner % modulus + RationalPolynomial(std::vector{(*this)[k]});
    return out;
}

std::vector<RationalPolynomial> RationalPolynomial::weights(const std::vector<RationalPolynomial>& targets,
                                                            const std::vector<RationalPolynomial>& basis) {
    const auto size = static_cast<slong>(basis.size());
    const auto count = static_cast<slong>(targets.size());
    Scoped<fmpq_mat_struct> left(fmpq_mat_init, fmpq_mat_clear, size, size);
    Scoped<fmpq_mat_struct> right(fmpq_mat_init, fmpq_mat_clear, size, count);
    Scoped<fmpq_mat_struct> solution(fmpq_mat_init, fmpq_mat_clear, size, count);
    const auto fill = [&](fmpq_mat_struct* matrix, const std::vector<RationalPolynomial>& columns) {
        for (slong k = 0; k < std::ssize(columns); ++k) {
            for (slong row = 0; row < size; ++row) {
                fmpq_poly_get_coeff_fmpq(fmpq_mat_entry(matrix, row, k), columns[k].value_, row);
            }
        }
    };
    fill(left.value, basis);
    fill(right.value, targets);
    const bool spans = fmpq_mat_solve(solution.value, left.value, right.value) != 0;
    ARCPROOF_EXPECTS(spans);
    std::vector<RationalPolynomial> out(targets.size());
    for (slong k = 0; k < count; ++k) {
        for (slong row = 0; row < size; ++row) {
            fmpq_poly_set_coeff_fmpq(out[k].value_, row, fmpq_mat_entry(solution.value, row, k));
        }
    }
    return out;
}

RationalPolynomial operator+(const RationalPolynomial& a, const RationalPolynomial& b) {
    RationalPolynomial out;
    fmpq_poly_add(out.value_, a.value_, b.value_);
    return out;
}

RationalPolynomial operator-(const RationalPolynomial& a, const RationalPolynomial& b) {
    RationalPolynomial out;
    fmpq_poly_sub(out.value_, a.value_, b.value_);
    return out;
}

RationalPolynomial operator*(const RationalPolynomial& a, const RationalPolynomial& b) {
    RationalPolynomial out;
    fmpq_poly_mul(out.value_, a.value_, b.value_);
    return out;
}

RationalPolynomial operator%(const RationalPolynomial& a, const RationalPolynomial& b) {
    ARCPROOF_EXPECTS(b.degree() >= 0);
    RationalPolynomial out;
    fmpq_poly_rem(out.value_, a.value_, b.value_);
    return out;
}

} // namespace arcproof
