#include "geometry/numbers/real.hpp"

#include <algorithm>
#include <atomic>
#include <bit>
#include <cmath>
#include <numeric>
#include <stdexcept>

#include <gmpxx.h>

#include "base/precondition.hpp"
#include "geometry/numbers/number_field.hpp"
#include "geometry/numbers/parameter.hpp"

namespace arcproof {

// Either a rational too large for machine words (d = 1), or r + s·√d with s != 0, or an element (d = 0), or
// a function (d = −1).
struct Real::Big {
    mpq_class value;
    Real r, s;
    std::int64_t d = 1;
    std::unique_ptr<const FieldElement> element{};
    std::unique_ptr<const RationalFunction> function{};
    mutable std::atomic<std::size_t> owners{1};
};

namespace {

mpq_class exact(const Real& value) {
    mpq_class out;
    value.to_gmp(out.get_mpq_t());
    return out;
}

Real wrap(const mpq_class& value) { return Real::from_gmp(value.get_mpq_t()); }

bool fits(mpz_srcptr value) { return mpz_sizeinbase(value, 2) <= 63; }

[[noreturn]] void mixed_fields(const Real& a, const Real& b) {
    throw std::domain_error("numbers from two different fields: " + a.field()->name() + " and " + b.field()->name());
}

std::int64_t common_radicand(const Real& a, const Real& b) {
    const std::int64_t d = a.radicand();
    const std::int64_t e = b.radicand();
    if (d < 0 || e < 0) return -1;
    if (d != 1 && e != 1 && d != e) mixed_fields(a, b);
    return d == 1 ? e : d;
}

// Of two numbers whose common radicand is 0.
FieldHandle shared_field(const Real& a, const Real& b) {
    if (a.is_rational()) return b.field();
    if (!b.is_rational() && *a.field() != *b.field()) mixed_fields(a, b);
    return a.field();
}

Real integer_sqrt(const Real& integer) { return wrap(mpq_class(sqrt(exact(integer).get_num()))); }

std::optional<Real> rational_sqrt(const Real& value) {
    if (value.sign() < 0) return std::nullopt;
    Real root = integer_sqrt(value.numerator()) / integer_sqrt(value.denominator());
    if (root * root != value) return std::nullopt;
    return root;
}

} // namespace

Real::Real(std::int64_t numerator, std::int64_t denominator) {
    if (denominator == 0) throw std::domain_error("division by zero");
    *this = denominator < 0 ? from_wide(-Wide{numerator}, -Wide{denominator}) : from_wide(numerator, denominator);
}

void Real::retain() const { word_.big->owners.fetch_add(1, std::memory_order_relaxed); }

void Real::release() {
    if (word_.big->owners.fetch_sub(1, std::memory_order_acq_rel) == 1) delete word_.big;
}

// The denominator is positive.
void Real::hold_least_integer() { *this = from_wide(INT64_MIN, 1); }

Real Real::from_wide(Wide numerator, Wide denominator) {
    if (numerator <= INT64_MAX && numerator >= -INT64_MAX && denominator <= INT64_MAX) {
        const auto num = static_cast<std::int64_t>(numerator);
        const auto den = static_cast<std::int64_t>(denominator);
        if ((den & (den - 1)) == 0) {
            const int shift = std::countr_zero(static_cast<std::uint64_t>(num | den));
            return {Word{num >> shift}, den >> shift};
        }
        const std::int64_t common = std::gcd(num % den, den);
        return common == 1 ? Real(Word{num}, den) : Real(Word{num / common}, den / common);
    }
    const auto widen = [](Wide value) -> mpz_class {
        return (mpz_class(static_cast<long>(value >> 64)) << 64) + static_cast<unsigned long>(value);
    };
    mpq_class value(widen(numerator), widen(denominator));
    value.canonicalize();
    return wrap(value);
}

Real Real::from_gmp(mpq_srcptr value) {
    if (fits(mpq_numref(value)) && fits(mpq_denref(value))) {
        return {Word{mpz_get_si(mpq_numref(value))}, mpz_get_si(mpq_denref(value))};
    }
    return {Word{.big = new Big{mpq_class(value), {}, {}}}, 0};
}

Real Real::parse(std::string_view text) {
    mpq_class value;
    if (value.set_str(std::string(text), 10) != 0 || value.get_den() == 0) {
        throw std::domain_error("not a rational number: " + std::string(text));
    }
    value.canonicalize();
    return wrap(value);
}

Real Real::quadratic(const Real& r, const Real& s, std::int64_t d) {
    if (s.is_zero()) return r;
    return {Word{.big = new Big{{}, r, s, d}}, 0};
}

Real Real::general(FieldElement element) {
    ARCPROOF_EXPECTS(element.value.degree() > 0 && element.field->radicand() == 0);
    auto held = std::make_unique<const FieldElement>(std::move(element));
    return {Word{.big = new Big{{}, {}, {}, 0, std::move(held)}}, 0};
}

Real Real::of_parameter(RationalFunction function) {
    ARCPROOF_EXPECTS(function.top.size() + function.bottom.size() > 2 && function.bottom.back() == 1);
    auto held = std::make_unique<const RationalFunction>(std::move(function));
    return {Word{.big = new Big{{}, {}, {}, -1, nullptr, std::move(held)}}, 0};
}

const RationalFunction& Real::function() const {
    ARCPROOF_EXPECTS(is_parametric());
    return *word_.big->function;
}

FieldHandle Real::field() const {
    ARCPROOF_EXPECTS(!is_parametric());
    return radicand() == 0 ? word_.big->element->field : NumberField::quadratic(radicand());
}

RationalPolynomial Real::polynomial() const {
    return radicand() == 0 ? word_.big->element->value : RationalPolynomial(coordinates());
}

std::vector<Real> Real::coordinates() const {
    ARCPROOF_EXPECTS(!is_parametric());
    if (is_rational()) return is_zero() ? std::vector<Real>() : std::vector{*this};
    return radicand() == 0 ? word_.big->element->value.coefficients() : std::vector{word_.big->r, word_.big->s};
}

std::vector<Summand> Real::summands() const {
    if (is_parametric()) return function().summands();
    if (radicand() == 0) return field()->summands(word_.big->element->value);
    std::vector<Summand> out;
    if (!rational_part().is_zero()) out.push_back({rational_part(), ""});
    if (!is_rational()) out.push_back({root_part(), "sqrt(" + std::to_string(radicand()) + ")"});
    return out;
}

Real Real::rational_part() const {
    ARCPROOF_EXPECTS(radicand() > 0);
    return is_rational() ? *this : word_.big->r;
}

Real Real::root_part() const {
    ARCPROOF_EXPECTS(radicand() > 0);
    return is_rational() ? Real() : word_.big->s;
}

std::int64_t Real::radicand() const { return is_small() ? 1 : word_.big->d; }
bool Real::big_is_integer() const { return is_rational() && word_.big->value.get_den() == 1; }

Real Real::numerator() const { return is_small() ? Real(word_.num) : *this * denominator(); }

Real Real::denominator() const {
    if (is_small()) return den_;
    if (is_rational()) return wrap(mpq_class(word_.big->value.get_den()));
    if (is_parametric()) return 1;
    if (radicand() == 0) return word_.big->element->value.denominator();
    return gcd(gcd(word_.big->r, word_.big->s), 1).denominator();
}

int Real::big_sign() const {
    const Big& big = *word_.big;
    if (big.d == 1) return sgn(big.value);
    if (big.function) return big.function->sign();
    if (big.d == 0) return Ball(*this, 4).sign() == 1 ? 1 : -1;
    if (big.r.sign() != -big.s.sign()) return big.s.sign();
    if (const std::optional<int> certain = Ball(*this, 64).sign()) return *certain;
    return big.r * big.r > big.s * big.s * big.d ? big.r.sign() : big.s.sign();
}

Real Real::floor() const {
    if (is_small()) return word_.num / den_ - (word_.num % den_ < 0 ? 1 : 0);
    const Big& big = *word_.big;
    if (big.d == 1) {
        mpz_class out;
        mpz_fdiv_q(out.get_mpz_t(), big.value.get_num_mpz_t(), big.value.get_den_mpz_t());
        return wrap(mpq_class(out));
    }
    if (big.d == 0) return floor_of_irrational([&](slong bits) { return Ball(*this, bits); });
    if (big.function) {
        const std::optional<Real> typical = big.function->parameter->typical_value(*big.function);
        if (!typical) throw Undecided("a number grows without bound as the parameter varies");
        const Real near = typical->floor();
        return *this < near ? near - 1 : *this < near + 1 ? near : near + 1;
    }
    // The guess is within 2 of the answer.
    Real guess = big.r.floor() + integer_sqrt((big.s * big.s * big.d).floor()) * big.s.sign() - 1;
    while (guess + 1 <= *this) guess += 1;
    return guess;
}

std::optional<Real> Real::sqrt(std::int64_t d) const {
    if (sign() < 0) return std::nullopt;
    if (is_rational()) {
        if (auto root = rational_sqrt(*this)) return root;
        if (auto root = rational_sqrt(*this / d)) return quadratic(0, *root, d);
        return std::nullopt;
    }
    // (a + b√d)² = r + s√d makes a² one of (r ± √(r² − ds²))/2.
    const Big& big = *word_.big;
    if (big.d != d) return std::nullopt;
    const auto norm = rational_sqrt(big.r * big.r - big.s * big.s * big.d);
    if (!norm) return std::nullopt;
    for (const Real& twice : {big.r + *norm, big.r - *norm}) {
        const auto a = rational_sqrt(twice / 2);
        if (a && !a->is_zero()) return quadratic(*a, big.s / (*a * 2), d).abs();
    }
    return std::nullopt;
}

Real Real::sqrt_above() const {
    if (is_parametric()) return (*this + 1) / 2;
    if (auto root = sqrt()) return *root;
    Real scale = 1;
    while (*this * scale * scale < 256) scale *= *this * scale * scale * 65536 < 1 ? 256 : 2;
    return (integer_sqrt((*this * scale * scale).floor()) + 1) / scale;
}

void Real::to_gmp(mpq_ptr out) const {
    if (!is_rational()) throw std::domain_error("a rational number was expected");
    if (is_small()) {
        mpq_set_si(out, word_.num, static_cast<unsigned long>(den_));
    } else {
        mpq_set(out, word_.big->value.get_mpq_t());
    }
}

double Real::fraction_to_double() const {
    if (is_small()) return static_cast<double>(word_.num) / static_cast<double>(den_);
    if (is_parametric()) return function().parameter->typical_value(function()).value_or(0).to_double();
    return Ball(*this, radicand() <= 1 ? 64 : static_cast<slong>(4 * bits() + 128)).to_double();
}

std::size_t Real::bits() const {
    if (is_small()) return std::bit_width(static_cast<std::uint64_t>(std::abs(word_.num) | den_));
    const Big& big = *word_.big;
    if (big.function) return big.function->bits();
    if (big.d == 0) return big.element->value.bits();
    if (big.d != 1) return std::max(big.r.bits(), big.s.bits());
    return std::max(mpz_sizeinbase(big.value.get_num_mpz_t(), 2), mpz_sizeinbase(big.value.get_den_mpz_t(), 2));
}

std::size_t Real::big_hash() const {
    const Big& big = *word_.big;
    if (big.function) return big.function->hash();
    if (big.d == 0) return big.element->value.hash();
    if (big.d != 1) return hash_combine(big.r.hash(), big.s.hash());
    constexpr unsigned long prime = 0x1FFFFFFFFFFFFFFFUL;
    return hash_combine(mpz_fdiv_ui(big.value.get_num_mpz_t(), prime), mpz_fdiv_ui(big.value.get_den_mpz_t(), prime));
}

std::string Real::str() const {
    if (is_small())
        return den_ == 1 ? std::to_string(word_.num) : std::to_string(word_.num) + "/" + std::to_string(den_);
    return is_rational() ? word_.big->value.get_str() : sum_text(summands());
}

std::string sum_text(const std::vector<Summand>& summands) {
    std::string text;
    for (const auto& [coefficient, unit] : summands) {
        const Real size = coefficient.abs();
        text += coefficient.sign() < 0 ? (text.empty() ? "-" : " - ") : (text.empty() ? "" : " + ");
        text += unit.empty() ? size.str() : size == 1 ? unit : size.str() + "*" + unit;
    }
    return text.empty() ? "0" : text;
}

Real Real::add(const Real& a, const Real& b) {
    if (a.is_zero()) return b;
    if (b.is_zero()) return a;
    if (a.is_small() && b.is_small()) {
        if (a.den_ == b.den_) return from_wide(Wide{a.word_.num} + b.word_.num, a.den_);
        if (std::int64_t num = 0; a.den_ == 1 || b.den_ == 1) { // then nothing can cancel
            const auto& [integer, fraction] = a.den_ == 1 ? std::tie(a, b) : std::tie(b, a);
            if (!__builtin_mul_overflow(integer.word_.num, fraction.den_, &num) &&
                !__builtin_add_overflow(num, fraction.word_.num, &num) && num != INT64_MIN)
                return {Word{num}, fraction.den_};
        }
        return from_wide(Wide{a.word_.num} * b.den_ + Wide{b.word_.num} * a.den_, Wide{a.den_} * b.den_);
    }
    StopScope::poll();
    const std::int64_t d = common_radicand(a, b);
    if (d == 1) return wrap(exact(a) + exact(b));
    if (d < 0) return RationalFunction::add(a, b);
    if (d == 0) return shared_field(a, b)->element(a.polynomial() + b.polynomial());
    return quadratic(a.rational_part() + b.rational_part(), a.root_part() + b.root_part(), d);
}

Real Real::subtract(const Real& a, const Real& b) { return add(a, b.is_small() ? -b : multiply(b, -1)); }

Real Real::multiply(const Real& a, const Real& b) {
    if (a.is_zero() || b.is_zero()) return {};
    if (a.den_ == 1 && std::abs(a.word_.num) == 1 && b.is_small()) return {Word{a.word_.num * b.word_.num}, b.den_};
    if (b.den_ == 1 && std::abs(b.word_.num) == 1 && a.is_small()) return {Word{a.word_.num * b.word_.num}, a.den_};
    if (a.is_small() && b.is_small()) return from_wide(Wide{a.word_.num} * b.word_.num, Wide{a.den_} * b.den_);
    StopScope::poll();
    const std::int64_t d = common_radicand(a, b);
    if (d == 1) return wrap(exact(a) * exact(b));
    if (d < 0) return RationalFunction::multiply(a, b);
    if (d == 0) {
        const FieldHandle field = shared_field(a, b);
        return field->element(field->product(a.polynomial(), b.polynomial()));
    }
    return quadratic(a.rational_part() * b.rational_part() + a.root_part() * b.root_part() * d,
                     a.rational_part() * b.root_part() + a.root_part() * b.rational_part(), d);
}

Real Real::big_inverse() const {
    const auto& [field, value] = *word_.big->element;
    return field->element(field->inverse(value));
}

Real operator/(const Real& a, const Real& b) {
    if (b.is_zero()) throw std::domain_error("division by zero");
    if (b.is_small()) {
        const std::int64_t num = b.word_.num;
        if (b.den_ == 1 && num == 1) return a;
        if (Real::integers(a, b) && a.word_.num % num == 0) return a.word_.num / num;
        return Real::multiply(a, Real(Real::Word{num < 0 ? -b.den_ : b.den_}, std::abs(num)));
    }
    if (b.is_rational()) return a * wrap(1 / exact(b));
    if (b.is_parametric()) return a * b.function().inverse();
    if (b.radicand() == 0) return a == b ? Real(1) : a.is_zero() ? a : a * b.big_inverse();
    const Real conjugate = Real::quadratic(b.rational_part(), -b.root_part(), b.radicand());
    return a * conjugate / (b * conjugate);
}

int Real::compare(const Real& a, const Real& b) {
    if (!a.is_small() || !b.is_small()) return (a - b).sign();
    const Wide left = Wide{a.word_.num} * b.den_;
    const Wide right = Wide{b.word_.num} * a.den_;
    return int{left > right} - int{left < right};
}

bool Real::big_equal(const Real& a, const Real& b) {
    const Big& x = *a.word_.big;
    const Big& y = *b.word_.big;
    if (x.function && y.function) return x.function->top == y.function->top && x.function->bottom == y.function->bottom;
    if (x.d == 0 && y.d == 0) return x.element->value == y.element->value && *x.element->field == *y.element->field;
    return x.d == y.d && x.value == y.value && x.r == y.r && x.s == y.s;
}

Real gcd(const Real& a, const Real& b) {
    if (Real::integers(a, b)) return a == 1 || b == 1 ? 1 : std::gcd(a.word_.num, b.word_.num);
    if (a.is_small() && b.is_small()) {
        return Real::from_wide(std::gcd(a.word_.num, b.word_.num),
                               Real::Wide{a.den_ / std::gcd(a.den_, b.den_)} * b.den_);
    }
    const mpq_class x = exact(a);
    const mpq_class y = exact(b);
    return wrap(mpq_class(gcd(x.get_num(), y.get_num()), lcm(x.get_den(), y.get_den())));
}

} // namespace arcproof
