#include "prover/language/evaluate/algebra/polynomial.hpp"

#include "prover/language/limits.hpp"

namespace arcproof::language {

bool Polynomial::is_real() const {
    return std::ranges::all_of(terms_, [](const auto& term) { return term.second.is_real(); });
}

bool Polynomial::is_parametric() const {
    return std::ranges::any_of(terms_, [](const auto& term) { return term.second.is_parametric(); });
}

bool Polynomial::has_z() const {
    return std::ranges::any_of(terms_, [](const auto& term) { return term.first % monomial::m != 0; });
}

bool Polynomial::has_variables() const { return !terms_.empty() && terms_.back().first >= monomial::m; }

int Polynomial::degree() const {
    unsigned most = 0;
    // The sum of the hexadecimal digits, which is below 15.
    for (const auto& term : terms_) most = std::max(most, term.first % 15);
    return static_cast<int>(most);
}

Polynomial Polynomial::without_variables() const {
    Polynomial out = *this;
    std::erase_if(out.terms_, [](const auto& term) { return term.first >= monomial::m; });
    return out;
}

Polynomial Polynomial::conj() const {
    Polynomial out = *this;
    for (auto& term : out.terms_) term.second = term.second.conj();
    return out;
}

Polynomial Polynomial::operator-() const {
    Polynomial out;
    out.terms_.reserve(terms_.size());
    for (const auto& [monomial, coefficient] : terms_) out.terms_.emplace_back(monomial, -coefficient);
    return out;
}

Polynomial operator+(const Polynomial& a, const Polynomial& b) {
    spend(a.terms_.size() + b.terms_.size());
    Polynomial out = a;
    for (const auto& [monomial, coefficient] : b.terms_) add_term(out.terms_, monomial, coefficient);
    return out;
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
    if (a.degree() + b.degree() > 4) {
        throw ValueError("the degree is too high: a comparison must describe a circle or a line, and offsets and "
                         "conditions must be linear in the variables");
    }
    Polynomial out;
    for (const auto& [left, s] : a.terms_) {
        for (const auto& [right, t] : b.terms_) add_term(out.terms_, left + right, s * t);
    }
    return out;
}

} // namespace arcproof::language
