#include "prover/language/formula.hpp"

#include "prover/language/limits.hpp"

namespace arcproof::language {
namespace {

using Shape = Formula::Shape;

[[noreturn]] void no_circle() {
    throw ValueError("this mix of absolute values describes neither a circle nor a line; write `|z - a| <= r` or "
                     "`|z - a| <= k*|z - b|`");
}

// Makes sure that no values of the variables make it 0 for all z.
void require_nonzero(const Polynomial& p, const std::string& otherwise) {
    if (p.has_variables() && (p.degree() > 1 || !p.has_z())) throw Inexpressible(otherwise);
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

Formula pairwise(const Formula& a, const Formula& b, Quotient (*operation)(const Quotient&, const Quotient&),
                 Shape shape) {
    check_cases(static_cast<std::int64_t>(a.cases.size() * b.cases.size()));
    std::vector<Case> cases;
    for (const Case& left : a.cases) {
        for (const Case& right : b.cases) cases.push_back(both(left, right, operation(left.value, right.value)));
    }
    return {std::move(cases), shape};
}

template <class Operation>
Formula casewise(const Formula& f, Shape shape, Operation operation) {
    std::vector<Case> cases;
    cases.reserve(f.cases.size());
    for (const Case& c : f.cases) cases.push_back(both(c, {}, operation(c.value)));
    return {std::move(cases), shape};
}

Shape flipped(Shape shape) {
    return shape == Shape::Maximum ? Shape::Minimum : shape == Shape::Minimum ? Shape::Maximum : shape;
}

Shape shape_of_multiple(const Formula& f, const Formula& factor) {
    const auto k = f.shape == Shape::Single ? std::nullopt : factor.constant();
    if (!k || !k->is_real()) return Shape::Other;
    return k->sign() < 0 ? flipped(f.shape) : f.shape;
}

Formula absolute(const RootSum& s) {
    const auto p = s.polynomial();
    if (p && p->is_constant()) return Polynomial((*p)[monomial::one].abs());
    if (s.is_real()) return {{{{s}, {s}}, {{-s}, {-s}}}, Shape::Maximum};
    if (!p) no_circle();
    require_nonzero(*p, "it takes the absolute value of a complex expression in the variables");
    return {{{{RootSum(Surd(1), *p * p->conj())}}}, Shape::Single};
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

Formula::Formula(std::vector<Case> all_cases, Shape known_shape) : cases(std::move(all_cases)), shape(known_shape) {
    if (std::all_of(cases.begin() + 1, cases.end(), [&](const Case& c) { return c.value == cases[0].value; })) {
        cases.resize(1);
        cases[0].nonnegative.clear();
        cases[0].conditions.clear();
        shape = Shape::Single;
    }
}

std::optional<Polynomial> Formula::polynomial() const {
    return cases.size() == 1 && !cases[0].value.below ? cases[0].value.above.polynomial() : std::nullopt;
}

std::optional<Surd> Formula::constant() const {
    const auto p = polynomial();
    if (!p || !p->is_constant()) return std::nullopt;
    return (*p)[monomial::one];
}

Formula Formula::conj() const {
    return casewise(*this, Shape::Other, [](const Quotient& q) {
        return Quotient{q.above.conj(), q.below ? std::optional(q.below->conj()) : std::nullopt};
    });
}

Formula Formula::re() const {
    return casewise(*this, Shape::Other, [](const Quotient& value) {
        const Quotient q = value.with_real_denominator();
        return Quotient{(q.above + q.above.conj()) * RootSum(Surd(Real(1, 2))), q.below};
    });
}

Formula Formula::im() const { return (*this * Polynomial(-Surd::i())).re(); }

Formula Formula::abs() const {
    std::vector<Case> out;
    for (const Case& c : cases) {
        Formula size = absolute(c.value.above);
        if (c.value.below) size = size * absolute(*c.value.below).inverse();
        if (cases.size() == 1) return size;
        for (const Case& part : size.cases) out.push_back(both(c, part, part.value));
    }
    check_cases(static_cast<std::int64_t>(out.size()));
    return {std::move(out), Shape::Other};
}

Formula Formula::inverse() const { return casewise(*this, Shape::Other, reciprocal); }

Formula Formula::power(const Real& exponent) const {
    if (exponent.sign() < 0) return inverse().power(-exponent);
    if (exponent > 4) throw ValueError("the degree is too high: z and the variables take exponents up to 4");
    return casewise(*this, Shape::Other, [&](const Quotient& q) {
        Quotient out{RootSum(Surd(1))};
        for (int k = 0; k < exponent; ++k) out = product(out, q);
        return out;
    });
}

Formula Formula::operator-() const {
    return casewise(*this, flipped(shape), [](const Quotient& q) { return Quotient{-q.above, q.below}; });
}

Formula operator+(const Formula& a, const Formula& b) {
    const Shape shape = a.shape == Shape::Single                         ? b.shape
                        : b.shape == Shape::Single || a.shape == b.shape ? a.shape
                                                                         : Shape::Other;
    return pairwise(a, b, sum, shape);
}

Formula operator*(const Formula& a, const Formula& b) {
    return pairwise(a, b, product, a.shape == Shape::Single ? shape_of_multiple(b, a) : shape_of_multiple(a, b));
}

} // namespace arcproof::language
