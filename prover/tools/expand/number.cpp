#include "prover/tools/expand/number.hpp"

#include <map>

#include "prover/language/limits.hpp"
#include "prover/language/names.hpp"

namespace arcproof::orbits {
namespace {

using language::fail;
using language::Node;
using language::Operator;
using language::quote;

constexpr std::size_t most_exact_bits = 20'000;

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
        fail(node.span, "unknown function " + quote(node.text) + "; there are " + known);
    }
    if (node.children.size() != 1) {
        fail(node.span, quote(node.text) + " takes one argument" + language::decimal_comma_advice(node.span));
    }
}

std::optional<Algebraic> if_short(const Algebraic& z) {
    return z.bits() <= most_exact_bits ? std::optional(z) : std::nullopt;
}

} // namespace

Number::Number(std::string_view text, const Document& document, Budget& budget)
    : document_(document), space_(document.statement.space), budget_(budget), tower_(space_) {
    sources_.push_back(std::make_unique<language::Source>("number", text));
    root_ = build(language::parse_expression(*sources_[0]));
    exact_ = root_.exact;
    if (space_.line && exact_ && !exact_->y.is_zero())
        fail(root_.span, "this number is not real, but the file has `space line`");
}

Number::Term Number::build(const Node& node) {
    Term term{.span = node.span};
    switch (node.kind) {
    case Node::Kind::Number:
    case Node::Kind::Imaginary:
        try {
            term.exact = Algebraic::from(*language::Surd::from_decimal(node.text).rational(), space_);
        } catch (const language::ValueError& error) {
            fail(node.span, error.what());
        }
        if (node.kind == Node::Kind::Number) return term;
        term = {.function = "chain", .arguments = {term, named({.span = node.span, .text = "i"})}, .span = node.span};
        term.arguments[1].joined_by = Operator::Multiply;
        term.exact = exactly(term);
        return term;
    case Node::Kind::Name:
    case Node::Kind::Index: return named(node);
    case Node::Kind::Call: check_call(node); [[fallthrough]];
    case Node::Kind::Negative: term.function = node.text; break;
    case Node::Kind::Power: term.function = "^"; break;
    case Node::Kind::Arithmetic: term.function = "chain"; break;
    default: fail(node.span, "expected a number, but this is a region");
    }
    for (const Node& child : node.children) {
        if (child.joined_by == Operator::Mod) fail(node.span, "`mod` cannot be used here");
        Term& argument = term.arguments.emplace_back(build(child));
        argument.joined_by = child.joined_by;
        const bool is_zero = argument.exact && argument.exact->is_zero();
        if (is_zero && child.joined_by == Operator::Divide) fail(child.span, "division by zero");
        if (is_zero && (term.function == "log" || term.function == "ln")) fail(node.span, "0 has no logarithm");
    }
    term.exact = exactly(term);
    return term;
}

Number::Term Number::named(const Node& node) {
    const bool plain_index = node.children.size() == 1 && node.children[0].kind == Node::Kind::Number;
    if (!node.children.empty() && !plain_index) fail(node.span, "an index here must be a plain number, as in `c[1]`");
    const std::string name = plain_index ? node.text + "[" + node.children[0].text + "]" : node.text;
    if (const auto defined = document_.numbers.find(name); defined != document_.numbers.end()) {
        sources_.push_back(std::make_unique<language::Source>("value of " + name, defined->second));
        return build(language::parse_expression(*sources_.back()));
    }
    if (name == "i") return {.exact = tower_.sqrt(Algebraic::from(-1, space_)), .function = name, .span = node.span};
    if (name == "pi" || name == "π" || name == "e") return {.function = name, .span = node.span};
    std::vector<std::string_view> known{"pi", "e", "i"};
    for (const auto& number : document_.numbers) known.emplace_back(number.first);
    const std::string close = language::did_you_mean(name, known);
    fail(node.span, "unknown number " + quote(name) +
                        (close.empty() ? "; there are pi, e, i and the numbers of the file" : close));
}

std::optional<Algebraic> Number::exactly(const Term& term) {
    for (const Term& argument : term.arguments) {
        if (!argument.exact) return std::nullopt;
        budget_.spend(256 + argument.exact->bits());
    }
    const Algebraic& first = *term.arguments[0].exact;
    if (term.function == "chain") return exact_chain(term);
    if (term.function == "^") return exact_power(first, *term.arguments[1].exact, term.span);
    return exact_function(term.function, first);
}

std::optional<Algebraic> Number::exact_chain(const Term& term) const {
    std::optional<Algebraic> value = term.arguments[0].exact;
    for (std::size_t k = 1; value && k < term.arguments.size(); ++k) {
        budget_.spend(256 + value->bits());
        const Algebraic& next = *term.arguments[k].exact;
        switch (term.arguments[k].joined_by) {
        case Operator::Add: value = if_short(*value + next); break;
        case Operator::Subtract: value = if_short(*value + -next); break;
        case Operator::Multiply: value = if_short(*value * next); break;
        default: value = if_short(*value * next.inverse());
        }
    }
    return value;
}

std::optional<Algebraic> Number::exact_function(const std::string& function, const Algebraic& z) {
    if (function == "-") return -z;
    if (function == "conj") return z.conj();
    if (function == "Re") return Algebraic{z.x, 0, z.d};
    if (function == "sqrt") return tower_.sqrt(z);
    if (function == "abs") return tower_.sqrt(Algebraic{z.norm(), 0, z.d});
    const auto root = function == "Im" ? tower_.sqrt(Constructible(Real(z.d))) : std::nullopt;
    if (!root) return std::nullopt;
    return Algebraic{z.y * *root, 0, z.d};
}

std::optional<Algebraic> Number::exact_power(Algebraic base, const Algebraic& exponent, const language::Span& at) {
    const auto power = exponent.y.is_zero() ? exponent.x.in_field() : std::nullopt;
    if (!power || !power->is_rational()) return std::nullopt;
    if (power->sign() < 0 && base.is_zero()) fail(at, "division by zero");
    const auto whole = (*power * 2).to_int();
    if (!whole) return std::nullopt;
    if (*whole < 0) base = base.inverse();
    std::optional<Algebraic> value = *whole % 2 == 0 ? Algebraic::from(1, space_) : tower_.sqrt(base);
    // Off the negative real axis the root of 1/z is 1/√z; on it, the two differ by a sign.
    if (value && *whole < 0 && *whole % 2 != 0 && base.y.is_zero() && base.x.sign() < 0) value = -*value;
    for (std::int64_t left = std::abs(*whole) / 2; value && left > 0; left /= 2) {
        budget_.spend(256 + base.bits());
        if (base.bits() > most_exact_bits) return std::nullopt;
        if (left % 2 == 1) value = if_short(*value * base);
        if (left > 1) base = base * base;
    }
    return value;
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
    ComplexBall value = term.exact ? ball_around(*term.exact, precision) : compute(term, precision);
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

} // namespace arcproof::orbits
