#include "prover/language/print/print.hpp"

#include "geometry/numbers/parameter.hpp"

namespace arcproof {
namespace {

namespace ex = expression;

Expression square_root(const Real& radicand) { return ex::call("sqrt", {ex::rational(radicand)}); }

// √−d
Expression imaginary_unit(std::int64_t d) { return d == 1 ? ex::name("i") : square_root(-d); }

ex::Sum& add_number(ex::Sum& sum, const Complex& number) {
    for (const auto& [coefficient, unit] : number.x.summands()) {
        unit.empty() ? sum.add_constant(coefficient) : sum.add(coefficient, ex::read(unit));
    }
    return number.y.is_zero() ? sum : sum.add(number.y, imaginary_unit(number.d));
}

bool looks_negative(const Complex& number) {
    const auto is_negative = [](const Summand& summand) { return summand.coefficient.sign() < 0; };
    return std::ranges::all_of(number.x.summands(), is_negative) && number.y.sign() <= 0;
}

// Adds variable·step.
void add_step(ex::Sum& sum, const std::string& variable, const Complex& step) {
    const auto times = [&](Expression factor) {
        return ex::join(ex::name(variable), Operator::Multiply, std::move(factor));
    };
    if (step.y.is_zero() && step.x.is_rational()) {
        sum.add(step.x, ex::name(variable));
    } else if (step.x.is_zero()) {
        sum.add(step.y, times(imaginary_unit(step.d)));
    } else {
        const int sign = looks_negative(step) ? -1 : 1;
        const Real below = common_denominator(step);
        const bool is_reciprocal = below.is_parametric() && step * below == sign;
        sum.add(sign, is_reciprocal ? ex::join(ex::name(variable), Operator::Divide, number_expression(below))
                                    : times(number_expression(step * sign)));
    }
}

bool is_gaussian_integer(const Complex& c) {
    return c.x.is_integer() && c.y.is_integer() && (c.d == 1 || c.y.is_zero());
}

// The root of a rational, unless the language would find its radicand too large.
std::optional<Expression> radius_expression(const Real& square) {
    if (const auto root = square.sqrt()) return ex::rational(*root);
    if (square.bits() > 29) return std::nullopt;
    const Real above = square.numerator();
    const Real below = square.denominator();
    if (const auto root = below.sqrt()) return ex::Sum().add(1 / *root, square_root(above)).tree();
    if (const auto root = above.sqrt()) return ex::join(ex::rational(*root), Operator::Divide, square_root(below));
    return square_root(square);
}

Expression distance_from(const Complex& centre) {
    const Expression z = ex::name("z");
    if (centre.is_zero()) return ex::call("abs", {z});
    const bool adds = looks_negative(centre);
    Expression term = number_expression(adds ? -centre : centre);
    term.is_grouped = binding_of(term) == Binding::Sum;
    return ex::call("abs", {ex::join(z, adds ? Operator::Add : Operator::Subtract, std::move(term))});
}

Expression half_plane_condition(const Form& form, const Space& space) {
    const Operator relation = form.leading_sign() > 0 ? Operator::AtLeast : Operator::AtMost;
    const Expression x = space.line ? ex::name("z") : ex::call("Re", {ex::name("z")});
    if (form.q.is_zero()) return ex::join(x, relation, number_expression(-form.c / form.p));
    // The form's y is Im z/√d.
    const Expression y = ex::call("Im", {ex::name("z")});
    if (form.p.is_zero()) {
        const Real height = -form.c / form.q;
        return ex::join(y, relation,
                        space.d == 1 ? ex::rational(height) : ex::Sum().add(height, square_root(space.d)).tree());
    }
    const Real scale = gcd(form.p, form.q / space.d) * form.leading_sign();
    const Expression unit = space.d == 1 ? y : ex::join(square_root(space.d), Operator::Multiply, y);
    const Expression left = ex::Sum().add(form.p / scale, x).add(form.q / space.d / scale, unit).tree();
    return ex::join(left, relation, number_expression(-form.c / scale));
}

// Whether the form has one sign almost everywhere.
bool is_trivial(const Form& form, const Space& space) {
    return form.is_line() ? form.is_constant() : form.squared_radius(space).sign() <= 0;
}

// On the line, if its ends are in the field.
std::optional<Expression> as_interval(const Form& form, const Space& space) {
    if (form.is_line()) {
        const Complex end = -form.c / form.p;
        return form.p.sign() > 0 ? interval_expression(end, {}) : interval_expression({}, end);
    }
    const auto radius = space.sqrt(form.squared_radius(space));
    if (!radius) return std::nullopt;
    const Real reach = form.a.sign() < 0 ? *radius : -*radius;
    return interval_expression(form.centre(space) - reach, form.centre(space) + reach);
}

// In the plane, if it is a disk or the outside of one, and its radius can be written.
std::optional<Expression> as_disk(const Form& form, const Space& space) {
    if (form.is_line()) return std::nullopt;
    const Real square = form.squared_radius(space);
    const auto radius = radius_expression(square);
    if (!radius) return std::nullopt;
    Expression disk = ex::call("B", {number_expression(form.centre(space))});
    if (square != 1) disk.children.push_back(*radius);
    return form.a.sign() < 0 ? disk : ex::complement(disk);
}

} // namespace

Real common_denominator(const Complex& number) {
    if (number.x.is_parametric() && number.x.function().bottom.size() > 1) {
        const RationalFunction& f = number.x.function();
        Real below = value_at(f.bottom, f.parameter->value()).abs();
        below *= common_denominator(below);
        return below * common_denominator(number * below);
    }
    Real unit = gcd(number.y, 1);
    for (const Summand& summand : number.x.summands()) unit = gcd(unit, summand.coefficient);
    return unit.denominator();
}

Expression number_expression(const Complex& number) {
    const Real below = common_denominator(number);
    ex::Sum sum;
    Expression above = add_number(sum, number * below).tree();
    return below == 1 ? above : ex::join(std::move(above), Operator::Divide, number_expression(below));
}

Expression affine_expression(const Affine& function, const VariableNames& variables) {
    ex::Sum sum;
    sum.add(function.dm, ex::name(variables[0])).add(function.dn, ex::name(variables[1]));
    return sum.add_constant(function.c).tree();
}

Expression offset_expression(const Offset& offset, const VariableNames& variables) {
    if (offset.is_constant()) return number_expression(offset.base);
    ex::Sum sum;
    if (!is_gaussian_integer(offset.base) || !is_gaussian_integer(offset.p) || !is_gaussian_integer(offset.q)) {
        add_step(sum, variables[0], offset.p);
        add_step(sum, variables[1], offset.q);
        return add_number(sum, offset.base).tree();
    }
    const Affine x{offset.base.x, offset.p.x, offset.q.x};
    const Affine y{offset.base.y, offset.p.y, offset.q.y};
    if (x != Affine{}) sum.add(affine_expression(x, variables));
    if (y.is_constant()) return sum.add(y.c, imaginary_unit(1)).tree();
    const int sign = (y.dm.is_zero() ? y.dn : y.dm).sign();
    const Expression height = affine_expression(sign < 0 ? -y : y, variables);
    return sum.add(sign, ex::join(height, Operator::Multiply, imaginary_unit(1))).tree();
}

Expression condition_expression(const Form& form, const Space& space) {
    if (is_trivial(form, space)) {
        const int left = form.leading_sign() > 0 ? 0 : 1;
        return ex::join(ex::rational(left), Operator::Less, ex::rational(1 - left));
    }
    if (form.is_line()) return half_plane_condition(form, space);
    const Expression distance = distance_from(form.centre(space));
    const Operator relation = form.a.sign() < 0 ? Operator::AtMost : Operator::AtLeast;
    const Real square = form.squared_radius(space);
    if (const auto root = space.sqrt(square)) {
        return ex::join(distance, relation, number_expression(*root));
    }
    const auto radius = square.is_rational() ? radius_expression(square) : std::nullopt;
    return radius ? ex::join(distance, relation, *radius)
                  : ex::join(ex::power(distance, 2), relation, number_expression(square));
}

Expression region_expression(const Form& form, const Space& space) {
    if (is_trivial(form, space)) return ex::name(form.leading_sign() > 0 ? "all" : "empty");
    const std::optional<Expression> named = space.line ? as_interval(form, space) : as_disk(form, space);
    return named ? *named : ex::braces({condition_expression(form, space)});
}

Expression interval_expression(const std::optional<Complex>& from, const std::optional<Complex>& to) {
    const auto end = [](const std::optional<Complex>& x) { return x ? number_expression(*x) : ex::name("inf"); };
    return ex::call("interval", {end(from), end(to)});
}

std::string number_text(const Complex& number) { return cf_text(number_expression(number)); }

std::string region_text(const Form& form, const Space& space) { return cf_text(region_expression(form, space)); }

} // namespace arcproof
