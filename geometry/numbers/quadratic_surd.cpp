#include "geometry/numbers/quadratic_surd.hpp"

#include <cmath>

#include "base/precondition.hpp"
#include "geometry/numbers/arb.hpp"

namespace arcproof {
namespace {

int sign_of_root_term(const QuadraticSurd& u) { return u.b.sign() * u.radicand.sign(); }

std::optional<Real> root_in_rationals(const Real& radicand) {
    const auto small = radicand.to_int();
    if (!small || *small >= std::int64_t{1} << 52U) return radicand.is_rational() ? radicand.sqrt() : std::nullopt;
    const std::int64_t root = std::llround(std::sqrt(static_cast<double>(*small)));
    return root * root == *small ? std::optional<Real>(root) : std::nullopt;
}

} // namespace

int QuadraticSurd::sign() const {
    ARCPROOF_EXPECTS(radicand.sign() >= 0 && denominator.sign() > 0);
    if (const auto rough = estimate(); rough && std::abs(rough->value) > rough->error) return rough->value > 0 ? 1 : -1;
    return sign_of_sum(a.sign(), sign_of_root_term(*this), [&] { return (a * a - b * b * radicand).sign(); });
}

QuadraticSurd QuadraticSurd::normalised() const {
    if (b.is_zero()) return {a / denominator};
    if (const auto root = root_in_rationals(radicand)) return {(a + b * *root) / denominator};
    const Real factor = b / denominator;
    return {a / denominator, b.sign(), factor * radicand * factor};
}

std::optional<Real> QuadraticSurd::in_field(const Space& space) const {
    if (b.is_zero()) return a / denominator;
    const std::optional<Real> root = space.sqrt(radicand);
    if (!root) return std::nullopt;
    return (a + b * *root) / denominator;
}

double QuadraticSurd::to_double() const {
    if (sign() == 0) return 0;
    for (slong precision = 128;; precision *= 2) {
        if (const Ball value = ball(precision); value.accurate_bits() > 53) return value.to_double();
    }
}

Ball QuadraticSurd::ball(long precision) const {
    return (sqrt(Ball(radicand, precision)) * Ball(b, precision) + Ball(a, precision)) / Ball(denominator, precision);
}

std::strong_ordering operator<=>(const QuadraticSurd& u, const QuadraticSurd& v) {
    if (u.b == v.b && u.radicand == v.radicand && u.denominator == v.denominator) return u.a <=> v.a;
    // With the denominators cleared, u − v is s − t·√v.radicand.
    const QuadraticSurd s{u.a * v.denominator - v.a * u.denominator, u.b * v.denominator, u.radicand};
    const Real t = v.b * u.denominator;
    const auto squares = [&] {
        return QuadraticSurd{s.a * s.a + s.b * s.b * s.radicand - t * t * v.radicand, s.a * s.b * 2, s.radicand}.sign();
    };
    return sign_of_sum(s.sign(), -sign_of_root_term(v), squares) <=> 0;
}

std::vector<QuadraticSurd> real_roots(const Real& a, const Real& b, const Real& c) {
    if (a.is_zero()) {
        if (b.is_zero()) return {};
        return {{b.sign() > 0 ? -c : c, 0, 0, b.abs()}};
    }
    const Real discriminant = b * b - a * c * 4;
    if (discriminant.sign() < 0) return {};
    const Real middle = a.sign() > 0 ? -b : b;
    const Real denominator = a.abs() * 2;
    return {{middle, -1, discriminant, denominator}, {middle, 1, discriminant, denominator}};
}

} // namespace arcproof
