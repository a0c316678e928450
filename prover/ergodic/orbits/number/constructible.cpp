#include "prover/ergodic/orbits/number/constructible.hpp"

#include "geometry/numbers/number_field.hpp"
#include "prover/ergodic/orbits/tuning.hpp"

namespace arcproof::expand {
namespace {

// A number of a field, in terms of that field's θ.
Constructible at_theta(const Real& x, const Constructible& theta) {
    const std::vector<Real> coordinates = x.coordinates();
    Constructible sum;
    for (std::size_t k = coordinates.size(); k-- > 0;) sum = sum * theta + coordinates[k];
    return sum;
}

} // namespace

struct Constructible::Level {
    int height;
    Constructible radicand;
};

struct Constructible::Split {
    Constructible a, b; // b is not 0
    Floor level;

    Constructible norm() const { return a * a - b * b * level->radicand; }
};

Constructible::Constructible(const Constructible& a, const Constructible& b, const Floor& level) {
    if (b.is_zero()) {
        *this = a;
    } else {
        split_ = std::make_shared<const Split>(Split{a, b, level});
    }
}

int Constructible::height() const { return split_ ? split_->level->height : 0; }

std::pair<Constructible, Constructible> Constructible::parts(const Floor& level) const {
    if (height() < level->height) return {*this, 0};
    return {split_->a, split_->b};
}

Real Constructible::coefficient(unsigned roots) const {
    if (!split_) return roots == 0 ? value_ : 0;
    const unsigned own = 1U << (height() - 1);
    return ((roots & own) != 0 ? split_->b : split_->a).coefficient(roots & ~own);
}

int Constructible::sign() const {
    if (!split_) return value_.sign();
    const int a = split_->a.sign();
    const int b = split_->b.sign();
    return a == 0 || a == b ? b : a * split_->norm().sign();
}

Constructible Constructible::inverse() const {
    if (!split_) return 1 / value_;
    return Constructible(split_->a, -split_->b, split_->level) / split_->norm();
}

Ball Constructible::ball(slong precision) const {
    if (!split_) return {value_, precision};
    return split_->a.ball(precision) + split_->b.ball(precision) * sqrt(split_->level->radicand.ball(precision));
}

RealAlgebraic Constructible::algebraic() const {
    if (!split_) return value_;
    return split_->a.algebraic() + split_->b.algebraic() * split_->level->radicand.algebraic().sqrt();
}

std::size_t Constructible::bits() const {
    return split_ ? std::max({split_->a.bits(), split_->b.bits(), split_->level->radicand.bits()}) : value_.bits();
}

std::size_t Constructible::hash() const {
    return split_ ? hash_combine(hash_combine(height(), split_->a.hash()), split_->b.hash()) : value_.hash();
}

Constructible Constructible::operator-() const {
    return split_ ? Constructible(-split_->a, -split_->b, split_->level) : Constructible(-value_);
}

Constructible operator+(const Constructible& x, const Constructible& y) {
    if (x.height() < y.height()) return y + x;
    if (!x.split_) return x.value_ + y.value_;
    const auto [a, b] = y.parts(x.split_->level);
    return {x.split_->a + a, x.split_->b + b, x.split_->level};
}

Constructible operator*(const Constructible& x, const Constructible& y) {
    if (x.height() < y.height()) return y * x;
    if (!x.split_) return x.value_ * y.value_;
    const auto& [a, b, level] = *x.split_;
    if (y.height() < x.height()) return {a * y, b * y, level};
    const Constructible::Split& other = *y.split_;
    return {a * other.a + b * other.b * level->radicand, a * other.b + b * other.a, level};
}

std::optional<Complex> ConstructiblePoint::in_field() const {
    const std::optional<Real> first = x.in_field(), second = y.in_field();
    return first && second ? std::optional(Complex(*first, *second, d)) : std::nullopt;
}

std::optional<Real> ConstructiblePoint::rational() const {
    const std::optional<Real> value = y.is_zero() ? x.in_field() : std::nullopt;
    return value && value->is_rational() ? value : std::nullopt;
}

bool ConstructiblePoint::is_at_most_quadratic() const {
    const ConstructiblePoint square = *this * *this;
    for (unsigned roots = 1; roots < 1U << most_levels; ++roots) {
        const Complex own(x.coefficient(roots), y.coefficient(roots), d);
        if (own.is_zero()) continue;
        const Complex trace = Complex(square.x.coefficient(roots), square.y.coefficient(roots), d) / own;
        return (square + ConstructiblePoint{-trace.x, -trace.y, d} * *this).in_field().has_value();
    }
    return true;
}

ConstructiblePoint ConstructiblePoint::inverse() const { return conj() * ConstructiblePoint{norm().inverse(), 0, d}; }

std::optional<Constructible> Tower::root_within(const Constructible& x, std::size_t height) const {
    if (height == 0) return space_.sqrt(x.value_);
    const Constructible::Floor& level = levels_[height - 1];
    const auto [a, b] = x.parts(level);
    if (b.is_zero()) {
        if (auto root = root_within(a, height - 1)) return root;
        if (const auto root = root_within(a / level->radicand, height - 1)) return Constructible(0, *root, level);
        return std::nullopt;
    }
    // (s + t·√r)² = a + b·√r makes s² one of (a ± √(a² − b²r))/2.
    const auto norm = root_within(x.split_->norm(), height - 1);
    if (!norm) return std::nullopt;
    for (const Constructible& twice : {a + *norm, a - *norm}) {
        if (const auto s = root_within(twice / 2, height - 1)) return Constructible(*s, b / (*s * 2), level).abs();
    }
    return std::nullopt;
}

std::optional<Constructible> Tower::sqrt(const Constructible& x) {
    if (auto root = root_within(x, levels_.size())) return root;
    if (levels_.size() == most_levels) return std::nullopt;
    using Level = Constructible::Level;
    levels_.push_back(std::make_shared<const Level>(Level{static_cast<int>(levels_.size()) + 1, x}));
    return Constructible(0, 1, levels_.back());
}

std::optional<ConstructiblePoint> Tower::sqrt(const ConstructiblePoint& z) {
    if (z.y.is_zero()) {
        const bool negative = z.x.sign() < 0;
        const auto root = sqrt(negative ? -z.x / Real(z.d) : z.x);
        if (!root) return std::nullopt;
        return negative ? ConstructiblePoint{0, *root, z.d} : ConstructiblePoint{*root, 0, z.d};
    }
    const auto size = sqrt(z.norm());
    const auto x = size ? sqrt((*size + z.x) / 2) : std::nullopt;
    if (!x) return std::nullopt;
    return ConstructiblePoint{*x, z.y / (*x * 2), z.d};
}

std::optional<Constructible> Tower::find(const RealAlgebraic& x) {
    const FieldHandle field = space_.real_field();
    if (const std::optional<Real> inside = x.in(field)) return *inside;
    if (const std::optional<Real> quadratic = x.quadratic()) {
        const auto root = sqrt(Constructible(Real(quadratic->radicand())));
        return root ? std::optional(quadratic->rational_part() + quadratic->root_part() * *root) : std::nullopt;
    }
    const std::optional<Real> square = (x * x).in(field);
    const auto root = square ? sqrt(Constructible(*square)) : std::nullopt;
    return root && x.sign() < 0 ? -*root : root;
}

std::optional<Constructible> Tower::find_by_generators(const Real& x) {
    const std::optional<Constructible> theta = theta_of(*x.field());
    return theta ? std::optional(at_theta(x, *theta)) : std::nullopt;
}

std::optional<Constructible> Tower::theta_of(const NumberField& field) {
    if (field.degree() == 1) return 0;
    const auto& [base, root, multiple] = field.origin();
    const std::optional<Constructible> below = theta_of(*base);
    if (!below) return std::nullopt;
    // Quadratic equations are solved by the formula, so such a generator is the positive root of p₂·x² + p₀.
    const FieldPolynomial& p = root.polynomial;
    const std::optional<Constructible> generator =
        p.size() == 3 ? sqrt(at_theta(-p[0] / p[2], *below)) : find(field.element(field.generators().back().value));
    return generator ? std::optional(*generator + *below * multiple) : std::nullopt;
}

} // namespace arcproof::expand
