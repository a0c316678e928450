#include "prover/language/print/expression.hpp"

#include "base/precondition.hpp"
#include "prover/language/print/notation.hpp"

namespace arcproof::expression {
namespace {

using TreeKind = Expression::Kind;

Expression with_child(TreeKind kind, Expression child) {
    Expression tree{.kind = kind};
    tree.children.push_back(std::move(child));
    return tree;
}

void forget_places(Expression& tree) {
    tree.span = {};
    for (Expression& child : tree.children) forget_places(child);
}

bool is_product(const Expression& tree) {
    return binding_of(tree) == Binding::Product &&
           std::ranges::find(tree.children, Operator::Mod, &Expression::joined_by) == tree.children.end();
}

// Whether `left OP (right)` means the same without the brackets.
bool is_associative(Operator operation, const Expression& right) {
    if (operation == Operator::Multiply) return is_product(right);
    if (binding_of(right) != binding_of(operation)) return false;
    if (operation == Operator::Add || operation == Operator::And) return true;
    return operation == Operator::Or &&
           std::ranges::find(right.children, Operator::Minus, &Expression::joined_by) == right.children.end();
}

// Of a term that starts with a minus sign.
Expression without_sign(Expression term) {
    if (term.kind == TreeKind::Negative) return std::move(term.children[0]);
    term.children[0] = without_sign(std::move(term.children[0]));
    return term;
}

} // namespace

Expression read(std::string_view text) {
    Expression tree = language::parse_expression(language::Source("an expression", text));
    forget_places(tree);
    return tree;
}

Expression name(std::string text) { return {.kind = TreeKind::Name, .text = std::move(text)}; }

Expression rational(const Real& number) {
    ARCPROOF_EXPECTS(number.is_rational());
    if (number.sign() < 0) return negative(rational(-number));
    if (number.is_integer()) return {.kind = TreeKind::Number, .text = number.str()};
    return join(rational(number.numerator()), Operator::Divide, rational(number.denominator()));
}

Expression call(std::string function, std::vector<Expression> arguments) {
    return {.kind = TreeKind::Call, .text = std::move(function), .children = std::move(arguments)};
}

Expression power(Expression base, int exponent) {
    Expression tree = with_child(TreeKind::Power, std::move(base));
    tree.children.push_back(rational(exponent));
    return tree;
}

Expression negative(Expression operand) {
    if (!is_product(operand)) return with_child(TreeKind::Negative, std::move(operand));
    operand.children[0] = negative(std::move(operand.children[0]));
    return operand;
}

Expression complement(Expression region) { return with_child(TreeKind::Not, std::move(region)); }

Expression grouped(Expression inside) {
    inside.is_grouped = true;
    return inside;
}

Expression braces(std::vector<Expression> conditions) {
    return {.kind = TreeKind::Braces, .children = std::move(conditions)};
}

Expression union_over(Expression body, const std::vector<std::string>& variables, std::vector<Expression> conditions) {
    Expression clause{.kind = TreeKind::For, .variables = static_cast<std::uint8_t>(variables.size())};
    for (const std::string& variable : variables) clause.children.push_back(name(variable));
    if (!conditions.empty()) clause.children.push_back(join_all(std::move(conditions), Operator::And));
    Expression tree = with_child(TreeKind::Union, std::move(body));
    tree.children.push_back(std::move(clause));
    return tree;
}

Expression join(Expression left, Operator operation, Expression right) {
    const Binding binding = binding_of(operation);
    const TreeKind kind = binding >= Binding::Sum        ? TreeKind::Arithmetic
                          : binding == Binding::Relation ? TreeKind::Comparison
                                                         : TreeKind::Boolean;
    left.joined_by = Operator::None;
    Expression chain = binding_of(left) == binding ? std::move(left) : with_child(kind, std::move(left));
    const std::size_t first = chain.children.size();
    if (is_associative(operation, right)) {
        std::ranges::move(right.children, std::back_inserter(chain.children));
    } else {
        chain.children.push_back(std::move(right));
    }
    chain.children[first].joined_by = operation;
    return chain;
}

Expression join_all(std::vector<Expression> parts, Operator operation) {
    ARCPROOF_EXPECTS(!parts.empty());
    Expression chain = std::move(parts[0]);
    for (std::size_t k = 1; k < parts.size(); ++k) chain = join(std::move(chain), operation, std::move(parts[k]));
    return chain;
}

bool starts_negative(const Expression& tree) {
    if (tree.is_grouped) return false;
    if (tree.kind == TreeKind::Negative) return true;
    if (binding_of(tree) != Binding::Sum && !is_product(tree)) return false;
    return binding_of(tree.children[0]) >= binding_of(tree) && starts_negative(tree.children[0]);
}

Sum& Sum::add_term(bool is_negative, Expression size) {
    if (terms_) {
        terms_ = join(std::move(*terms_), is_negative ? Operator::Subtract : Operator::Add, std::move(size));
    } else {
        terms_ = is_negative ? negative(std::move(size)) : std::move(size);
    }
    return *this;
}

Sum& Sum::add(Expression terms) {
    if (binding_of(terms) != Binding::Sum) {
        const bool is_negative = starts_negative(terms);
        return add_term(is_negative, is_negative ? without_sign(std::move(terms)) : std::move(terms));
    }
    for (Expression& term : terms.children) {
        term.joined_by == Operator::Subtract ? add_term(true, std::move(term)) : add(std::move(term));
    }
    return *this;
}

Sum& Sum::add(const Real& coefficient, Expression unit) {
    if (coefficient.is_zero()) return *this;
    const Real count = coefficient.abs().numerator();
    if (count != 1) {
        const bool is_i = unit.kind == TreeKind::Name && unit.text == "i";
        unit = is_i ? Expression{.kind = TreeKind::Imaginary, .text = count.str()}
                    : join(rational(count), Operator::Multiply, std::move(unit));
    }
    if (!coefficient.is_integer()) unit = join(std::move(unit), Operator::Divide, rational(coefficient.denominator()));
    return add_term(coefficient.sign() < 0, std::move(unit));
}

Sum& Sum::add_constant(const Real& coefficient) {
    return coefficient.is_zero() ? *this : add_term(coefficient.sign() < 0, rational(coefficient.abs()));
}

Expression Sum::tree() const { return terms_ ? *terms_ : rational(0); }

} // namespace arcproof::expression
