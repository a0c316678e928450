// The evaluator's arithmetic and comparisons.
#include "prover/language/evaluate/evaluator.hpp"
#include "prover/language/evaluate/number_functions.hpp"
#include "prover/language/limits.hpp"
#include "prover/language/syntax/lexer.hpp"

namespace arcproof::language {
namespace {

Operator reversed(Operator relation) {
    switch (relation) {
    case Operator::Less: return Operator::Greater;
    case Operator::AtMost: return Operator::AtLeast;
    case Operator::Greater: return Operator::Less;
    case Operator::AtLeast: return Operator::AtMost;
    default: return relation;
    }
}

void require_no_pole(const Value& divisor, const Node& node) {
    const auto* number = std::get_if<Surd>(&divisor);
    if (!number || !number->is_parametric()) return;
    number->require_nowhere_zero("this has a pole: " + quote(clean_text(node.span)) + " is 0");
}

bool is_real_value(const Value& value) {
    if (const auto* number = std::get_if<Surd>(&value)) return number->is_real();
    const auto* formula = std::get_if<Piecewise>(&value);
    return !formula || std::ranges::all_of(formula->cases, [](const Case& c) { return c.value.is_real(); });
}

template <class Number>
Number calculate(const Number& a, Operator operation, const Number& b) {
    switch (operation) {
    case Operator::Add: return a + b;
    case Operator::Subtract: return a - b;
    case Operator::Multiply: return a * b;
    default: return a * b.inverse();
    }
}

std::optional<RegionId> compare_residue(Regions& regions, const Value& left, Operator relation, const Value& right) {
    const auto* residue = std::get_if<Residue>(&left);
    const auto* number = std::get_if<Surd>(&right);
    const auto bound = residue && number ? number->real() : std::nullopt;
    return bound ? residue->compare(regions, relation, *bound) : std::nullopt;
}

} // namespace

Value Evaluator::arithmetic(const Node& node) {
    Values values = operands(node);
    warn_of_factor_after_part(node, values);
    Value result = std::move(values[0]);
    Node so_far{.span = node.children[0].span};
    for (std::size_t k = 1; k < values.size(); ++k) {
        result = apply(result, so_far, values[k], node.children[k]);
        so_far.span.end = node.children[k].span.end;
        check_limits();
    }
    return result;
}

// `Im 1/z` is (Im 1)/z. The two readings agree if the later factors are real, and `Im a*i` is meant as it is read.
void Evaluator::warn_of_factor_after_part(const Node& product, const Values& factors) {
    const auto part = std::ranges::find_if(product.children, is_bare_part);
    for (auto k = static_cast<std::size_t>(part - product.children.begin()) + 1; k < factors.size(); ++k) {
        const Operator operation = product.children[k].joined_by;
        if (operation != Operator::Multiply && operation != Operator::Divide) return;
        const auto* number = std::get_if<Surd>(&factors[k]);
        const bool is_unit = number && operation == Operator::Multiply && number->re().is_zero();
        if (!is_unit && !is_real_value(factors[k])) return warnings_.add_factor_after_part(*part, product);
    }
}

Value Evaluator::apply(const Value& left, const Node& left_node, const Value& right, const Node& right_node) {
    const Operator operation = right_node.joined_by;
    if (operation == Operator::Mod) return remainder(left, left_node, right, right_node);
    if (operation == Operator::Divide) require_no_pole(right, right_node);
    if (std::holds_alternative<Set>(left) || std::holds_alternative<Set>(right)) {
        return image(left, left_node, right, right_node);
    }
    if (std::holds_alternative<Surd>(left) && std::holds_alternative<Surd>(right)) {
        return calculate(std::get<Surd>(left), operation, std::get<Surd>(right));
    }
    const Piecewise first = as_formula(left, left_node);
    return calculate(first, operation, as_formula(right, right_node));
}

Value Evaluator::image(const Value& left, const Node& left_node, const Value& right, const Node& right_node) {
    const Operator operation = right_node.joined_by;
    const bool region_first = std::holds_alternative<Set>(left);
    if (region_first && std::holds_alternative<Set>(right)) {
        const std::string word = operation == Operator::Add ? "or" : operation == Operator::Multiply ? "and" : "minus";
        throw ValueError("arithmetic does not join two regions; write " + quote("X " + word + " Y"));
    }
    const RegionId region = std::get<Set>(region_first ? left : right).id;
    const Value& number = region_first ? right : left;
    const Node& number_node = region_first ? right_node : left_node;
    if (operation == Operator::Add || operation == Operator::Subtract) {
        const Offset by = as_offset(number, number_node);
        if (operation == Operator::Add) return Set{regions_.shift(by, region)};
        return Set{region_first ? regions_.shift(-by, region) : regions_.shift(by, regions_.scale(-1, region))};
    }
    const Surd factor = as_number(number, number_node);
    if (factor.is_zero())
        fail(number_node.span, region_first || operation == Operator::Multiply
                                   ? "a region cannot be multiplied or divided by 0"
                                   : "0 divided by a region is a single point, and no region");
    factor.require_nowhere_zero("the factor of this region is 0");
    if (operation == Operator::Divide && !region_first) {
        const Mobius inversion = Mobius::inversion(field_.point(factor, number_node.span), false);
        return Set{mobius_image(inversion, region, left_node.span.to(right_node.span))};
    }
    return Set{regions_.scale(field_.point(operation == Operator::Divide ? factor.inverse() : factor, number_node.span),
                              region)};
}

Value Evaluator::remainder(const Value& left, const Node& left_node, const Value& right, const Node& right_node) {
    const auto* divisor = std::get_if<Surd>(&right);
    for (const Surd* number : {std::get_if<Surd>(&left), divisor}) {
        if (number && number->is_parametric())
            throw ValueError("`mod` cannot take a number that depends on the parameter");
    }
    const auto modulus = divisor ? divisor->rational() : std::nullopt;
    if (!modulus || modulus->is_zero()) fail(right_node.span, "`mod` needs a fixed rational modulus other than 0");
    const Real size = modulus->abs();
    if (!std::holds_alternative<Surd>(left)) return Residue{as_formula(left, left_node), size};
    const auto dividend = std::get<Surd>(left).real();
    if (!dividend) fail(left_node.span, "`mod` applies to real numbers of one field");
    return Surd(*dividend - (*dividend / size).floor() * size);
}

Value Evaluator::negative(const Value& operand, const Node& node) {
    if (const auto* number = std::get_if<Surd>(&operand)) return -*number;
    if (const auto* set = std::get_if<Set>(&operand)) return Set{regions_.scale(-1, set->id)};
    if (std::holds_alternative<Infinity>(operand)) return operand;
    return -as_formula(operand, node);
}

Value Evaluator::absolute_value(const Piecewise& argument) {
    const bool is_real = argument.cases[0].value.is_real();
    // A branch needs to know the argument of each |...|, which the cases of a Piecewise forget.
    if (signs_ && is_real) return signs_->absolute(argument);
    const auto complex = in_condition_ && !is_real ? argument.polynomial() : std::nullopt;
    return complex && !complex->has_z() ? modulus(regions_, *complex) : argument.abs();
}

Value Evaluator::power(const Node& node) {
    const Value base = value(node.children[0]);
    if (std::holds_alternative<Set>(base)) throw ValueError("a region has no powers; write `not X` for its complement");
    const Value raised_to = value(node.children[1]);
    const auto* fixed = std::get_if<Surd>(&raised_to);
    if (const auto fraction = fixed ? fixed->rational() : std::nullopt; fraction && !fraction->is_integer()) {
        if (std::holds_alternative<Surd>(base)) return fractional_power(std::get<Surd>(base), *fraction);
        // Once the variables have been given their values, it may be a fixed number.
        if (!has_z_ || !mentions(node.children[0], "z")) as_number(base, node.children[0]);
    }
    const Real exponent = as_integer(raised_to, node.children[1]);
    if (exponent.sign() < 0) require_no_pole(base, node.children[0]);
    if (const auto* number = std::get_if<Surd>(&base)) return number->power(exponent);
    return as_formula(base, node.children[0]).power(exponent);
}

Value Evaluator::comparison(const Node& node) {
    const Values values = operands(node);
    std::vector<RegionId> links;
    for (std::size_t k = 1; k < values.size(); ++k) {
        const Node& left = node.children[k - 1];
        const Node& right = node.children[k];
        auto link = compare_residue(regions_, values[k - 1], right.joined_by, values[k]);
        if (!link) link = compare_residue(regions_, values[k], reversed(right.joined_by), values[k - 1]);
        if (!link) {
            const Piecewise first = as_formula(values[k - 1], left);
            Comparer written = comparer(left.span.to(right.span));
            if (keeps_boundaries_) written.keep_boundaries();
            link = written.compare(first, right.joined_by, as_formula(values[k], right));
        }
        links.push_back(*link);
        check_limits();
    }
    return Truth{regions_.all_of(std::move(links))};
}

} // namespace arcproof::language
