#include "geometry/numbers/parameter.hpp"

#include "base/precondition.hpp"

namespace arcproof {
namespace {

IsolatedRoot isolate(const RealAlgebraic& value) {
    for (const IsolatedRoot& root : isolated_roots(value.minimal_polynomial())) {
        if (value > root.low && value < root.high) return root;
    }
    throw std::logic_error("a number is no root of its minimal polynomial");
}

// As adjoin() does, but under a name that reads back, and as r + s·√d where that is possible.
Adjunction adjoin_value(const FieldHandle& field, const IsolatedRoot& root) {
    const RealAlgebraic value = root_value(root);
    const Real plain = value.quadratic().value_or(value.real());
    const auto [of_field, of_value] = compositum(field, plain.field());
    return {of_field, of_value(plain)};
}

// The continued fractions of the two ends agree up to a digit at which an integer lies between them.
Real simplest_between_fractions(Real lower, const Real& high) {
    if (lower.sign() < 0) return high.sign() > 0 ? Real() : -simplest_between_fractions(-high, -lower);
    std::optional<Real> upper = high;
    std::vector<Real> digits;
    while (upper && lower.floor() + 1 >= *upper) {
        const Real digit = digits.emplace_back(lower.floor());
        const Real rest = std::exchange(lower, 1 / (*upper - digit)) - digit;
        upper = rest.is_zero() ? std::nullopt : std::optional(1 / rest);
    }
    Real value = lower.floor() + 1;
    for (std::size_t k = digits.size(); k-- > 0;) value = digits[k] + 1 / value;
    return value;
}

} // namespace

SignVaries::SignVaries(const std::string& name, RealAlgebraic value)
    : Undecided("a number is 0, or has a pole, at " + name + " = " + value.str()), where(std::move(value)) {}

Parameter::Parameter(std::string name, RealAlgebraic from, RealAlgebraic to)
    : name_(std::move(name)), from_(std::move(from)), to_(std::move(to)) {
    ARCPROOF_EXPECTS(from_ < to_);
}

std::array<IsolatedRoot, 2> Parameter::isolated_ends() const { return {isolate(from_), isolate(to_)}; }

Real Parameter::value() const { return Real::of_parameter({{0, 1}, {1}, shared_from_this()}); }

std::vector<IsolatedRoot> Parameter::roots_inside(const FieldPolynomial& p) const {
    std::vector<IsolatedRoot> roots = isolated_roots(p);
    std::erase_if(roots,
                  [&](const IsolatedRoot& root) { return side_of(root, from_) <= 0 || side_of(root, to_) >= 0; });
    return roots;
}

int Parameter::sign_of(const FieldPolynomial& p) const {
    if (const auto roots = roots_inside(p); !roots.empty()) throw SignVaries(name_, root_value(roots[0]));
    return value_at(p, simplest_between(from_, to_)).sign();
}

std::optional<Real> Parameter::typical_value(const RationalFunction& f) const {
    const Real inside = simplest_between(from_, to_);
    return value_at(f.top, inside) / value_at(f.bottom, inside);
}

ParameterValue::ParameterValue(const FieldHandle& coefficients, IsolatedRoot isolated)
    : root(std::move(isolated)), adjoined(adjoin_value(coefficients, root)) {}

ParameterValue::ParameterValue(const FieldHandle& coefficients, const RealAlgebraic& value)
    : ParameterValue(coefficients, isolate(value)) {}

Real ParameterValue::of(const FieldPolynomial& p) const {
    Real sum;
    for (std::size_t k = p.size(); k-- > 0;) sum = sum * value() + adjoined.base(p[k]);
    return sum;
}

Real ParameterValue::of(const Real& x) const {
    return x.is_parametric() ? of(x.function().top) / of(x.function().bottom) : adjoined.base(x);
}

int ParameterValue::compare(const IsolatedRoot& other) const {
    if (value() <= other.low) return -1;
    if (value() >= other.high) return 1;
    return of(other.polynomial).sign() * value_at(other.polynomial, other.high).sign();
}

std::size_t ParameterJustAbove::PolynomialHash::operator()(const FieldPolynomial& p) const {
    std::size_t seed = 0;
    for (const Real& coefficient : p) seed = hash_combine(seed + 1, coefficient.hash());
    return seed;
}

// It is the sign of the first derivative that is not 0 at the start.
int ParameterJustAbove::sign_of(const FieldPolynomial& p) const {
    const std::lock_guard lock(mutex_);
    if (const auto known = signs_.find(p); known != signs_.end()) return known->second;
    int sign = 0;
    for (FieldPolynomial derivative = p; sign == 0; derivative = derivative_of(derivative))
        sign = start_.of(derivative).sign();
    return signs_[p] = sign;
}

std::optional<Real> ParameterJustAbove::typical_value(const RationalFunction& f) const {
    const Real bottom = start_.of(f.bottom);
    return bottom.is_zero() ? std::nullopt : std::optional(start_.of(f.top) / bottom);
}

Real with_parameter(const Real& x, const Real& alpha) {
    return x.is_parametric() ? value_at(x.function().top, alpha) / value_at(x.function().bottom, alpha) : x;
}

bool is_bounded(const Real& x) { return !x.is_parametric() || x.function().parameter->typical_value(x.function()); }

RealAlgebraic root_value(const IsolatedRoot& root) {
    const std::vector<RealAlgebraic> polynomial(root.polynomial.begin(), root.polynomial.end());
    return roots_between(polynomial, root.low, root.high).only.value();
}

// The simplest fraction of a wider interval with rational ends is the answer as soon as it lies inside. Expanding the
// ends themselves would divide in their fields, which is far slower.
Real simplest_between(const RealAlgebraic& low, const RealAlgebraic& high) {
    ARCPROOF_EXPECTS(low < high);
    for (Real scale = std::int64_t{1} << 32;; scale *= scale) {
        const auto rounded_down = [&](const Real& x) { return x.is_rational() ? x : (x * scale).floor() / scale; };
        Real simplest = simplest_between_fractions(rounded_down(low.real()), -rounded_down(-high.real()));
        if (low < simplest && simplest < high) return simplest;
    }
}

} // namespace arcproof
