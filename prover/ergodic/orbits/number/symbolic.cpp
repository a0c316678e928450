#include "prover/ergodic/orbits/number/symbolic.hpp"

#include "prover/ergodic/orbits/tuning.hpp"

namespace arcproof::expand {
namespace {

using language::Surd;

Real exponent_of(const Symbolic::Exponents& exponents, std::size_t atom) {
    return atom < exponents.size() ? exponents[atom] : 0;
}

Symbolic::Term quotient_of_terms(const Symbolic::Term& a, const Symbolic::Term& b) {
    return {a.coefficient / b.coefficient, exponents_of_product(a.exponents, b.exponents, -1)};
}

// The least exponent of each atom, over the terms of a sum other than 0. That of a product is the sum of its factors'.
Symbolic::Exponents least_exponents(const std::vector<Symbolic::Term>& terms) {
    Symbolic::Exponents least = terms.front().exponents;
    for (const Symbolic::Term& term : terms) {
        least.resize(std::max(least.size(), term.exponents.size()));
        for (std::size_t k = 0; k < least.size(); ++k) least[k] = std::min(least[k], exponent_of(term.exponents, k));
    }
    return least;
}

bool has_exponent_below(const Symbolic::Term& term, const Symbolic::Exponents& least) {
    return std::ranges::any_of(exponents_of_product(term.exponents, least, -1), [](const Real& q) { return q < 0; });
}

} // namespace

Symbolic::Exponents exponents_of_product(Symbolic::Exponents a, const Symbolic::Exponents& b, const Real& times) {
    a.resize(std::max(a.size(), b.size()));
    for (std::size_t k = 0; k < b.size(); ++k) {
        a[k] += b[k] * times;
        language::check_size(a[k]);
    }
    while (!a.empty() && a.back().is_zero()) a.pop_back();
    return a;
}

bool Symbolic::Order::operator()(const Exponents& a, const Exponents& b) const {
    for (std::size_t k = std::max(a.size(), b.size()); k-- > 0;) {
        if (exponent_of(a, k) != exponent_of(b, k)) return exponent_of(a, k) < exponent_of(b, k);
    }
    return false;
}

Symbolic::Symbolic(const Term& term) : below_{{{}, 1}} {
    if (!term.coefficient.is_zero()) above_.emplace(exponents_of_product({}, term.exponents), term.coefficient);
}

Symbolic::Symbolic(Sum above, Sum below) : above_(std::move(above)), below_(std::move(below)) {
    if (below_.empty()) throw language::ValueError("division by zero");
    const Sum one{{{}, 1}};
    if (below_ == one) return;
    if (std::optional<Sum> quotient = exact_quotient(above_, below_)) {
        above_ = std::move(*quotient);
        below_ = one;
    }
}

Symbolic Symbolic::atom(std::size_t index, const Real& exponent) {
    Exponents exponents(index + 1);
    exponents.back() = exponent;
    return Term{1, exponents};
}

std::vector<Symbolic::Term> Symbolic::terms_of(const Sum& sum) {
    std::vector<Term> terms;
    terms.reserve(sum.size());
    for (const auto& [exponents, coefficient] : sum) terms.push_back({coefficient, exponents});
    return terms;
}

std::optional<Symbolic::Term> Symbolic::single_term() const {
    return is_sum() && above_.size() == 1 ? std::optional(leading_term(above_)) : std::nullopt;
}

std::optional<Surd> Symbolic::constant() const {
    if (is_zero()) return Surd();
    const std::optional<Term> term = single_term();
    return term && term->exponents.empty() ? std::optional(term->coefficient) : std::nullopt;
}

std::optional<Real> Symbolic::rational() const {
    const std::optional<Surd> value = constant();
    return value ? value->rational() : std::nullopt;
}

bool Symbolic::has_atom(std::size_t index) const {
    const auto has_it = [&](const auto& term) { return !exponent_of(term.first, index).is_zero(); };
    return std::ranges::any_of(above_, has_it) || std::ranges::any_of(below_, has_it);
}

void Symbolic::add_multiple(Sum& sum, const Term& factor, const Sum& other) {
    for (const auto& [exponents, coefficient] : other) {
        const std::size_t pairs = (1 + coefficient.terms().size()) * (1 + factor.coefficient.terms().size());
        ArithmeticMeter::charge(pairs + exponents.size(), coefficient.terms().empty() ? 0 : coefficient.bits());
        const auto place = sum.try_emplace(exponents_of_product(exponents, factor.exponents)).first;
        place->second = place->second + coefficient * factor.coefficient;
        if (place->second.is_zero()) sum.erase(place);
    }
    if (sum.size() > most_terms) throw language::ValueError("this sum has too many terms");
}

Symbolic::Sum Symbolic::product(const Sum& a, const Sum& b) {
    Sum out;
    for (const auto& [exponents, coefficient] : a) add_multiple(out, {coefficient, exponents}, b);
    return out;
}

// Long division. It always succeeds if the divisor is a single term.
std::optional<Symbolic::Sum> Symbolic::exact_quotient(Sum dividend, const Sum& divisor) {
    Sum quotient;
    if (dividend.empty()) return quotient;
    const Exponents least =
        exponents_of_product(least_exponents(terms_of(dividend)), least_exponents(terms_of(divisor)), -1);
    while (!dividend.empty()) {
        const Term next = quotient_of_terms(leading_term(dividend), leading_term(divisor));
        if (quotient.size() == most_terms || has_exponent_below(next, least)) return std::nullopt;
        quotient.emplace(next.exponents, next.coefficient);
        add_multiple(dividend, {-next.coefficient, next.exponents}, divisor);
    }
    return quotient;
}

// The root r grows by a term t at a time, which takes 2·r·t + t² from what is left of the square.
std::optional<Symbolic::Sum> Symbolic::exact_root(Sum square) {
    Sum root;
    if (square.empty()) return root;
    const Term top = leading_term(square);
    if (!top.coefficient.is_real()) return std::nullopt;
    const Exponents least = exponents_of_product({}, least_exponents(terms_of(square)), Real(1, 2));
    Term next{top.coefficient.sqrt(), exponents_of_product({}, top.exponents, Real(1, 2))};
    const Term twice_first{next.coefficient * 2, next.exponents};
    while (root.size() < most_terms && !has_exponent_below(next, least)) {
        add_multiple(square, {-next.coefficient, next.exponents}, root);
        root.emplace(next.exponents, next.coefficient);
        add_multiple(square, {-next.coefficient, next.exponents}, root);
        if (square.empty()) return root;
        next = quotient_of_terms(leading_term(square), twice_first);
    }
    return std::nullopt;
}

std::optional<Symbolic> Symbolic::square_root() const {
    const std::optional<Sum> root = exact_root(product(above_, below_));
    return root ? std::optional(Symbolic(*root, below_)) : std::nullopt;
}

Symbolic Symbolic::power(const Real& exponent) const {
    if (exponent.sign() < 0) return (1 / *this).power(-exponent);
    Symbolic value = 1;
    Symbolic square = *this;
    for (Real left = exponent; left > 0; left = (left / 2).floor()) {
        if (!(left / 2).is_integer()) value = value * square;
        if (left > 1) square = square * square;
    }
    return value;
}

Symbolic Symbolic::substituted(const std::function<Symbolic(Term)>& value) const {
    const auto total = [&](const Sum& sum) {
        Symbolic out;
        for (const auto& [exponents, coefficient] : sum) out = out + value({coefficient, exponents});
        return out;
    };
    return total(above_) / total(below_);
}

Symbolic operator+(const Symbolic& x, const Symbolic& y) {
    const bool is_shared = x.below_ == y.below_;
    Symbolic::Sum above = is_shared ? x.above_ : Symbolic::product(x.above_, y.below_);
    Symbolic::add_multiple(above, {1}, is_shared ? y.above_ : Symbolic::product(y.above_, x.below_));
    return {std::move(above), is_shared ? x.below_ : Symbolic::product(x.below_, y.below_)};
}

Symbolic operator*(const Symbolic& x, const Symbolic& y) {
    return {Symbolic::product(x.above_, y.above_), Symbolic::product(x.below_, y.below_)};
}

Symbolic operator/(const Symbolic& x, const Symbolic& y) {
    return {Symbolic::product(x.above_, y.below_), Symbolic::product(x.below_, y.above_)};
}

} // namespace arcproof::expand
