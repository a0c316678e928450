#include "root_field.hpp"

#include <algorithm>

namespace arcproof::checker {
namespace {

std::size_t length_of(const mpq_class& x) {
    return mpz_sizeinbase(x.get_num_mpz_t(), 2) + mpz_sizeinbase(x.get_den_mpz_t(), 2);
}

mpz_class floor_of(const mpz_class& top, const mpz_class& bottom) {
    mpz_class quotient;
    mpz_fdiv_q(quotient.get_mpz_t(), top.get_mpz_t(), bottom.get_mpz_t());
    return quotient;
}

// x·2^bits, rounded to an integer.
mpz_class scaled_down(const mpq_class& x, std::size_t bits) { return floor_of(x.get_num() << bits, x.get_den()); }
mpz_class scaled_up(const mpq_class& x, std::size_t bits) { return -scaled_down(-x, bits); }

} // namespace

RootField::RootField(Polynomial modulus, mpq_class low, mpq_class high)
    : modulus_(std::move(modulus)), slope_(derivative(modulus_)), theta_{std::move(low), std::move(high)} {
    ENSURE(modulus_.size() >= 3, "the polynomial of `root` must have a degree of 2 or more");
    ENSURE(theta_.low < theta_.high, "the interval of `root` needs LOW < HIGH");
    ENSURE(theta_.low >= 0 || theta_.high <= 0, "the interval of `root` must not have 0 inside");
    const auto sign_at = [&](const mpq_class& x) { return sgn(range(modulus_, {x, x}).low); };
    ENSURE(sign_at(theta_.low) * sign_at(theta_.high) < 0, "the polynomial of `root` must change its sign");
    const auto [least, most] = range(slope_, theta_);
    ENSURE(least > 0 || most < 0, "the polynomial of `root` is not seen to be monotone on its interval");
    definition_ = join("root(", text_in(modulus_, "z"), ", ", theta_.low.get_str(), ", ", theta_.high.get_str(), ")");
    narrow();
}

// Holds every value of f on an interval that does not have 0 inside. There each term is monotone.
RootField::Bounds<mpq_class> RootField::range(const Polynomial& f, const Bounds<mpq_class>& interval) const {
    Bounds<mpq_class> sum, power{1, 1};
    for (const mpz_class& numerator : f.numerators()) {
        const std::size_t bits = f.bits() + length_of(power.low) + length_of(power.high);
        spend_on_products(4, bits, bits);
        const mpq_class first = numerator * power.low, second = numerator * power.high;
        sum = {sum.low + std::min(first, second), sum.high + std::max(first, second)};
        power = {power.low * interval.low, power.high * interval.high};
    }
    return {sum.low / f.denominator(), sum.high / f.denominator()};
}

// Doubles the precision. By the mean value theorem θ = x − P(x)/P′(ξ), for the middle x and some ξ in the interval.
// That lies on one side of x, so each step at least halves the interval, apart from the rounding.
void RootField::narrow() {
    precision_ *= 2;
    limit(precision_ <= limits::precision_bits, "the precision of a sign");
    const mpq_class unit(1, mpz_class(1) << precision_);
    while (theta_.high - theta_.low > 4 * unit) {
        const mpq_class x = (theta_.low + theta_.high) / 2, value = range(modulus_, {x, x}).low;
        const auto [least, most] = range(slope_, theta_);
        const mpq_class first = x - value / least, second = x - value / most;
        theta_.low = std::max<mpq_class>(theta_.low, scaled_down(std::min(first, second), precision_) * unit);
        theta_.high = std::min<mpq_class>(theta_.high, scaled_up(std::max(first, second), precision_) * unit);
    }
    powers_.clear();
    for (Bounds<mpq_class> power{1, 1}; powers_.size() < degree();) {
        powers_.push_back({scaled_down(std::min(power.low, power.high), precision_),
                           scaled_up(std::max(power.low, power.high), precision_)});
        spend_on_products(4, length_of(power.low), length_of(power.high));
        power = {power.low * theta_.low, power.high * theta_.high};
    }
}

// Holds f(θ), times the denominator of f and 2^precision.
RootField::Bounds<mpz_class> RootField::scaled_value(const Polynomial& f) const {
    spend_on_products(2 * f.size(), f.bits(), mpz_sizeinbase(powers_.back().high.get_mpz_t(), 2) + precision_);
    Bounds<mpz_class> sum;
    for (std::size_t k = 0; k < f.size(); ++k) {
        const mpz_class& numerator = f.numerators()[k];
        const auto& [low, high] = powers_.at(k);
        mpz_addmul(sum.low.get_mpz_t(), numerator.get_mpz_t(), (numerator > 0 ? low : high).get_mpz_t());
        mpz_addmul(sum.high.get_mpz_t(), numerator.get_mpz_t(), (numerator > 0 ? high : low).get_mpz_t());
    }
    return sum;
}

Polynomial RootField::product(const Polynomial& f, const Polynomial& g) const {
    return divide(f * g, modulus_).remainder;
}

// Euclid's algorithm, in which each remainder is its factor times f, modulo P.
const Polynomial& RootField::inverse(const Polynomial& f) {
    if (const auto known = inverses_.find(f); known != inverses_.end()) return known->second;
    struct Row {
        Polynomial remainder, factor;
    };
    Row last{modulus_, {}}, next{f, Polynomial(1)};
    while (next.remainder.size() > 0) {
        const Polynomial scale(1 / next.remainder[next.remainder.size() - 1]); // which keeps the numbers short
        next = {next.remainder * scale, next.factor * scale};
        auto [quotient, remainder] = divide(last.remainder, next.remainder);
        last = {std::move(remainder), last.factor + -(quotient * next.factor)};
        std::swap(last, next);
    }
    ENSURE(last.remainder.size() == 1, "the polynomial of `root` is reducible: it shares a factor with a number");
    account_.hold(degree() * ((f.bits() + last.factor.bits()) / 8 + 2 * entry_overhead));
    return inverses_[f] = std::move(last.factor);
}

int RootField::sign(const Polynomial& f) {
    for (;; narrow()) {
        const auto [low, high] = scaled_value(f);
        if (low > 0 || high < 0) return sgn(low);
        inverse(f); // so f(θ) is not 0, and more precision will show its sign
    }
}

mpz_class RootField::floor(const Polynomial& f) {
    for (;; narrow()) {
        const auto [low, high] = scaled_value(f);
        const mpz_class one = f.denominator() << precision_;
        if (high - low >= one) continue;
        const mpz_class whole = floor_of(high, one); // whole − 1 < f(θ) < whole + 1
        return sign(f + Polynomial(-whole)) > 0 ? whole : whole - 1;
    }
}

} // namespace arcproof::checker
