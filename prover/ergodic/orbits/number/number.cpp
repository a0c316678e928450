// Reads a typed number into its tree. number_value.cpp gives the tree its values.
#include "prover/ergodic/orbits/number/number.hpp"

#include "prover/ergodic/orbits/number/functions.hpp"
#include "prover/language/evaluate/evaluator.hpp"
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
    read(language::parse_expression(*sources_.emplace_back(std::make_unique<language::Source>("number", text))));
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

Number::Term Number::build(const Node& node) {
    switch (node.kind) {
    case Node::Kind::Number:
    case Node::Kind::Imaginary:
        try {
            Term term{.exact = arithmetic_.of_rational(*language::Surd::from_decimal(node.text).rational()),
                      .span = node.span};
            if (node.kind == Node::Kind::Number) return term;
            return joined(std::move(term), Operator::Multiply, applied("i", {}, node.span), node.span);
        } catch (const language::ValueError& error) {
            fail(node.span, error.what());
        }
    case Node::Kind::Name:
    case Node::Kind::Index: return named(node);
    case Node::Kind::Call:
    case Node::Kind::Negative: return call(node);
    case Node::Kind::Power: {
        std::vector<Term> arguments;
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

// Null unless the name is one of the file's numbers.
const language::Source* Number::definition_of(const std::string& name) {
    const auto defined = document_.numbers.find(name);
    if (in_definition_ || defined == document_.numbers.end()) return nullptr;
    return sources_.emplace_back(std::make_unique<language::Source>("value of " + name, defined->second)).get();
}

Number::Term Number::named(const Node& node) {
    const std::string name = full_name(node);
    if (const language::Source* definition = definition_of(name)) {
        in_definition_ = true;
        Term term = build(language::parse_expression(*definition));
        in_definition_ = false;
        term.span = node.span;
        return term;
    }
    if (constants().contains(name)) return applied(std::string(constants().at(name)), {}, node.span);
    std::vector<std::string_view> known{"pi", "e", "i", "gamma", "euler"};
    for (const auto& number : document_.numbers) known.emplace_back(number.first);
    const std::string close = language::did_you_mean(name, known);
    fail(node.span, "unknown number " + quote(name) +
                        (close.empty() ? "; there are pi, e, i, gamma and the numbers of the file" : close));
}

Number::Term Number::call(const Node& node) {
    const std::string function = node.text == "ζ" ? "zeta" : node.text;
    if (function == "root") return {.exact = as_in_a_file(node), .span = node.span};
    check_call(node, function);
    if (language::is_number_function(function)) {
        if (ExactValue value = as_in_a_file(node); value.is_known())
            return {.exact = std::move(value), .span = node.span};
    }
    std::vector<Term> arguments;
    const Term& argument = arguments.emplace_back(build(node.children[0]));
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
Number::Term Number::chain(const Node& node) {
    std::vector<Term> parts;
    for (const Node& child : node.children) {
        Term next = build(child);
        const bool is_remainder = child.joined_by == Operator::Mod;
        if (is_remainder) next = multiple_below(applied("chain", parts, node.span), std::move(next));
        next.joined_by = is_remainder ? Operator::Subtract : child.joined_by;
        parts.push_back(std::move(next));
    }
    return applied("chain", std::move(parts), node.span);
}

Number::Term Number::joined(Term left, Operator operation, Term right, const language::Span& span) {
    std::vector<Term> parts;
    parts.emplace_back(std::move(left)).joined_by = Operator::None;
    parts.emplace_back(std::move(right)).joined_by = operation;
    return applied("chain", std::move(parts), span);
}

// The greatest integer multiple of the modulus that is at most the dividend.
Number::Term Number::multiple_below(const Term& dividend, Term modulus) {
    const language::Span span = modulus.span;
    if (modulus.exact.is_zero()) fail(span, "`mod` needs a modulus other than 0");
    const Term quotient = joined(dividend, Operator::Divide, applied("abs", {modulus}, span), dividend.span);
    std::optional<Real> times = quotient.exact.rational();
    for (slong precision = 64; !times; precision *= 4) {
        if (precision > 4 * largest_magnitude) throw Undecided("the number before `mod` is too close to a multiple");
        const ComplexBall ball = enclose(quotient, precision);
        if (!ball.is_within(1)) continue;
        Ball floor;
        arb_floor(floor.get(), ball.real_part(), precision);
        if (arb_is_exact(floor.get()) != 0) times = integer_bound(floor.get(), false, ball.magnitude() + 64);
    }
    for (const Term* term : {&dividend, &std::as_const(modulus)}) {
        if (acb_is_real(enclose(*term, TranscendentalField::precision).get()) == 0 && !is_real_by_identity(*term))
            fail(term->span, "`mod` applies to real numbers");
    }
    return joined({.exact = arithmetic_.of_rational(times->floor()), .span = span}, Operator::Multiply,
                  applied("abs", {std::move(modulus)}, span), span);
}

// Tells the evaluator those numbers of the document that the expression uses.
void Number::define_numbers(const Node& node, language::Evaluator& evaluator) {
    for (const Node& child : node.children) define_numbers(child, evaluator);
    if (node.kind != Node::Kind::Name && node.kind != Node::Kind::Index) return;
    const std::string name = full_name(node);
    if (const language::Source* definition = evaluator.names().has(name) ? nullptr : definition_of(name)) {
        Statement scratch;
        evaluator.names().define(name, language::Evaluator(scratch).number(language::parse_expression(*definition)),
                                 node.span);
    }
}

// A call of root, or of a trigonometric function. That may also have an angle that a file could not have, and then has
// no value here.
ExactValue Number::as_in_a_file(const Node& call) {
    std::optional<RealAlgebraic> value;
    try {
        const language::WorkLimit work_limit;
        Statement scratch;
        language::Evaluator evaluator(scratch);
        define_numbers(call, evaluator);
        value = evaluator.number(call).algebraic();
    } catch (const InputError&) {
        if (call.text == "root") throw;
        return {};
    }
    return arithmetic_.of(*value);
}

} // namespace arcproof::expand
