// Reads a typed number into its tree. number_value.cpp gives the tree its values.
#include "prover/ergodic/orbits/number/number.hpp"

#include "prover/ergodic/orbits/number/functions.hpp"
#include "prover/language/evaluate/in_document.hpp"
#include "prover/language/evaluate/number_functions.hpp"

namespace arcproof::expand {
namespace {

using language::fail;
using language::Node;
using language::Operator;
using language::quote;

// Each spelling, with the constant that it stands for.
const std::map<std::string_view, std::string_view>& constants() {
    static const std::map<std::string_view, std::string_view> table{{"i", "i"},
                                                                    {"pi", "pi"},
                                                                    {"π", "pi"},
                                                                    {"e", "e"},
                                                                    {"γ", "gamma"},
                                                                    {"gamma", "gamma"},
                                                                    {"euler_gamma", "gamma"},
                                                                    {"EulerGamma", "gamma"},
                                                                    {"euler", "gamma"}};
    return table;
}

void check_call(const Node& node, const std::string& function) {
    if (function != "S" && !functions().contains(function)) {
        std::string known;
        for (const auto& other : functions()) {
            if (other.first != "-") known += std::string(other.first) + ", ";
        }
        fail(node.span, "unknown function " + quote(node.text) + "; there are " + known + "root and S");
    }
    if (node.children.size() != 1) {
        fail(node.span, quote(node.text) + " takes one argument" + language::decimal_comma_advice(node.span));
    }
}

void check_zeta_argument(const std::optional<Real>& n, const language::Span& span) {
    if (n && n->is_integer() && n->abs() <= largest_zeta_argument) return;
    const std::string largest = language::with_commas(largest_zeta_argument);
    fail(span, "`zeta` takes an integer from -" + largest + " to " + largest);
}

} // namespace

Number::Number(const Document& document, Budget& budget)
    : document_(document), space_(document.statement.space), budget_(budget), arithmetic_(space_, budget) {}

Number::Number(std::string_view text, const Document& document, Budget& budget) : Number(document, budget) {
    source_ = std::make_unique<language::Source>("number", text);
    read(language::parse_expression(*source_));
}

Number::Number(const Node& node, const Document& document, Budget& budget) : Number(document, budget) { read(node); }

Number::Number(const ConstructiblePoint& point, const language::Span& span, const Document& document, Budget& budget)
    : Number(document, budget) {
    root_ = {.exact = {point}, .span = span};
}

void Number::read(const Node& node) {
    root_ = build(node);
    if (!space_.line) return;
    if (exact() && !exact()->y.is_zero()) fail(root_.span, "this number is not real, but the file has `space line`");
    root_.is_real = is_real_by_identity(root_);
}

Number::Expression Number::build(const Node& node) {
    switch (node.kind) {
    case Node::Kind::Number:
    case Node::Kind::Imaginary:
        try {
            Expression part{.exact = arithmetic_.of_rational(*language::Surd::from_decimal(node.text).rational()),
                            .span = node.span};
            if (node.kind == Node::Kind::Number) return part;
            return joined(std::move(part), Operator::Multiply, applied("i", {}, node.span), node.span);
        } catch (const language::ValueError& error) {
            fail(node.span, error.what());
        }
    case Node::Kind::Name:
    case Node::Kind::Index: return named(node);
    case Node::Kind::Call:
    case Node::Kind::Negative: return call(node);
    case Node::Kind::Power: {
        std::vector<Expression> arguments;
        arguments.reserve(2);
        for (const Node& child : node.children) arguments.push_back(build(child));
        return applied("^", std::move(arguments), node.span);
    }
    case Node::Kind::Arithmetic: return chain(node);
    default: fail(node.span, "expected a number, but this is a region");
    }
}

// "r" or "c[1]".
std::string Number::full_name(const Node& node) {
    if (node.children.empty()) return node.text;
    const bool is_single = node.children.size() == 1 && node.children[0].kind != Node::Kind::Range;
    const std::optional<Real> index = is_single ? build(node.children[0]).exact.rational() : std::nullopt;
    if (!index || !index->is_integer()) fail(node.span, "an index here must be one integer, as in `c[1]`");
    return language::indexed_name(node.text, *index);
}

// A number of the file. Its roots are taken one by one, as a sum of many has too high a degree for a number field.
Number::Expression Number::defined(const language::Surd& value, const language::Span& span) {
    if (value.is_parametric()) fail(span, "this number depends on the parameter");
    const auto real = [&](const RealAlgebraic& x) {
        return Expression{.exact = arithmetic_.of_defined(x), .span = span};
    };
    std::vector<Expression> summands;
    const auto add = [&](const RealAlgebraic& factor, std::int64_t radicand) {
        Expression summand = real(factor);
        if (radicand != 1)
            summand =
                joined(std::move(summand), Operator::Multiply, applied("sqrt", {real(Real(radicand))}, span), span);
        summand.joined_by = summands.empty() ? Operator::None : Operator::Add;
        summands.push_back(std::move(summand));
    };
    for (const auto& [radicand, coefficient] : value.terms()) add(coefficient, radicand);
    if (value.terms().empty()) add(value.re().algebraic(), 1);
    if (value.terms().empty() && !value.is_real()) add(value.im().algebraic(), -1);
    return applied("chain", std::move(summands), span);
}

Number::Expression Number::named(const Node& node) {
    const std::string name = full_name(node);
    if (const auto found = document_.numbers.find(name); found != document_.numbers.end())
        return defined(found->second, node.span);
    if (constants().contains(name)) return applied(std::string(constants().at(name)), {}, node.span);
    std::vector<std::string_view> known{"pi", "e", "i", "gamma", "euler"};
    for (const auto& number : document_.numbers) known.emplace_back(number.first);
    const std::string close = language::did_you_mean(name, known);
    fail(node.span, "unknown number " + quote(name) +
                        (close.empty() ? "; there are pi, e, i, gamma and the numbers of the file" : close));
}

Number::Expression Number::call(const Node& node) {
    const std::string function = node.text == "ζ" ? "zeta" : node.text;
    if (function == "root") return {.exact = as_in_a_file(node), .span = node.span};
    check_call(node, function);
    if (language::is_number_function(function)) {
        if (ExactValue value = as_in_a_file(node); value.is_known())
            return {.exact = std::move(value), .span = node.span};
    }
    std::vector<Expression> arguments;
    const Expression& argument = arguments.emplace_back(build(node.children[0]));
    if (function == "zeta") check_zeta_argument(argument.exact.rational(), argument.span);
    if (argument.exact.is_zero() && (function == "log" || function == "ln")) fail(node.span, "0 has no logarithm");
    if (function == "zeta" && argument.exact.rational() == Real(1)) fail(node.span, "`zeta` has a pole here");
    if (function != "S") return applied(function, std::move(arguments), node.span);
    const Mobius& inversion = document_.statement.inversion;
    return joined({.exact = {ConstructiblePoint::from(inversion.b, space_)}, .span = node.span}, Operator::Divide,
                  inversion.mirror ? applied("conj", std::move(arguments), node.span) : std::move(arguments[0]),
                  node.span);
}

// A chain is worked out from left to right, so `mod m` becomes the subtraction of a multiple of m.
Number::Expression Number::chain(const Node& node) {
    std::vector<Expression> parts;
    for (const Node& child : node.children) {
        Expression next = build(child);
        const bool is_remainder = child.joined_by == Operator::Mod;
        if (is_remainder) next = multiple_below(applied("chain", parts, node.span), std::move(next));
        next.joined_by = is_remainder ? Operator::Subtract : child.joined_by;
        parts.push_back(std::move(next));
    }
    return applied("chain", std::move(parts), node.span);
}

Number::Expression Number::joined(Expression left, Operator operation, Expression right, const language::Span& span) {
    std::vector<Expression> parts;
    parts.emplace_back(std::move(left)).joined_by = Operator::None;
    parts.emplace_back(std::move(right)).joined_by = operation;
    return applied("chain", std::move(parts), span);
}

// The greatest integer multiple of the modulus that is at most the dividend.
Number::Expression Number::multiple_below(const Expression& dividend, Expression modulus) {
    const language::Span span = modulus.span;
    if (modulus.exact.is_zero()) fail(span, "`mod` needs a modulus other than 0");
    const Expression quotient = joined(dividend, Operator::Divide, applied("abs", {modulus}, span), dividend.span);
    std::optional<Real> times = quotient.exact.rational();
    for (slong precision = 64; !times; precision *= 4) {
        if (precision > 4 * largest_magnitude) throw Undecided("the number before `mod` is too close to a multiple");
        const ComplexBall ball = enclose(quotient, precision);
        if (ball.is_within(1)) times = Ball::copy_of(ball.real_part(), precision).floor();
    }
    for (const Expression* part : {&dividend, &std::as_const(modulus)}) {
        if (acb_is_real(enclose(*part, TranscendentalField::precision).get()) == 0 && !is_real_by_identity(*part))
            fail(part->span, "`mod` applies to real numbers");
    }
    return joined({.exact = arithmetic_.of_rational(times->floor()), .span = span}, Operator::Multiply,
                  applied("abs", {std::move(modulus)}, span), span);
}

// A call of root, or of a trigonometric function. That may also have an angle that a file could not have, and then has
// no value here.
ExactValue Number::as_in_a_file(const Node& call) {
    std::optional<RealAlgebraic> value;
    budget_.spend(document_.numbers.size());
    try {
        value = language::number_in(document_, call).algebraic();
    } catch (const InputError&) {
        if (call.text == "root") throw;
        return {};
    }
    return arithmetic_.of(*value);
}

} // namespace arcproof::expand
