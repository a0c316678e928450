#include "prover/ergodic/orbits/number/exact_arithmetic.hpp"

#include <gmpxx.h>

#include "geometry/numbers/meter.hpp"
#include "geometry/numbers/number_field.hpp"

namespace arcproof::expand {
namespace {

using language::Operator;

constexpr std::size_t most_exact_bits = 20'000;

} // namespace

std::optional<Real> rational_root(const Real& x, std::int64_t degree) {
    mpq_class value;
    x.to_gmp(value.get_mpq_t());
    const auto take_root = [&](mpz_ptr n) { return mpz_root(n, n, static_cast<unsigned long>(degree)) != 0; };
    if (x.sign() < 0 || !take_root(value.get_num_mpz_t()) || !take_root(value.get_den_mpz_t())) return std::nullopt;
    return Real::from_gmp(value.get_mpq_t());
}

std::optional<RealAlgebraic> positive_real_root(const RealAlgebraic& x, std::int64_t degree) {
    if (const auto root = x.real().is_rational() ? rational_root(x.real(), degree) : std::nullopt) return *root;
    if (x.sign() <= 0 || degree > NumberField::largest_degree) return std::nullopt;
    std::vector<RealAlgebraic> polynomial(static_cast<std::size_t>(degree) + 1);
    polynomial.front() = -x;
    polynomial.back() = 1;
    return roots_between(polynomial, 0, x.real().ceil()).only;
}

std::optional<language::Surd> ExactValue::surd() const {
    if (!point) return real ? std::optional(language::Surd(*real)) : std::nullopt;
    return language::Surd(point->x.algebraic()) +
           language::Surd(point->y.algebraic()) * language::Surd::root(-point->d);
}

ExactValue ExactArithmetic::of(const RealAlgebraic& x) {
    return in_number_field({}, [&](std::span<const RealAlgebraic>) { return x; });
}

ExactValue ExactArithmetic::of_surd(const language::Surd& z) {
    ExactValue sum = z.terms().empty() ? of(z.re().algebraic()) : of_rational(0);
    const auto add = [&](const ExactValue& coefficient, std::int64_t radicand) {
        sum = combined(sum, Operator::Add, combined(coefficient, Operator::Multiply, root(of_rational(radicand), 2)));
    };
    if (z.terms().empty() && !z.is_real()) add(of(z.im().algebraic()), -1);
    for (const auto& [radicand, coefficient] : z.terms()) add(of_rational(coefficient), radicand);
    return sum;
}

ExactValue ExactArithmetic::in_number_field(const std::vector<ExactValue>& operands, const RealOperation& operation) {
    for (const ExactValue& operand : operands) {
        if (!operand.real && !(operand.point && operand.point->y.is_zero())) return {};
    }
    ExactValue result;
    try {
        const ArithmeticMeter meter([&](std::uint64_t steps) { field_budget_.spend(steps); });
        std::vector<RealAlgebraic> values;
        values.reserve(operands.size());
        for (const ExactValue& operand : operands)
            values.push_back(operand.real ? *operand.real : operand.point->x.algebraic());
        result.real = operation(values);
        const auto found = result.real ? tower_.find(*result.real) : std::nullopt;
        return found ? ExactValue{ConstructiblePoint{*found, 0, space_.stretch()}} : result;
    } catch (const Interrupted&) {
        throw;
    } catch (const Undecided&) {
        return result;
    }
}

ExactValue ExactArithmetic::combined(const ExactValue& a, Operator operation, const ExactValue& b) {
    if (a.point && b.point) {
        budget_.spend(256 + a.point->bits() + b.point->bits());
        const ConstructiblePoint z = calculated(*a.point, operation, *b.point);
        return z.bits() <= most_exact_bits ? ExactValue{z} : ExactValue{};
    }
    return in_number_field({a, b}, [&](std::span<const RealAlgebraic> x) -> std::optional<RealAlgebraic> {
        if (operation == Operator::Divide && x[1].is_zero()) return std::nullopt;
        const RealAlgebraic result = calculated(x[0], operation, x[1]);
        return result.real().bits() <= most_exact_bits ? std::optional(result) : std::nullopt;
    });
}

ExactValue ExactArithmetic::function(const std::string& name, const ExactValue& z) {
    if (name == "sqrt") return root(z, 2);
    if (z.point) return {function_of_point(name, *z.point)};
    if (!z.real) return {};
    if (name == "Im") return of_rational(0);
    if (name == "-" || (name == "abs" && z.real->sign() < 0)) return {.real = -*z.real};
    return name == "conj" || name == "Re" || name == "abs" ? z : ExactValue{};
}

std::optional<ConstructiblePoint> ExactArithmetic::function_of_point(const std::string& name,
                                                                     const ConstructiblePoint& z) {
    budget_.spend(256 + z.bits());
    if (name == "-") return -z;
    if (name == "conj") return z.conj();
    if (name == "Re") return ConstructiblePoint{z.x, 0, z.d};
    if (name == "abs") return tower_.sqrt(ConstructiblePoint{z.norm(), 0, z.d});
    const auto height = name == "Im" ? tower_.sqrt(Constructible(Real(z.d))) : std::nullopt;
    if (!height) return std::nullopt;
    return ConstructiblePoint{z.y * *height, 0, z.d};
}

ExactValue ExactArithmetic::root(const ExactValue& base, std::int64_t degree) {
    if (degree == 1) return base;
    if (base.point) budget_.spend(256 + base.point->bits());
    const std::optional<Real> rational = base.rational();
    if (const auto found = rational ? rational_root(*rational, degree) : std::nullopt) return of_rational(*found);
    // A principal root of a principal root is one too.
    if (degree > 2 && degree % 2 == 0) return root(root(base, 2), degree / 2);
    if (const auto found = degree == 2 && base.point ? tower_.sqrt(*base.point) : std::nullopt) return {found};
    return in_number_field({base}, [&](std::span<const RealAlgebraic> x) { return positive_real_root(x[0], degree); });
}

ExactValue ExactArithmetic::power(const ExactValue& base, const Real& exponent) {
    const std::optional<std::int64_t> times = exponent.numerator().to_int();
    const std::optional<std::int64_t> degree = exponent.denominator().to_int();
    if (!times || !degree || !base.is_known()) return {};
    ExactValue value = of_rational(1);
    ExactValue square = root(base, *degree);
    if (*times < 0) square = combined(value, Operator::Divide, square);
    for (std::int64_t left = std::abs(*times); left > 0; left /= 2) {
        if (left % 2 == 1) value = combined(value, Operator::Multiply, square);
        if (left > 1) square = combined(square, Operator::Multiply, square);
    }
    return value;
}

} // namespace arcproof::expand
