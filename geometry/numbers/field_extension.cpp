// Let α be a root of a squarefree g over Q(θ). For all but finitely many integers k, the numbers α′ + k·θ′ differ,
// where θ′ runs through the conjugates of θ, and α′ through the roots of the matching conjugate of g. Then γ = α + k·θ
// generates Q(θ, α), and its minimal polynomial is a factor of the polynomial N that has all those numbers as roots.
// This is Trager's method. Both N and θ as a function of γ come from traces, so no greatest common divisors are needed.
#include "geometry/numbers/field_extension.hpp"

#include <algorithm>

#include "base/precondition.hpp"
#include "geometry/numbers/algebraic.hpp"
#include "geometry/numbers/recent_answers.hpp"

namespace arcproof {
namespace {

constexpr std::size_t largest_norm_degree = 512;

RationalPolynomial just_theta() { return RationalPolynomial({0, 1}); }

Real theta_in(const FieldHandle& field) { return field->element(just_theta() % field->modulus()); }

Embedding identity_of(const FieldHandle& field) { return {field, theta_in(field)}; }

// The traces down to Q of θ^shift·x, for each of these numbers x.
std::vector<Real> traces(const NumberField& field, const std::vector<Real>& numbers, std::size_t shift) {
    const std::vector<Real> of_powers = field.modulus().power_sums(field.degree() + 1);
    std::vector<Real> out;
    out.reserve(numbers.size());
    for (const Real& x : numbers) {
        const std::vector<Real> coordinates = x.coordinates();
        ArithmeticMeter::charge(3 * coordinates.size(), x.bits());
        Real trace;
        for (std::size_t k = 0; k < coordinates.size(); ++k) trace += coordinates[k] * of_powers[k + shift];
        out.push_back(std::move(trace));
    }
    return out;
}

// The irreducible factor that has the enclosed number as a root.
RationalPolynomial factor_at(const RationalPolynomial& p, const std::function<Ball(slong)>& enclose) {
    const auto degree = static_cast<std::uint64_t>(p.degree());
    ArithmeticMeter::charge(degree * (16 + degree / 4), p.bits() + 16 * degree);
    std::vector<RationalPolynomial> factors = p.irreducible_factors();
    for (slong bits = 64; factors.size() > 1; bits *= 2) {
        const Ball x = enclose(bits);
        std::erase_if(factors, [&](const auto& factor) { return !factor.at(x, bits).contains_zero(); });
    }
    return factors.at(0);
}

// γ = α + k·θ.
class PrimitiveElement {
public:
    PrimitiveElement(const FieldHandle& base, const IsolatedRoot& alpha)
        : base_(*base), alpha_(alpha), theta_(theta_in(base)) {
        const FieldPolynomial g = monic(alpha.polynomial);
        const std::size_t degree = (g.size() - 1) * base_.degree();
        if (degree > largest_norm_degree) throw DegreeTooHigh();
        // The conjugates of a rational g are all the same, so k = 0 would fail.
        const auto is_rational = [](const Real& c) { return c.is_rational(); };
        for (k_ = base_.degree() > 1 && std::ranges::all_of(g, is_rational) ? 1 : 0;; ++k_) {
            sums_ = power_sums(translated(g, theta_ * -k_), degree + 1);
            const std::vector<Real> all_sums = traces(base_, sums_, 0);
            ArithmeticMeter::charge(degree * degree / 8 + 8, all_sums.back().bits());
            norm_ = RationalPolynomial::from_power_sums(all_sums);
            if (norm_.is_squarefree()) break;
        }
        modulus_ = factor_at(norm_, [&](slong bits) { return enclosure(bits); });
    }

    int multiple() const { return k_; }
    const RationalPolynomial& modulus() const { return modulus_; } // γ's minimal polynomial

    Ball enclosure(slong bits) const { return alpha_.enclosure(bits) + k_ * Ball(theta_, bits); }

    // θ is T(γ)/N′(γ), where T(x) = N(x)·Σ θ′/(x − γ′), and that sum is Σ Tr(θ·γ^j)/x^(j + 1).
    RationalPolynomial theta_in_gamma() const {
        if (base_.degree() == 1) return {};
        std::vector<Real> weighted = traces(base_, sums_, 1);
        std::ranges::reverse(weighted);
        std::vector<Real> t = (norm_ * RationalPolynomial(weighted)).coefficients();
        t.erase(t.begin(), t.begin() + static_cast<std::ptrdiff_t>(weighted.size()));
        const RationalPolynomial slope = norm_.derivative() % modulus_;
        const auto degree = static_cast<std::uint64_t>(modulus_.degree());
        ArithmeticMeter::charge(degree * degree, degree * (slope.bits() + modulus_.bits()));
        return RationalPolynomial(t) % modulus_ * slope.inverse_modulo(modulus_) % modulus_;
    }

    // α as a number of the base, when γ has the base's degree.
    Real alpha_in_base() const {
        const RationalPolynomial theta = theta_in_gamma();
        std::vector powers{RationalPolynomial(std::vector<Real>{1})};
        while (std::ssize(powers) < base_.degree()) powers.push_back(powers.back() * theta % modulus_);
        ArithmeticMeter::charge(powers.size() * powers.size() * 4, powers.back().bits());
        return base_.element(RationalPolynomial::weights({just_theta() % modulus_}, powers)[0]) - theta_ * k_;
    }

private:
    const NumberField& base_;
    const IsolatedRoot& alpha_;
    Real theta_;
    int k_ = 0;
    std::vector<Real> sums_; // of the powers of α′ + k·θ, over the roots α′ of g
    RationalPolynomial norm_, modulus_;
};

// A generator's text determines its value, so one that the field already has needs no arithmetic.
Adjunction adjoin_last_generator(const Embedding& of_base, const NumberField& field) {
    const NumberField::Generator& generator = field.generators().back();
    const FieldHandle& target = of_base.target;
    const auto known = std::ranges::find(target->generators(), generator.text, &NumberField::Generator::text);
    if (known != target->generators().end()) return {identity_of(target), target->element(known->value)};
    IsolatedRoot root = field.origin().generator;
    for (Real& coefficient : root.polynomial) coefficient = of_base(coefficient);
    return adjoin(target, root, [&] { return generator; });
}

// Adjoins the generators of the second field to the first, one by one.
Compositum extended_by(const FieldHandle& first, const NumberField& second) {
    if (second.degree() == 1) return {identity_of(first), {first, 0}};
    const Compositum below = extended_by(first, *second.origin().base);
    const auto [lift, alpha] = adjoin_last_generator(below.second, second);
    return {{lift.target, lift(below.first.image)},
            {lift.target, alpha + lift(below.second.image) * second.origin().multiple}};
}

} // namespace

Real Embedding::operator()(const Real& x) const {
    if (x.is_rational()) return x;
    const RationalPolynomial inner = image.polynomial();
    if (inner == just_theta()) return target->element(x.polynomial());
    return value_at(x.coordinates(), image);
}

Adjunction adjoin(const FieldHandle& base, const IsolatedRoot& root,
                  const std::function<NumberField::Generator()>& name) {
    const PrimitiveElement gamma(base, root);
    const RationalPolynomial& modulus = gamma.modulus();
    if (modulus.degree() == base->degree()) return {identity_of(base), gamma.alpha_in_base()};
    if (modulus.degree() > NumberField::largest_degree) throw DegreeTooHigh();

    const RationalPolynomial theta = gamma.theta_in_gamma();
    const RationalPolynomial alpha = just_theta() - theta * RationalPolynomial(std::vector<Real>{gamma.multiple()});
    std::vector<NumberField::Generator> generators = base->generators();
    for (NumberField::Generator& generator : generators) generator.value = generator.value.after(theta, modulus);
    generators.push_back(name());
    generators.back().degree = modulus.degree() / base->degree();
    generators.back().value = alpha;
    const FieldHandle field =
        std::make_shared<NumberField>(monotone_interval(modulus, [&](slong bits) { return gamma.enclosure(bits); }),
                                      std::move(generators), NumberField::Origin{base, root, gamma.multiple()});
    return {{field, field->element(theta)}, field->element(alpha)};
}

Compositum compositum(const FieldHandle& first, const FieldHandle& second) {
    if (*first == *second) return {identity_of(first), identity_of(first)};
    if (second->degree() == 1) return extended_by(first, *second);
    if (second->degree() > first->degree()) {
        auto [larger, smaller] = compositum(second, first);
        return {std::move(smaller), std::move(larger)};
    }
    static thread_local RecentAnswers<Compositum> recent;
    return recent.to({theta_in(first), theta_in(second)}, [&] { return extended_by(first, *second); });
}

IsolatedRoot positive_root(const Real& x) {
    ARCPROOF_EXPECTS(x.sign() > 0);
    const Real above = x.sqrt_above();
    return {{-x, 0, 1}, above * Real(7, 8), above * Real(9, 8)};
}

std::optional<Real> root_in(const FieldHandle& field, const IsolatedRoot& root) {
    const PrimitiveElement gamma(field, root);
    if (gamma.modulus().degree() != field->degree()) return std::nullopt;
    return gamma.alpha_in_base();
}

std::optional<Real> sqrt_in(const FieldHandle& field, const Real& x) {
    static thread_local RecentAnswers<std::optional<Real>> recent;
    return recent.to({theta_in(field), x}, [&] { return root_in(field, positive_root(x)); });
}

// The characteristic polynomial is a power of the minimal one.
RationalPolynomial minimal_polynomial(const Real& x) {
    const FieldHandle field = x.field();
    const std::vector<Real> powers = power_sums({-x, 1}, field->degree() + 1);
    return RationalPolynomial::from_power_sums(traces(*field, powers, 0)).irreducible_factors().at(0);
}

} // namespace arcproof
