#include "roots.hpp"

namespace arcproof::checker {

Coefficients trimmed(Coefficients p) {
    while (!p.empty() && p.back().is_zero()) p.pop_back();
    return p;
}

Coefficients operator+(Coefficients p, const Coefficients& q) {
    p.resize(std::max(p.size(), q.size()));
    for (std::size_t k = 0; k < q.size(); ++k) p[k] = p[k] + q[k];
    return trimmed(std::move(p));
}

Coefficients operator*(const Coefficients& p, const Coefficients& q) {
    limit(p.size() + q.size() <= 4 * limits::field_degree, "the degree in the parameter");
    spend(20 * p.size() * q.size());
    Coefficients product(p.size() + q.size());
    for (std::size_t j = 0; j < p.size(); ++j)
        for (std::size_t k = 0; k < q.size(); ++k) product[j + k] = product[j + k] + p[j] * q[k];
    return trimmed(std::move(product));
}

Number value_at(const Coefficients& p, const Number& x) {
    spend(20 * p.size());
    Number sum;
    for (std::size_t k = p.size(); k-- > 0;) sum = sum * x + p[k];
    return sum;
}

Coefficients divide(Coefficients& p, const Coefficients& divisor) {
    spend(20 * p.size() * divisor.size());
    Coefficients quotient(p.size() < divisor.size() ? 0 : p.size() - divisor.size() + 1);
    for (std::size_t k = quotient.size(); k-- > 0; p.pop_back()) {
        quotient[k] = p.back() / divisor.back();
        for (std::size_t j = 0; j + 1 < divisor.size(); ++j) p[k + j] = p[k + j] - quotient[k] * divisor[j];
    }
    p = trimmed(std::move(p));
    return quotient;
}

Coefficients common_factor(Coefficients p, Coefficients q) {
    while (q.size() > 1) {
        divide(p, q);
        std::swap(p, q);
    }
    return q.empty() ? p : Coefficients{1};
}

std::string text_in(const Coefficients& p, const std::string& variable) {
    std::string sum;
    for (std::size_t k = 0; k < p.size(); ++k) {
        if (p[k].is_zero()) continue;
        const std::string factor = p[k].is_rational() ? text(p[k]) : join("(", p[k], ")");
        const std::string power = k == 1 ? variable : join(variable, "^", k);
        const std::string term = k == 0       ? factor
                                 : p[k] == 1  ? power
                                 : p[k] == -1 ? "-" + power
                                              : join(factor, "*", power);
        sum += sum.empty() ? term : term.starts_with('-') ? " - " + term.substr(1) : " + " + term;
    }
    return sum;
}

// p, p′ and the negated remainders of Euclid's algorithm. Dividing all by the last makes every root a simple one.
RootCounter::RootCounter(const Coefficients& p) : chain_{p} {
    Coefficients next;
    for (std::size_t k = 1; k < p.size(); ++k) next.push_back(p[k] * static_cast<long>(k));
    while (!next.empty()) {
        chain_.push_back(next * Coefficients{(next.back() > 0 ? 1 : -1) / next.back()});
        next = chain_[chain_.size() - 2] * Coefficients{-1};
        divide(next, chain_.back());
    }
    const Coefficients last = chain_.back();
    for (Coefficients& member : chain_) member = divide(member, last);
}

int RootCounter::sign_changes(const Number& x) const {
    int changes = 0;
    std::optional<bool> was_positive;
    for (const Coefficients& member : chain_) {
        const Number value = value_at(member, x);
        if (value.is_zero()) continue;
        if (was_positive && *was_positive != (value > 0)) ++changes;
        was_positive = value > 0;
    }
    return changes;
}

Root::Root(Coefficients polynomial, Rational low, Rational high)
    : polynomial_(std::move(polynomial)), counter_(polynomial_.empty() ? Coefficients{1} : polynomial_),
      low_(std::move(low)), high_(std::move(high)) {
    ENSURE(!value_at(polynomial_, low_).is_zero(), "the polynomial of an END must not be 0 at its lower bound");
    ENSURE(counter_.count(low_, high_) == 1, "the polynomial of an END must have exactly one root between its bounds");
}

void Root::bisect() {
    const Rational middle = (low_ + high_) / 2;
    (counter_.count(low_, middle) == 1 ? high_ : low_) = middle;
}

bool Root::is_root_of(const Coefficients& p) const {
    return RootCounter(common_factor(polynomial_, p)).count(low_, high_) == 1;
}

std::strong_ordering Root::compare(const Number& x) const {
    if (x > Number(high_)) return std::strong_ordering::less;
    if (x <= Number(low_) || counter_.count(low_, x) == 0) return std::strong_ordering::greater;
    return value_at(polynomial_, x).is_zero() ? std::strong_ordering::equal : std::strong_ordering::less;
}

std::string Root::definition() const {
    if (polynomial_.size() == 2) return text(-polynomial_[0] / polynomial_[1]);
    return join("root(", text_in(polynomial_, "z"), ", ", Number(low_), ", ", Number(high_), ")");
}

} // namespace arcproof::checker
