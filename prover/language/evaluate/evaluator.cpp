// Names, types and Boolean operations.
#include "prover/language/evaluate/evaluator.hpp"

#include "prover/language/limits.hpp"
#include "prover/language/syntax/lexer.hpp"
#include "prover/language/syntax/setting.hpp"

namespace arcproof::language {
namespace {

using NodeKind = Node::Kind;

void require_supported(const Value& value) {
    if (const auto* unsupported = std::get_if<Unsupported>(&value)) throw Inexpressible(unsupported->reason);
}

} // namespace

Value Evaluator::value(const Node& node) {
    try {
        spend(2 + node.text.size() / 16);
        Value result = compute(node);
        check_limits();
        if (const auto* formula = std::get_if<Piecewise>(&result)) {
            if (auto constant = formula->constant()) return *constant;
        }
        return result;
    } catch (const ValueError& error) {
        fail(node.span, error.what());
    } catch (const Inexpressible& error) {
        spend(100);
        return Unsupported{error.what()};
    } catch (const Undecided& error) {
        refuse(node.span, error);
    }
}

void Evaluator::refuse(const Span& at, const Undecided& error) const {
    if (dynamic_cast<const Interrupted*>(&error)) throw Interrupted(error.reason());
    const auto* varies = dynamic_cast<const SignVaries*>(&error);
    if (!varies) fail(at, error.what());
    fail(at, split_advice("a sign or an order in this changes", *statement_.space.parameter, varies->where));
}

Value Evaluator::compute(const Node& node) {
    switch (node.kind) {
    case NodeKind::Number: return Surd::from_decimal(node.text);
    case NodeKind::Imaginary: return on_this_space(Surd::from_decimal(node.text) * Surd::i());
    case NodeKind::Name: return name(node);
    case NodeKind::Index: return indexed(node);
    case NodeKind::Call: return call(node);
    case NodeKind::Negative: return negative(value(node.children[0]), node.children[0]);
    case NodeKind::Power: return power(node);
    case NodeKind::Arithmetic: return arithmetic(node);
    case NodeKind::Comparison: return comparison(node);
    case NodeKind::Not:
    case NodeKind::Boolean: return boolean(node);
    case NodeKind::Braces: return braces(node);
    case NodeKind::Union: return union_of(node);
    default: throw std::logic_error("a range or a `for` was used as a value");
    }
}

// Evaluates them all, so that an inexpressible one hides no error in another.
Evaluator::Values Evaluator::operands(const Node& node) {
    Values values;
    values.reserve(node.children.size());
    for (const Node& child : node.children) values.push_back(value(child));
    for (const Value& operand : values) require_supported(operand);
    return values;
}

Value Evaluator::name(const Node& node) {
    const std::string& text = node.text;
    spend(variables_.size());
    for (std::size_t k = variables_.size(); k-- > 0;) {
        if (variables_[k].name != text) continue;
        if (k < reach_ && !std::holds_alternative<Surd>(variables_[k].value)) {
            throw Inexpressible("a union needs the variable " + quote(text) + " of an outer `for`");
        }
        return variables_[k].value;
    }
    if (text == "i") return on_this_space(Surd::i());
    if (text == "inf") return Infinity{};
    if (text == "all") return Set{Regions::all};
    if (text == "empty") return Set{Regions::none};
    if (text == "fundamental") return Set{regions_.fundamental()};
    if ((text == "x" || text == "y") && (field_.is_line() || signs_) && !names_.has(text)) {
        throw ValueError("unknown name " + quote(text) +
                         (has_z_ ? "; the variable is `z`, on the line too" : "; define it before its first use"));
    }
    if (text != "z") return names_.lookup(text, node.span);
    if (!has_z_ && in_condition_) {
        throw ValueError("`if` restricts only the variables of `for`; a condition on `z` stands in braces, as in a "
                         "branch's `on { |z| < 1/2 }`");
    }
    if (!has_z_) throw ValueError("`z` has a meaning only in braces, as in `{ |z| <= 1 }`, and in a branch");
    return Piecewise(comparer(node.span).z());
}

Real Evaluator::integer(const Node& node) { return as_integer(value(node), node); }

Real Evaluator::as_integer(const Value& found, const Node& node) {
    if (const auto* formula = std::get_if<Piecewise>(&found)) formula->require_one_case();
    if (std::holds_alternative<Piecewise>(found) || std::holds_alternative<Residue>(found)) {
        throw Inexpressible("an index or exponent depends on a variable with too many values");
    }
    const Surd number = as_number(found, node);
    if (number.is_parametric()) fail(node.span, "an index or an exponent cannot depend on the parameter");
    const auto rational = number.rational();
    if (!rational || !rational->is_integer())
        fail(node.span, "expected an integer, but this is " + quote(number.str()));
    return *rational;
}

std::vector<Real> Evaluator::range(const Node& node) {
    if (node.kind != NodeKind::Range) return {integer(node)};
    const Real first = integer(node.children[0]);
    const Real last = integer(node.children[1]);
    if (last < first)
        fail(node.span, "the range " + quote(first.str() + ".." + last.str()) + " is empty; it must run upwards");
    if (last - first >= limit::range) {
        fail(node.span,
             "this range is too long: the limit for a loop or list is " + with_commas(limit::range) + " values");
    }
    std::vector<Real> values;
    for (Real k = first; k <= last; k += 1) {
        spend(4 + k.bits() / 8);
        values.push_back(k);
    }
    return values;
}

std::vector<std::string> Evaluator::indexed_names(const Node& node) {
    std::vector<std::string> names;
    for (const Node& item : node.children) {
        for (const Real& index : range(item)) {
            names.push_back(indexed_name(node.text, index));
            spend(4 + names.back().size() / 2);
            names_.lookup(names.back(), node.span);
        }
    }
    return names;
}

Value Evaluator::indexed(const Node& node) {
    if (node.children.size() == 1 && node.children[0].kind != NodeKind::Range) {
        return names_.lookup(indexed_names(node)[0], node.span);
    }
    std::vector<RegionId> parts;
    for (const auto& piece : listed_pieces(node)) parts.push_back(piece.second);
    return Set{regions_.any_of(std::move(parts))};
}

Evaluator::Pieces Evaluator::pieces(const Node& node) {
    if (node.kind == NodeKind::Index && !node.is_grouped) return listed_pieces(node);
    return {{clean_text(node.span), region(node)}};
}

Evaluator::Pieces Evaluator::listed_pieces(const Node& node) {
    Pieces found;
    for (const std::string& piece : indexed_names(node)) {
        found.emplace_back(piece, as_region(names_.lookup(piece, node.span), node));
    }
    return found;
}

Value Evaluator::boolean(const Node& node) {
    const Values values = operands(node);
    const bool truth = std::holds_alternative<Truth>(values[0]);
    std::vector<RegionId> parts;
    bool meeting = true; // whether the parts so far form an intersection
    const auto joined = [&] { return meeting ? regions_.all_of(parts) : regions_.any_of(parts); };
    for (std::size_t k = 0; k < values.size(); ++k) {
        const Node& child = node.children[k];
        const RegionId part = truth ? as_truth(values[k], child, child.span) : as_region(values[k], child);
        const bool meets = child.joined_by != Operator::Or;
        if (k > 1 && meets != meeting) parts = {joined()};
        meeting = meets;
        parts.push_back(child.joined_by == Operator::Minus || node.kind == NodeKind::Not ? regions_.negate(part)
                                                                                         : part);
        check_limits();
    }
    return truth ? Value(Truth{joined()}) : Set{joined()};
}

Value Evaluator::braces(const Node& node) {
    const Setting setting(has_z_, true);
    const Setting<Signs*> plain(signs_, nullptr);
    const Values values = operands(node);
    std::vector<RegionId> parts;
    for (std::size_t k = 0; k < values.size(); ++k) parts.push_back(as_truth(values[k], node.children[k], node.span));
    return Set{regions_.all_of(std::move(parts))};
}

const Mobius& Evaluator::fixed_inversion(const Span& at) {
    inversion_fixed_at_ = inversion_fixed_at_.value_or(at);
    return statement_.inversion;
}

RegionId Evaluator::uninvert(RegionId region, const Span& at) {
    const Mobius& s = fixed_inversion(at);
    return regions_.scale(s.mirror ? s.b.conj() / s.b : 1, regions_.invert(region));
}

void Evaluator::set_inversion(const Node& map) {
    const Setting setting(has_z_, true);
    const Value found = value(map);
    const auto* formula = std::get_if<Piecewise>(&found);
    const Polynomial z = comparer(map.span).z();
    // 1/S(z) is z/c or conj(z)/c.
    const bool inverts = formula && formula->cases[0].value.below && !formula->cases[0].value.above.terms.empty();
    const auto reciprocal = inverts ? formula->inverse().polynomial() : std::nullopt;
    const Surd slope = reciprocal ? (*reciprocal)[monomial::x] : Surd();
    if (slope.is_zero() || (*reciprocal != z * slope && *reciprocal != z.conj() * slope)) {
        fail(map.span, "an inversion has the form `c/z` or `c/conj(z)`, with a number c other than 0");
    }
    const Mobius inversion = Mobius::inversion(field_.point(slope.inverse(), map.span), *reciprocal != z * slope);
    if (inversion_fixed_at_ &&
        (inversion.b != statement_.inversion.b || inversion.mirror != statement_.inversion.mirror)) {
        fail(map.span, "a file has one inversion; give it once, at the top", *inversion_fixed_at_,
             "this already fixed the inversion");
    }
    statement_.inversion = inversion;
    inversion_fixed_at_ = map.span;
}

void Evaluator::wrong_type(const Value& value, const Node& node, const std::string& wanted) {
    require_supported(value);
    const std::string found = std::holds_alternative<Set>(value)     ? "a region"
                              : std::holds_alternative<Truth>(value) ? "a comparison"
                              : std::holds_alternative<Infinity>(value)
                                  ? "infinite; only an `interval` can end at `inf`"
                              : std::holds_alternative<Surd>(value) ? "a number"
                                                                    : "a number that varies";
    fail(node.span, "expected " + wanted + ", but " + quote(node.span.text()) + " is " + found);
}

Surd Evaluator::as_number(const Value& value, const Node& node) {
    if (const auto* number = std::get_if<Surd>(&value)) return *number;
    if (std::holds_alternative<Piecewise>(value) || std::holds_alternative<Residue>(value)) {
        const Piecewise formula = as_formula(value, node);
        formula.require_one_case();
        const auto p = formula.polynomial();
        if (!has_z_ || (p && !p->has_z())) {
            throw Inexpressible(quote(clean_text(node.span)) + " depends on a variable where a fixed number is needed");
        }
    }
    wrong_type(value, node, "a fixed number");
}

Piecewise Evaluator::as_formula(const Value& value, const Node& node) {
    if (const auto* number = std::get_if<Surd>(&value)) return Polynomial(*number);
    if (const auto* formula = std::get_if<Piecewise>(&value)) return *formula;
    if (const auto* residue = std::get_if<Residue>(&value)) return residue->split(regions_);
    wrong_type(value, node, "a number");
}

Polynomial Evaluator::as_affine(const Value& value, const Node& node) {
    if (const auto* number = std::get_if<Surd>(&value)) return *number;
    const Piecewise formula = as_formula(value, node);
    formula.require_one_case();
    const auto p = formula.polynomial();
    if (!p || p->has_z() || p->degree() > 1)
        fail(node.span, "an offset must be affine in the variables, like `1 + m + 2*n*i`");
    return *p;
}

RegionId Evaluator::as_region(const Value& value, const Node& node) {
    if (const auto* set = std::get_if<Set>(&value)) return set->id;
    wrong_type(value, node, "a region");
}

RegionId Evaluator::as_truth(const Value& value, const Node& node, const Span& around) {
    if (const auto* truth = std::get_if<Truth>(&value)) return truth->id;
    require_supported(value);
    const std::string advice = std::holds_alternative<Set>(value)
                                   ? "; join regions outside braces, as in `K and { Re z <= 0 }`"
                                   : decimal_comma_advice(around);
    fail(node.span, "expected a comparison, but found " + quote(node.span.text()) + advice);
}

} // namespace arcproof::language
