#include "rational.hpp"

#include "pool.hpp"

#include <memory>
#include <numeric>

namespace arcproof::checker {
namespace {

// Divides x and y, which is positive, by their greatest common divisor, and returns that.
long cancel(long& x, long& y) {
    const long common = x == 1 || x == -1 || y == 1 ? 1 : std::gcd(x % y, y);
    if (common != 1) {
        x /= common;
        y /= common;
    }
    return common;
}

bool fits_word(const mpz_class& integer) { return integer.fits_slong_p() && integer != LONG_MIN; }
std::size_t bits(const mpq_class& x) {
    return mpz_sizeinbase(x.get_num_mpz_t(), 2) + mpz_sizeinbase(x.get_den_mpz_t(), 2);
}

} // namespace

struct Rational::Big {
    mpq_class value;
    std::size_t owners = 1;
    Account account;
};

Rational::Rational(const mpq_class& reduced) : top_{0} {
    if (fits_word(reduced.get_num()) && fits_word(reduced.get_den())) {
        top_.word = reduced.get_num().get_si();
        bottom_ = reduced.get_den().get_si();
        return;
    }
    limit(bits(reduced) <= limits::number_bits, "the size of a number");
    auto big = std::make_unique<Big>();
    big->value = reduced;
    big->account.hold(sizeof(Big) + entry_overhead + bits(reduced) / CHAR_BIT);
    top_.big = big.release();
    bottom_ = 0;
}

void Rational::share() const { ++top_.big->owners; }
void Rational::release() const {
    if (--top_.big->owners == 0) delete top_.big;
}

// All work with GMP starts here, so this is where it is paid for.
mpq_class Rational::exact() const {
    const std::size_t words = is_big() ? bits(top_.big->value) / 64 : 0;
    spend(20 + 8 * words + words * words / 16);
    return is_big() ? top_.big->value : mpq_class(top_.word, bottom_);
}

Rational Rational::sum(const Rational& x, const Rational& y) {
    if (y.is_zero()) return x;
    if (x.is_zero()) return y;
    if (!x.is_big() && !y.is_big()) {
        long x_rest = x.bottom_, y_rest = y.bottom_, left = 0, right = 0, top = 0, bottom = 0;
        long common = cancel(x_rest, y_rest);
        if (multiply(x.top_.word, y_rest, left) && multiply(y.top_.word, x_rest, right) && add(left, right, top)) {
            cancel(top, common); // the sum is top / (x_rest * y_rest * common), and nothing else can cancel
            if (multiply(x_rest, y_rest, bottom) && multiply(bottom, common, bottom)) return {top, bottom};
        }
    }
    return Rational(x.exact() + y.exact());
}

Rational Rational::product(const Rational& x, const Rational& y) {
    if (x.is_zero() || y.is_zero()) return 0;
    if (y == 1) return x;
    if (!x.is_big() && !y.is_big()) {
        long x_top = x.top_.word, x_bottom = x.bottom_, y_top = y.top_.word, y_bottom = y.bottom_, top = 0, bottom = 0;
        cancel(x_top, y_bottom);
        cancel(y_top, x_bottom);
        if (multiply(x_top, y_top, top) && multiply(x_bottom, y_bottom, bottom)) return {top, bottom};
    }
    return Rational(x.exact() * y.exact());
}

Rational Rational::big_negative() const { return Rational(-exact()); }

Rational inverse(const Rational& x) {
    if (x.is_zero()) throw Rejection{"division by zero"};
    if (x.is_big()) return Rational(1 / x.exact());
    return x.top_.word > 0 ? Rational(x.bottom_, x.top_.word) : Rational(-x.bottom_, -x.top_.word);
}

Rational floor(const Rational& x) {
    if (!x.is_big()) return x.top_.word / x.bottom_ - (x.top_.word % x.bottom_ < 0 ? 1 : 0);
    const mpq_class value = x.exact();
    mpz_class quotient;
    mpz_fdiv_q(quotient.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
    return Rational(mpq_class(quotient));
}

std::strong_ordering Rational::order(const Rational& x, const Rational& y) {
    long left = 0, right = 0;
    if (!x.is_big() && !y.is_big() && multiply(x.top_.word, y.bottom_, left) && multiply(y.top_.word, x.bottom_, right))
        return left <=> right;
    return cmp(x.exact(), y.exact()) <=> 0;
}

std::size_t hash(const Rational& x) {
    if (!x.is_big()) return hash_all(static_cast<std::size_t>(x.top_.word), static_cast<std::size_t>(x.bottom_));
    const mpq_class value = x.exact();
    const std::size_t modulus = budget.hash_seed | 0x40000001U;
    return hash_all(mpz_fdiv_ui(value.get_num_mpz_t(), modulus), mpz_fdiv_ui(value.get_den_mpz_t(), modulus));
}

} // namespace arcproof::checker
