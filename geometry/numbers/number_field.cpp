#include "geometry/numbers/number_field.hpp"

#include "base/precondition.hpp"
#include "geometry/numbers/meter.hpp"

namespace arcproof {
namespace {

constexpr slong level_bits(std::size_t level) { return slong{256} << level; }

// Each term is monotone where x has one sign, so it lies between its values at the ends.
bool terms_keep_one_sign(const RationalPolynomial& p, const Real& low, const Real& high) {
    Real least, most;
    Real low_power = 1;
    Real high_power = 1;
    for (const Real& coefficient : p.coefficients()) {
        ArithmeticMeter::charge(6, coefficient.bits() + low_power.bits());
        least += std::min(coefficient * low_power, coefficient * high_power);
        most += std::max(coefficient * low_power, coefficient * high_power);
        low_power *= low;
        high_power *= high;
    }
    return least.sign() > 0 || most.sign() < 0;
}

// A product of powers of generators. Roots of integers are gathered into one: √2·√6 is 2·√3.
struct GeneratorProduct {
    RationalPolynomial value{std::vector<Real>{1}};
    Real factor = 1, radicand = 1;
    std::string others;

    // Multiplies the text, but not the value.
    GeneratorProduct with(const NumberField::Generator& generator, int exponent) const {
        GeneratorProduct out = *this;
        if (generator.radicand.is_zero()) {
            out.others += (others.empty() ? "" : "*") + generator.text;
            if (exponent > 1) out.others += "^" + std::to_string(exponent);
            return out;
        }
        const Real common = gcd(radicand, generator.radicand);
        out.factor *= common;
        out.radicand *= generator.radicand / (common * common);
        return out;
    }

    std::string unit() const {
        if (radicand == 1) return others;
        return "sqrt(" + radicand.str() + ")" + (others.empty() ? "" : "*") + others;
    }
};

// The language reads the root of an integer up to 10^18, so a product of the generators' radicands must stay below it.
std::vector<NumberField::Generator> with_gatherable_radicands(std::vector<NumberField::Generator> generators) {
    Real product = 1;
    for (NumberField::Generator& generator : generators) {
        if ((product * generator.radicand).bits() > 59) generator.radicand = 0;
        if (!generator.radicand.is_zero()) product *= generator.radicand;
    }
    return generators;
}

} // namespace

const FieldHandle& NumberField::rationals() {
    static const FieldHandle field =
        std::make_shared<NumberField>(IsolatedRoot{{0, 1}, -1, 1}, std::vector<Generator>{}, Origin{}, 1);
    return field;
}

FieldHandle NumberField::quadratic(std::int64_t d) {
    ARCPROOF_EXPECTS(d >= 1);
    if (d == 1) return rationals();
    const Real whole = Real::quadratic(0, 1, d).floor();
    const IsolatedRoot root{{-d, 0, 1}, whole, whole + 1};
    const Generator generator{"sqrt(" + std::to_string(d) + ")", d, 2, RationalPolynomial({0, 1})};
    return std::make_shared<NumberField>(root, std::vector{generator}, Origin{rationals(), root, 0}, d);
}

NumberField::NumberField(IsolatedRoot theta, std::vector<Generator> generators, Origin origin, std::int64_t radicand)
    : theta_(std::move(theta)), modulus_(theta_.polynomial),
      generators_(with_gatherable_radicands(std::move(generators))), origin_(std::move(origin)), radicand_(radicand),
      first_enclosure_(radicand == 0   ? theta_.enclosure(level_bits(0))
                       : radicand == 1 ? Ball()
                                       : Ball(Real::quadratic(0, 1, radicand), level_bits(0))) {}

std::string NumberField::name() const {
    std::string list;
    for (const Generator& generator : generators_) list += (list.empty() ? "" : ", ") + generator.text;
    return list.empty() ? "Q" : "Q(" + list + ")";
}

Real NumberField::element(RationalPolynomial value) const {
    ARCPROOF_EXPECTS(value.degree() < degree());
    if (value.degree() <= 0) return value[0];
    if (radicand_ != 0) return Real::quadratic(value[0], value[1], radicand_);
    ArithmeticMeter::charge(degree(), value.bits());
    return Real::general({shared_from_this(), std::move(value)});
}

RationalPolynomial NumberField::product(const RationalPolynomial& a, const RationalPolynomial& b) const {
    if (a.degree() <= 0 || b.degree() <= 0) return a * b;
    ArithmeticMeter::charge(static_cast<std::uint64_t>(degree() * (a.degree() + b.degree())) / 8 + 4,
                            a.bits() + b.bits() + modulus_.bits());
    return a * b % modulus_;
}

RationalPolynomial NumberField::inverse(const RationalPolynomial& a) const {
    ArithmeticMeter::charge(static_cast<std::uint64_t>(degree()) * (a.degree() + 4),
                            degree() * a.bits() + a.degree() * modulus_.bits());
    return a.inverse_modulo(modulus_);
}

Ball NumberField::theta_enclosure(std::size_t level) const {
    if (level == 0) return first_enclosure_;
    const ArithmeticMeter unmetered([](std::uint64_t) {});
    const std::lock_guard lock(mutex_);
    while (enclosures_.size() < level) enclosures_.push_back(theta_.enclosure(level_bits(enclosures_.size() + 1)));
    return enclosures_[level - 1];
}

Ball NumberField::enclosure(const RationalPolynomial& value, slong precision) const {
    for (std::size_t level = 0;; ++level) {
        if (level_bits(level) < precision) continue;
        ArithmeticMeter::charge(degree(), static_cast<std::size_t>(level_bits(level)));
        Ball ball = value.at(theta_enclosure(level), level_bits(level));
        if (ball.accurate_bits() >= precision) return ball;
    }
}

NumberField::WrittenBasis NumberField::written_basis() const {
    std::vector<GeneratorProduct> products(1);
    for (const Generator& generator : generators_) {
        const std::size_t count = products.size();
        for (std::size_t k = count; k < count * generator.degree; ++k) {
            products.push_back(products[k % count].with(generator, static_cast<int>(k / count)));
            products.back().value = product(products[k - count].value, generator.value);
        }
    }
    WrittenBasis out;
    std::vector<RationalPolynomial> values, powers;
    for (const GeneratorProduct& each : products) {
        out.products.push_back({each.factor, each.unit()});
        values.push_back(each.value);
        powers.push_back(powers.empty() ? each.value : powers.back() * RationalPolynomial({0, 1}));
    }
    out.powers_of_theta = RationalPolynomial::weights(powers, values);
    return out;
}

std::vector<Summand> NumberField::summands(const RationalPolynomial& value) const {
    const ArithmeticMeter unmetered([](std::uint64_t) {});
    const std::lock_guard lock(mutex_);
    if (!written_basis_) written_basis_ = written_basis();
    RationalPolynomial weights;
    for (int k = 0; k <= value.degree(); ++k) {
        weights = weights + written_basis_->powers_of_theta[k] * RationalPolynomial(std::vector{value[k]});
    }
    std::vector<Summand> out;
    for (int k = 0; k <= weights.degree(); ++k) {
        const auto& [factor, unit] = written_basis_->products[k];
        if (const Real weight = weights[k]; !weight.is_zero()) out.push_back({weight * factor, unit});
    }
    return out;
}

bool NumberField::operator==(const NumberField& other) const {
    return this == &other || (radicand_ == other.radicand_ && modulus_ == other.modulus_ &&
                              theta_.low == other.theta_.low && theta_.high == other.theta_.high);
}

// The interval depends on the root alone, so that fields with the same θ compare equal.
IsolatedRoot monotone_interval(const RationalPolynomial& irreducible, const std::function<Ball(slong)>& enclose) {
    const RationalPolynomial slope = irreducible.derivative();
    for (Real scale = 1;; scale *= scale == 1 ? Real(4) : scale) {
        const auto shift = static_cast<slong>(scale.bits() - 1);
        const Real steps = floor_of_irrational([&](slong bits) {
            Ball scaled = enclose(bits + shift);
            arb_mul_2exp_si(scaled.get(), scaled.get(), shift);
            return scaled;
        });
        const Real low = steps / scale;
        const Real high = (steps + 1) / scale;
        if (terms_keep_one_sign(slope, low, high)) return {irreducible.coefficients(), low, high};
    }
}

Real floor_of_irrational(const std::function<Ball(slong)>& enclose) {
    for (slong bits = 64;; bits *= 2) {
        if (const std::optional<Real> floor = enclose(bits).floor()) return *floor;
    }
}

} // namespace arcproof
