#include "polynomial.hpp"

#include "pool.hpp"

#include <algorithm>

namespace arcproof::checker {

void spend_on_products(std::size_t count, std::size_t first_bits, std::size_t second_bits) {
    const std::size_t first = first_bits / 64 + 1, second = second_bits / 64 + 1;
    spend(count * (4 + first + second + first * second / 8));
}

Polynomial::Polynomial(std::vector<mpz_class> numerators, mpz_class denominator)
    : numerators_(std::move(numerators)), denominator_(std::move(denominator)) {
    while (!numerators_.empty() && numerators_.back() == 0) numerators_.pop_back();
    spend_on_products(2 * size() + 16, bits(), mpz_sizeinbase(denominator_.get_mpz_t(), 2));
    mpz_class common = abs(denominator_);
    for (const mpz_class& numerator : numerators_)
        if (common != 1) common = gcd(common, numerator);
    if (denominator_ < 0) common = -common;
    if (common != 1) {
        for (mpz_class& numerator : numerators_) numerator /= common;
        denominator_ /= common;
    }
    limit(bits() <= limits::number_bits, "the size of a number");
}

Polynomial Polynomial::with_coefficients(const std::vector<mpq_class>& coefficients) {
    Polynomial sum;
    for (std::size_t k = 0; k < coefficients.size(); ++k) {
        std::vector<mpz_class> term(k + 1);
        term[k] = coefficients[k].get_num();
        sum = sum + Polynomial(std::move(term), coefficients[k].get_den());
    }
    return sum;
}

mpq_class Polynomial::operator[](std::size_t power) const {
    spend_on_products(16, bits(), bits());
    return power < size() ? mpq_class(mpq_class(numerators_[power]) / denominator_) : mpq_class(0);
}

std::size_t Polynomial::bits() const {
    std::size_t words = mpz_size(denominator_.get_mpz_t());
    for (const mpz_class& numerator : numerators_) words = std::max(words, mpz_size(numerator.get_mpz_t()));
    return words * GMP_NUMB_BITS;
}

Polynomial operator+(const Polynomial& f, const Polynomial& g) {
    spend_on_products(f.size() + g.size(), f.bits(), g.bits());
    const mpz_class common = lcm(f.denominator(), g.denominator());
    std::vector<mpz_class> sum(std::max(f.size(), g.size()));
    for (const Polynomial* part : {&f, &g}) {
        const mpz_class factor = common / part->denominator();
        for (std::size_t k = 0; k < part->size(); ++k) sum[k] += part->numerators()[k] * factor;
    }
    return {std::move(sum), common};
}

Polynomial operator-(const Polynomial& f) { return {f.numerators(), -f.denominator()}; }

Polynomial operator*(const Polynomial& f, const Polynomial& g) {
    spend_on_products(f.size() * g.size(), f.bits(), g.bits());
    std::vector<mpz_class> product(f.size() + g.size());
    for (std::size_t j = 0; j < f.size(); ++j)
        for (std::size_t k = 0; k < g.size(); ++k)
            mpz_addmul(product[j + k].get_mpz_t(), f.numerators()[j].get_mpz_t(), g.numerators()[k].get_mpz_t());
    return {std::move(product), f.denominator() * g.denominator()};
}

Polynomial derivative(const Polynomial& f) {
    std::vector<mpz_class> slopes;
    for (std::size_t k = 1; k < f.size(); ++k) slopes.emplace_back(f.numerators()[k] * k);
    return {std::move(slopes), f.denominator()};
}

// Long division. With G for the numerators of g, each step keeps f = (quotient·G + rest)/below.
Division divide(const Polynomial& f, const Polynomial& g) {
    if (f.size() < g.size()) return {{}, f};
    const mpz_class& lead = g.numerators().back();
    std::vector<mpz_class> rest = f.numerators(), quotient(f.size() - g.size() + 1);
    mpz_class below = f.denominator();
    for (std::size_t k = quotient.size(); k-- > 0;) {
        const mpz_class top = rest.back();
        spend_on_products(2 * f.size(), f.bits() + mpz_sizeinbase(below.get_mpz_t(), 2), g.bits());
        for (auto* scaled : {&rest, &quotient})
            for (mpz_class& numerator : *scaled) numerator *= lead;
        below *= lead;
        quotient[k] = top;
        for (std::size_t j = 0; j < g.size(); ++j)
            mpz_submul(rest[k + j].get_mpz_t(), top.get_mpz_t(), g.numerators()[j].get_mpz_t());
        rest.pop_back();
    }
    for (mpz_class& numerator : quotient) numerator *= g.denominator();
    return {{std::move(quotient), below}, {std::move(rest), below}};
}

std::string text_in(const Polynomial& f, std::string_view variable) {
    std::string sum;
    for (std::size_t k = 0; k < f.size(); ++k) {
        const mpq_class size = abs(f[k]);
        if (size == 0) continue;
        const std::string power = k == 1 ? text(variable) : join(variable, "^", k);
        sum += f[k] < 0 ? (sum.empty() ? "-" : " - ") : (sum.empty() ? "" : " + ");
        sum += k == 0 ? size.get_str() : size == 1 ? power : join(size.get_str(), "*", power);
    }
    return sum.empty() ? "0" : sum;
}

std::size_t hash(const Polynomial& f) {
    spend_on_products(f.size(), f.bits(), 0);
    const std::size_t modulus = budget.hash_seed | 0x40000001U;
    std::size_t state = mpz_fdiv_ui(f.denominator().get_mpz_t(), modulus);
    for (const mpz_class& numerator : f.numerators())
        state = hash_all(state, mpz_fdiv_ui(numerator.get_mpz_t(), modulus));
    return state;
}

} // namespace arcproof::checker
