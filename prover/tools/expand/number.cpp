#include "prover/tools/expand/number.hpp"

#include <map>

#include "prover/language/evaluator.hpp"
#include "prover/language/limits.hpp"

namespace arcproof::expand {
namespace {

using language::fail;
using language::Node;
using language::Operator;
using language::quote;

using Function = void (*)(acb_ptr, acb_srcptr, slong);

void real_part(acb_ptr out, acb_srcptr z, slong /*precision*/) { acb_set_arb(out, acb_realref(z)); }
void imaginary_part(acb_ptr out, acb_srcptr z, slong /*precision*/) { acb_set_arb(out, acb_imagref(z)); }
void conjugate(acb_ptr out, acb_srcptr z, slong /*precision*/) { acb_conj(out, z); }
void negative(acb_ptr out, acb_srcptr z, slong /*precision*/) { acb_neg(out, z); }
void size(acb_ptr out, acb_srcptr z, slong precision) {
    acb_abs(acb_realref(out), z, precision);
    arb_zero(acb_imagref(out));
}

const std::map<std::string_view, Function>& functions() {
    static const std::map<std::string_view, Function> table{
        {"-", negative},    {"Re", real_part},  {"Im", imaginary_part}, {"conj", conjugate}, {"abs", size},
        {"sqrt", acb_sqrt}, {"exp", acb_exp},   {"log", acb_log},       {"ln", acb_log},     {"sin", acb_sin},
        {"cos", acb_cos},   {"tan", acb_tan},   {"asin", acb_asin},     {"acos", acb_acos},  {"atan", acb_atan},
        {"sinh", acb_sinh}, {"cosh", acb_cosh}, {"tanh", acb_tanh}};
    return table;
}

void check_call(const Node& node) {
    if (!functions().contains(node.text)) {
        std::string known;
        for (const auto& function : functions()) {
            if (function.first != "-") known += (known.empty() ? "" : ", ") + std::string(function.first);
        }
        fail(node.span, "unknown function " + quote(node.text) + "; there are " + known + " and root");
    }
    if (node.children.size() != 1) {
        fail(node.span, quote(node.text) + " takes one argument" + language::decimal_comma_advice(node.span));
    }
}

// "r" or "c[1]"; nothing if the index is no plain number.
std::optional<std::string> plain_name(const Node& node) {
    if (node.children.empty()) return node.text;
    if (node.children.size() > 1 || node.children[0].kind != Node::Kind::Number) return std::nullopt;
    return node.text + "[" + node.children[0].text + "]";
}

// Tells the evaluator those numbers of the document that the expression uses.
void define_numbers(const Node& node, const Document& document, language::Evaluator& evaluator) {
    for (const Node& child : node.children) define_numbers(child, document, evaluator);
    if (node.kind != Node::Kind::Name && node.kind != Node::Kind::Index) return;
    const auto defined = document.numbers.find(plain_name(node).value_or(""));
    if (defined == document.numbers.end() || evaluator.names().has(defined->first)) return;
    const language::Source value("value of " + defined->first, defined->second);
    evaluator.names().define(defined->first, evaluator.number(language::parse_expression(value)), node.span);
}

} // namespace

Number::Number(std::string_view text, const Document& document, Budget& budget)
    : document_(document), space_(document.statement.space), budget_(budget), arithmetic_(space_, budget) {
    sources_.push_back(std::make_unique<language::Source>("number", text));
    root_ = build(language::parse_expression(*sources_[0]));
    if (space_.line && exact() && !exact()->y.is_zero())
        fail(root_.span, "this number is not real, but the file has `space line`");
}

Number::Term Number::build(const Node& node) {
    Term term{.span = node.span};
    switch (node.kind) {
    case Node::Kind::Number:
    case Node::Kind::Imaginary:
        try {
            term.exact = arithmetic_.of_rational(*language::Surd::from_decimal(node.text).rational());
        } catch (const language::ValueError& error) {
            fail(node.span, error.what());
        }
        if (node.kind == Node::Kind::Number) return term;
        term = {.function = "chain", .arguments = {term, imaginary_unit(node.span)}, .span = node.span};
        term.arguments[1].joined_by = Operator::Multiply;
        term.exact = exactly(term);
        return term;
    case Node::Kind::Name:
    case Node::Kind::Index: return named(node);
    case Node::Kind::Call:
        if (node.text == "root") return {.exact = as_in_a_file(node), .span = node.span};
        check_call(node);
        [[fallthrough]];
    case Node::Kind::Negative: term.function = node.text; break;
    case Node::Kind::Power: term.function = "^"; break;
    case Node::Kind::Arithmetic: term.function = "chain"; break;
    default: fail(node.span, "expected a number, but this is a region");
    }
    for (const Node& child : node.children) {
        if (child.joined_by == Operator::Mod) fail(node.span, "`mod` cannot be used here");
        Term& argument = term.arguments.emplace_back(build(child));
        argument.joined_by = child.joined_by;
        const bool is_zero = argument.exact.is_zero();
        if (is_zero && child.joined_by == Operator::Divide) fail(child.span, "division by zero");
        if (is_zero && (term.function == "log" || term.function == "ln")) fail(node.span, "0 has no logarithm");
    }
    term.exact = term.function == "cos" || term.function == "sin" ? as_in_a_file(node) : exactly(term);
    return term;
}

Number::Term Number::imaginary_unit(const language::Span& span) {
    return {.exact = arithmetic_.function("sqrt", arithmetic_.of_rational(-1)), .function = "i", .span = span};
}

Number::Term Number::named(const Node& node) {
    if (!plain_name(node)) fail(node.span, "an index here must be a plain number, as in `c[1]`");
    const std::string name = *plain_name(node);
    if (const auto defined = document_.numbers.find(name); defined != document_.numbers.end()) {
        sources_.push_back(std::make_unique<language::Source>("value of " + name, defined->second));
        return build(language::parse_expression(*sources_.back()));
    }
    if (name == "i") return imaginary_unit(node.span);
    if (name == "pi" || name == "π" || name == "e") return {.function = name, .span = node.span};
    std::vector<std::string_view> known{"pi", "e", "i"};
    for (const auto& number : document_.numbers) known.emplace_back(number.first);
    const std::string close = language::did_you_mean(name, known);
    fail(node.span, "unknown number " + quote(name) +
                        (close.empty() ? "; there are pi, e, i and the numbers of the file" : close));
}

ExactValue Number::exactly(const Term& term) {
    ExactValue value = term.arguments[0].exact;
    if (term.arguments.size() == 1) return arithmetic_.function(term.function, value);
    if (term.function == "^") {
        const std::optional<ConstructiblePoint>& exponent = term.arguments[1].exact.point;
        const std::optional<Real> rational = exponent ? exponent->rational() : std::nullopt;
        if (rational && rational->sign() < 0 && value.is_zero()) fail(term.span, "division by zero");
        return rational ? arithmetic_.power(value, *rational) : ExactValue{};
    }
    for (const Term& next : std::span(term.arguments).subspan(1))
        value = arithmetic_.combined(value, next.joined_by, next.exact);
    return value;
}

// A call of root, cos or sin. The last two may also have an angle that a file could not have, and are then not exact.
ExactValue Number::as_in_a_file(const Node& call) {
    std::optional<RealAlgebraic> value;
    try {
        const language::WorkLimit work_limit;
        Statement scratch;
        language::Evaluator evaluator(scratch);
        define_numbers(call, document_, evaluator);
        value = evaluator.number(call).algebraic();
    } catch (const InputError&) {
        if (call.text == "root") throw;
        return {};
    }
    return arithmetic_.of(*value);
}

ComplexBall Number::enclose(slong precision) const {
    ComplexBall value = enclose(root_, precision);
    if (space_.line && value.is_within(0) && acb_is_real(value.get()) == 0) {
        fail(root_.span,
             "this number is not plainly real, but the file has `space line`; write `Re(...)` for its real part");
    }
    return value;
}

ComplexBall Number::enclose(const Term& term, slong precision) const {
    budget_.spend(1 + precision / 16);
    ComplexBall value = term.exact.point  ? ball_around(*term.exact.point, precision)
                        : term.exact.real ? ComplexBall(term.exact.real->real(), precision)
                                          : compute(term, precision);
    if (value.exceeds(largest_magnitude)) {
        fail(term.span, "this number is too large: the limit is 2^" + std::to_string(largest_magnitude));
    }
    return value;
}

ComplexBall Number::compute(const Term& term, slong precision) const {
    ComplexBall out;
    if (term.arguments.empty()) {
        if (term.function == "i") {
            acb_onei(out.get());
        } else {
            (term.function == "e" ? arb_const_e : arb_const_pi)(acb_realref(out.get()), precision);
        }
        return out;
    }
    ComplexBall first = enclose(term.arguments[0], precision);
    if (term.arguments.size() == 1) {
        functions().at(term.function)(out.get(), first.get(), precision);
        return out;
    }
    for (std::size_t k = 1; k < term.arguments.size(); ++k) {
        const ComplexBall next = enclose(term.arguments[k], precision);
        switch (term.arguments[k].joined_by) {
        case Operator::Add: acb_add(first.get(), first.get(), next.get(), precision); break;
        case Operator::Subtract: acb_sub(first.get(), first.get(), next.get(), precision); break;
        case Operator::Multiply: acb_mul(first.get(), first.get(), next.get(), precision); break;
        case Operator::Divide: acb_div(first.get(), first.get(), next.get(), precision); break;
        default: acb_pow(first.get(), first.get(), next.get(), precision);
        }
    }
    return first;
}

} // namespace arcproof::expand
