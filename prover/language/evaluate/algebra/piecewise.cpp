#include "prover/language/evaluate/algebra/piecewise.hpp"

#include "prover/language/limits.hpp"

namespace arcproof::language {
namespace {

[[noreturn]] void no_circle() {
    throw ValueError("this mix of absolute values describes neither a circle nor a line; write `|z - a| <= r` or "
                     "`|z - a| <= k*|z - b|`");
}

// Makes sure that no values of the variables make it 0 for all z.
void require_nonzero(const Polynomial& p, const std::string& otherwise) {
    if (p.has_variables() && (p.degree() > 1 || !p.has_z())) throw Inexpressible(otherwise);
}

// Makes sure that no value of the parameter does. Only the line has a parameter, so the powers of z are those of x.
void require_nonzero_for_all_values(const Polynomial& p) {
    if (!p.is_parametric()) return;
    std::vector<Real> coefficients;
    // The variables might cancel the constant term.
    for (int power = p.has_variables() ? 1 : 0; power <= p.degree(); ++power)
        coefficients.push_back(p[static_cast<Monomial>(power) * monomial::x].as_real());
    require_no_common_zero(coefficients, "this has a pole: its divisor is 0 for all z");
}

std::optional<RootSum> times(const std::optional<RootSum>& a, const std::optional<RootSum>& b) {
    return a && b ? *a * *b : a ? a : b;
}

Quotient sum(const Quotient& a, const Quotient& b) {
    if (a.below == b.below) return {a.above + b.above, a.below};
    return {*times(a.above, b.below) + *times(b.above, a.below), times(a.below, b.below)};
}

Quotient product(const Quotient& a, const Quotient& b) { return {a.above * b.above, times(a.below, b.below)}; }

Quotient reciprocal(const Quotient& q) {
    if (q.above.terms.size() > 1) no_circle();
    const RootSum above = q.below ? *q.below : RootSum(Surd(1));
    if (const auto p = q.above.polynomial(); p && p->is_constant()) {
        return {above * RootSum((*p)[monomial::one].inverse())};
    }
    require_nonzero(q.above.terms[0].second, "it divides by an expression in the variables");
    require_nonzero_for_all_values(q.above.terms[0].second);
    return {above, q.above};
}

// The case with the guards of both.
Case both(const Case& a, const Case& b, Quotient value) {
    Case out{std::move(value), a.nonnegative, a.conditions};
    out.nonnegative.insert(out.nonnegative.end(), b.nonnegative.begin(), b.nonnegative.end());
    out.conditions.insert(out.conditions.end(), b.conditions.begin(), b.conditions.end());
    spend(4 + 8 * out.nonnegative.size() + out.conditions.size());
    return out;
}

Piecewise pairwise(const Piecewise& a, const Piecewise& b, Quotient (*operation)(const Quotient&, const Quotient&),
                   Piecewise::Kind kind) {
    check_cases(static_cast<std::int64_t>(a.cases.size() * b.cases.size()));
    std::vector<Case> cases;
    for (const Case& left : a.cases) {
        for (const Case& right : b.cases) cases.push_back(both(left, right, operation(left.value, right.value)));
    }
    return {std::move(cases), kind};
}

template <class Operation>
Piecewise casewise(const Piecewise& f, Piecewise::Kind kind, Operation operation) {
    std::vector<Case> cases;
    cases.reserve(f.cases.size());
    for (const Case& c : f.cases) cases.push_back(both(c, {}, operation(c.value)));
    return {std::move(cases), kind};
}

Piecewise::Kind flipped(Piecewise::Kind kind) {
    return kind == Piecewise::Kind::Maximum   ? Piecewise::Kind::Minimum
           : kind == Piecewise::Kind::Minimum ? Piecewise::Kind::Maximum
                                              : kind;
}

Piecewise::Kind kind_of_multiple(const Piecewise& f, const Piecewise& factor) {
    const auto k = f.kind == Piecewise::Kind::Single ? std::nullopt : factor.constant();
    if (!k || !k->is_real() || !k->has_sign()) return Piecewise::Kind::Other;
    return k->sign() < 0 ? flipped(f.kind) : f.kind;
}

Piecewise absolute(const RootSum& s) {
    const auto p = s.polynomial();
    if (const auto number = s.constant(); number && number->has_sign()) return Polynomial(number->abs());
    if (s.is_real()) return {{{{s}, {s}}, {{-s}, {-s}}}, Piecewise::Kind::Maximum};
    if (!p) no_circle();
    require_nonzero(*p, "it takes the absolute value of a complex expression in the variables");
    return {{{{RootSum(Surd(1), *p * p->conj())}}}, Piecewise::Kind::Single};
}

} // namespace

void check_cases(const Real& count) {
    if (count > static_cast<std::int64_t>(limit::cases)) {
        throw ValueError("`|...|` and `mod` split this into too many cases: the limit is " + with_commas(limit::cases));
    }
}

std::optional<Polynomial> RootSum::polynomial() const {
    if (terms.empty()) return Polynomial();
    if (terms.size() == 1 && terms[0].first.is_constant()) return terms[0].second;
    return std::nullopt;
}

std::optional<Surd> RootSum::constant() const {
    const auto p = polynomial();
    return p && p->is_constant() ? std::optional((*p)[monomial::one]) : std::nullopt;
}

bool RootSum::is_real() const {
    return std::ranges::all_of(terms, [](const auto& term) { return term.second.is_real(); });
}

RootSum RootSum::conj() const {
    RootSum out = *this;
    for (auto& term : out.terms) term.second = term.second.conj();
    return out;
}

RootSum RootSum::operator-() const {
    RootSum out = *this;
    for (auto& term : out.terms) term.second = -term.second;
    return out;
}

RootSum operator+(const RootSum& a, const RootSum& b) {
    RootSum out = a;
    for (const auto& [radicand, factor] : b.terms) add_term(out.terms, radicand, factor);
    if (out.terms.size() > 4) no_circle();
    return out;
}

RootSum operator*(const RootSum& a, const RootSum& b) {
    RootSum out;
    for (const auto& [r, f] : a.terms) {
        for (const auto& [s, g] : b.terms) out = out + (r == s ? RootSum(f * g * r) : RootSum(f * g, r * s));
    }
    return out;
}

Quotient Quotient::with_real_denominator() const {
    if (!below || below->is_real()) return *this;
    return {above * below->conj(), *below * below->conj()};
}

Piecewise::Piecewise(std::vector<Case> all_cases, Piecewise::Kind known_kind)
    : cases(std::move(all_cases)), kind(known_kind) {
    if (std::all_of(cases.begin() + 1, cases.end(), [&](const Case& c) { return c.value == cases[0].value; })) {
        cases.resize(1);
        cases[0].nonnegative.clear();
        cases[0].conditions.clear();
        kind = Piecewise::Kind::Single;
    }
}

std::optional<Polynomial> Piecewise::polynomial() const {
    return cases.size() == 1 && !cases[0].value.below ? cases[0].value.above.polynomial() : std::nullopt;
}

std::optional<Surd> Piecewise::constant() const {
    return cases.size() == 1 && !cases[0].value.below ? cases[0].value.above.constant() : std::nullopt;
}

bool Piecewise::is_parametric_number() const {
    bool has_parameter = false;
    const auto is_number = [&](const RootSum& sum) {
        const std::optional<Surd> number = sum.constant();
        has_parameter = has_parameter || (number && number->is_parametric());
        return number.has_value();
    };
    const auto has_only_numbers = [&](const Case& c) {
        return !c.value.below && c.conditions.empty() && is_number(c.value.above) &&
               std::ranges::all_of(c.nonnegative, is_number);
    };
    return std::ranges::all_of(cases, has_only_numbers) && has_parameter;
}

void Piecewise::require_one_case() const {
    for (const RootSum& guard : cases[0].nonnegative) {
        if (const auto number = guard.constant(); number && number->is_parametric()) number->sign();
    }
}

Piecewise Piecewise::conj() const {
    return casewise(*this, Piecewise::Kind::Other, [](const Quotient& q) {
        return Quotient{q.above.conj(), q.below ? std::optional(q.below->conj()) : std::nullopt};
    });
}

Piecewise Piecewise::re() const {
    return casewise(*this, Piecewise::Kind::Other, [](const Quotient& value) {
        const Quotient q = value.with_real_denominator();
        return Quotient{(q.above + q.above.conj()) * RootSum(Surd(Real(1, 2))), q.below};
    });
}

// The real part cancels first, since a function of the parameter cannot be multiplied by i.
Piecewise Piecewise::im() const {
    return casewise(*this, Piecewise::Kind::Other, [](const Quotient& value) {
        const Quotient q = value.with_real_denominator();
        return Quotient{(q.above + -q.above.conj()) * RootSum(Surd::i() * Real(-1, 2)), q.below};
    });
}

Piecewise Piecewise::abs() const {
    std::vector<Case> out;
    for (const Case& c : cases) {
        Piecewise size = absolute(c.value.above);
        if (c.value.below) size = size * absolute(*c.value.below).inverse();
        if (cases.size() == 1) return size;
        for (const Case& part : size.cases) out.push_back(both(c, part, part.value));
    }
    check_cases(static_cast<std::int64_t>(out.size()));
    return {std::move(out), Piecewise::Kind::Other};
}

Piecewise Piecewise::inverse() const { return casewise(*this, Piecewise::Kind::Other, reciprocal); }

Piecewise Piecewise::power(const Real& exponent) const {
    if (exponent.sign() < 0) return inverse().power(-exponent);
    if (exponent > 4) throw ValueError("the degree is too high: z and the variables take exponents up to 4");
    return casewise(*this, Piecewise::Kind::Other, [&](const Quotient& q) {
        Quotient out{RootSum(Surd(1))};
        for (int k = 0; k < exponent; ++k) out = product(out, q);
        return out;
    });
}

Piecewise Piecewise::operator-() const {
    return casewise(*this, flipped(kind), [](const Quotient& q) { return Quotient{-q.above, q.below}; });
}

Piecewise operator+(const Piecewise& a, const Piecewise& b) {
    const Piecewise::Kind kind = a.kind == Piecewise::Kind::Single                       ? b.kind
                                 : b.kind == Piecewise::Kind::Single || a.kind == b.kind ? a.kind
                                                                                         : Piecewise::Kind::Other;
    return pairwise(a, b, sum, kind);
}

Piecewise operator*(const Piecewise& a, const Piecewise& b) {
    return pairwise(a, b, product, a.kind == Piecewise::Kind::Single ? kind_of_multiple(b, a) : kind_of_multiple(a, b));
}

} // namespace arcproof::language
