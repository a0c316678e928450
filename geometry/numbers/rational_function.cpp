// The arithmetic and the text of RationalFunction.
#include <algorithm>

#include "base/precondition.hpp"
#include "geometry/numbers/parameter.hpp"

namespace arcproof {
namespace {

constexpr std::size_t highest_degree_in_parameter = 64;

// The polynomials have no common factor.
Real coprime_quotient(FieldPolynomial top, FieldPolynomial bottom, std::shared_ptr<const Parameter> parameter) {
    if (top.empty()) return {};
    if (std::max(top.size(), bottom.size()) > highest_degree_in_parameter + 1)
        throw LimitReached("a function of the parameter has a degree above 64");
    if (bottom.back() != 1) top = multiple_of(std::move(top), 1 / bottom.back());
    if (top.size() == 1 && bottom.size() == 1) return top[0];
    return Real::of_parameter(
        {std::move(top), bottom.back() == 1 ? std::move(bottom) : monic(std::move(bottom)), std::move(parameter)});
}

// Divides both by their greatest common divisor.
void cancel_common_factor(FieldPolynomial& p, FieldPolynomial& q) {
    if (p.size() <= 1 || q.size() <= 1) return;
    const FieldPolynomial common = greatest_common_divisor(p, q);
    if (common.size() == 1) return;
    p = divide(p, common);
    q = divide(q, common);
}

std::optional<FieldPolynomial> monic_square_root(const FieldPolynomial& p) {
    if (p.size() % 2 == 0) return std::nullopt;
    FieldPolynomial root(p.size() / 2 + 1);
    root.back() = 1;
    for (std::size_t k = root.size() - 1; k-- > 0;) {
        const std::size_t power = root.size() - 1 + k;
        root[k] = (p[power] - product_of(root, root)[power]) / 2;
    }
    return product_of(root, root) == p ? std::optional(root) : std::nullopt;
}

// With a positive term first, if either end has one.
std::vector<Summand> summands_in(const FieldPolynomial& p, const std::string& name) {
    std::vector<Summand> out = polynomial_summands(p, name);
    if (out.front().coefficient.sign() < 0 && out.back().coefficient.sign() > 0) std::ranges::reverse(out);
    return out;
}

} // namespace

Real RationalFunction::add(const Real& a, const Real& b) {
    if (!a.is_parametric()) return add(b, a);
    const auto& [top, bottom, parameter] = a.function();
    if (!b.is_parametric()) return coprime_quotient(sum_of(top, multiple_of(bottom, b)), bottom, parameter);
    const RationalFunction& other = b.function();
    ARCPROOF_EXPECTS(parameter == other.parameter);
    const bool alike = bottom == other.bottom;
    FieldPolynomial above =
        alike ? sum_of(top, other.top) : sum_of(product_of(top, other.bottom), product_of(other.top, bottom));
    FieldPolynomial below = alike ? bottom : product_of(bottom, other.bottom);
    cancel_common_factor(above, below);
    return coprime_quotient(std::move(above), std::move(below), parameter);
}

Real RationalFunction::multiply(const Real& a, const Real& b) {
    if (!a.is_parametric()) return multiply(b, a);
    RationalFunction f = a.function();
    if (!b.is_parametric()) return coprime_quotient(multiple_of(std::move(f.top), b), std::move(f.bottom), f.parameter);
    RationalFunction g = b.function();
    ARCPROOF_EXPECTS(f.parameter == g.parameter);
    cancel_common_factor(f.top, g.bottom);
    cancel_common_factor(g.top, f.bottom);
    return coprime_quotient(product_of(f.top, g.top), product_of(f.bottom, g.bottom), f.parameter);
}

Real RationalFunction::inverse() const {
    sign(); // so that it is nowhere 0
    return coprime_quotient(bottom, top, parameter);
}

int RationalFunction::sign() const {
    const auto sign_of = [&](const FieldPolynomial& p) { return p.size() == 1 ? p[0].sign() : parameter->sign_of(p); };
    return sign_of(top) * sign_of(bottom);
}

std::optional<Real> RationalFunction::sqrt(const std::function<std::optional<Real>(const Real&)>& of_constant) const {
    const std::optional<Real> factor = of_constant(top.back());
    const std::optional<FieldPolynomial> above = monic_square_root(monic(top));
    const std::optional<FieldPolynomial> below = monic_square_root(bottom);
    if (!factor || !above || !below) return std::nullopt;
    return coprime_quotient(multiple_of(*above, *factor), *below, parameter).abs();
}

// A quotient is written with integers, and with a denominator that is positive.
std::vector<Summand> RationalFunction::summands() const {
    if (bottom.size() == 1) return summands_in(top, parameter->name());
    Real content;
    for (const FieldPolynomial* p : {&top, &bottom}) {
        for (const Summand& summand : polynomial_summands(*p, "")) content = gcd(content, summand.coefficient);
    }
    const Real scale = parameter->sign_of(bottom) / content;
    std::vector<Summand> above = summands_in(multiple_of(top, scale), parameter->name());
    const std::vector<Summand> below = summands_in(multiple_of(bottom, scale), parameter->name());
    const int sign = above.size() == 1 ? above[0].coefficient.sign() : 1;
    above[0].coefficient *= sign;
    const auto bracketed = [](const std::vector<Summand>& sum, bool needed) {
        return needed ? "(" + sum_text(sum) + ")" : sum_text(sum);
    };
    const bool is_product = sum_text(below).find('*') != std::string::npos;
    return {{sign, bracketed(above, above.size() > 1) + "/" + bracketed(below, below.size() > 1 || is_product)}};
}

std::size_t RationalFunction::bits() const {
    std::size_t most = 0;
    for (const FieldPolynomial* p : {&top, &bottom}) {
        for (const Real& coefficient : *p) most = std::max(most, coefficient.bits());
    }
    return most;
}

std::size_t RationalFunction::hash() const {
    std::size_t seed = top.size();
    for (const FieldPolynomial* p : {&top, &bottom}) {
        for (const Real& coefficient : *p) seed = hash_combine(seed + 1, coefficient.hash());
    }
    return seed;
}

} // namespace arcproof
