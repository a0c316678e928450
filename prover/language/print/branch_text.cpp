#include "prover/language/print/branch_text.hpp"

#include "geometry/shapes/lattice.hpp"
#include "prover/language/print/print.hpp"

namespace arcproof {
namespace {

// term + rest, where a leading minus sign is avoided if it can be.
Expression plus_offset(Expression term, const Offset& rest, const VariableNames& names = {}) {
    if (rest == Offset()) return term;
    Expression offset = offset_expression(rest, names);
    if (expression::starts_negative(offset)) {
        return expression::join(std::move(term), Operator::Subtract, offset_expression(-rest, names));
    }
    if (expression::starts_negative(term)) std::swap(term, offset);
    return expression::Sum().add(std::move(term)).add(std::move(offset)).tree();
}

Expression multiple_of(const Complex& factor, Expression w) {
    if (factor.y.is_zero() && factor.x.is_rational()) return expression::Sum().add(factor.x, std::move(w)).tree();
    return expression::join(number_expression(factor), Operator::Multiply, std::move(w));
}

Expression linear_in(const Expression& w, const Complex& slope, const Complex& constant) {
    if (const Real below = common_denominator(slope); below.is_parametric()) {
        const bool is_shared = common_denominator(constant) == below;
        const Expression above = linear_in(w, slope * below, is_shared ? constant * below : Complex());
        return plus_offset(expression::join(above, Operator::Divide, number_expression(below)),
                           is_shared ? Complex() : constant);
    }
    return slope.is_zero() ? number_expression(constant) : plus_offset(multiple_of(slope, w), constant);
}

// (a·w + b)/(c·w + d), with whole coefficients.
Expression fraction_in(const Expression& w, const Mobius& m, int sign = 1) {
    Real scale = sign;
    for (const Complex& entry : {m.a, m.b, m.d}) scale *= common_denominator(entry * scale);
    return expression::join(linear_in(w, m.a * scale, m.b * scale), Operator::Divide,
                            linear_in(w, m.c * scale, m.d * scale));
}

Expression mirrored_if(bool mirror, Expression argument) {
    return mirror ? expression::call("conj", {std::move(argument)}) : argument;
}

} // namespace

Expression image_expression(const Mobius& mobius, const Expression& region) {
    const Expression w = mirrored_if(mobius.mirror, region);
    const Mobius m = Mobius() * mobius;
    if (m.is_affine()) return linear_in(w, m.a, m.b);
    return plus_offset(fraction_in(w, {0, m.b - m.a * m.d, 1, m.d}), m.a);
}

Expression branch_expression(const Mobius& mobius, const Offset& digit, const std::vector<std::string>& variables) {
    VariableNames names{"m", "n"};
    std::copy_n(variables.begin(), std::min<std::size_t>(variables.size(), 2), names.begin());
    const Mobius whole = Mobius::translation(-digit.base) * mobius;
    const Expression z = expression::name("z");
    if (digit.is_constant() && !whole.is_affine() && !whole.d.is_zero()) {
        const Expression w = mirrored_if(whole.mirror, z);
        const Expression fraction = fraction_in(w, whole);
        return expression::starts_negative(fraction) && !whole.a.is_zero() ? fraction_in(w, whole, -1) : fraction;
    }
    if (digit.is_constant() && whole.is_affine() && whole.a.x.is_parametric()) return image_expression(whole, z);
    const Complex constant = whole.is_affine() ? whole.b : whole.a;
    return plus_offset(image_expression(Mobius::translation(-constant) * whole, z), {constant, -digit.p, -digit.q},
                       names);
}

std::string branch_formula(const Mobius& mobius, const Offset& digit, const std::vector<std::string>& variables) {
    return cf_text(branch_expression(mobius, digit, variables));
}

std::vector<std::pair<std::string, Real>> branch_variables(const BranchRule& rule, const Complex& digit,
                                                           const Space& space) {
    std::vector<std::pair<std::string, Real>> values = rule.values;
    const Index coordinates = Basis(rule.digits.offset, space).coordinates(digit - rule.digits.offset.base);
    for (std::size_t k = 0; k < rule.variables.size(); ++k) values.emplace_back(rule.variables[k], coordinates.at(k));
    return values;
}

std::string branch_name(const BranchRule& rule, const Complex& digit, const Space& space) {
    const auto values = branch_variables(rule, digit, space);
    std::string text = "the branch on line " + std::to_string(rule.line);
    for (std::size_t k = 0; k < values.size(); ++k) {
        text += (k == 0 ? " with " : ", ") + values[k].first + " = " + values[k].second.str();
    }
    return text;
}

} // namespace arcproof
