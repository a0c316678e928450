// The evaluator's built-in functions.
#include "prover/language/evaluate/evaluator.hpp"
#include "prover/language/evaluate/number_functions.hpp"
#include "prover/language/limits.hpp"

namespace arcproof::language {
namespace {

struct Signature {
    std::string_view name;
    std::size_t least, most;
    std::string_view usage;
};

constexpr auto signatures = std::to_array<Signature>({
    {"B", 1, 2, "`B(centre)` or `B(centre, radius)`"},
    {"interval", 2, 2, "`interval(a, b)`"},
    {"S", 1, 1, "`S(X)`"},
    {"G", 1, 1, "`G(X)`"},
    {"cell", 1, 1, "`cell(digit)`"},
    {"cylinder", 1, 1, "`cylinder(digit)`"},
    {"conj", 1, 1, "`conj(a)`"},
    {"sqrt", 1, 1, "`sqrt(a)`"},
    {"cos", 1, 1, "`cos(r*pi)`"},
    {"sin", 1, 1, "`sin(r*pi)`"},
    {"tan", 1, 1, "`tan(r*pi)`"},
    {"cot", 1, 1, "`cot(r*pi)`"},
    {"root", 3, 3, "`root(polynomial in z, low, high)`"},
    {"abs", 1, 1, "`|a|`"},
    {"Re", 1, 1, "`Re z`"},
    {"Im", 1, 1, "`Im z`"},
});

std::string advice_for_unknown_function(const std::string& name) {
    if (name == "sign" || name == "sgn") return "; write signs with `|...|`, as in `1/|z|` for sign(z)/z";
    if (name == "floor" || name == "ceil" || name == "round" || name == "frac") {
        return "; subtract every integer, as in `branch 1/z - n for n`: the branch that lands in the domain applies";
    }
    std::vector<std::string_view> known{"union"};
    for (const Signature& other : signatures) known.push_back(other.name);
    std::string close = did_you_mean(name, known);
    if (!close.empty()) return close;
    return "; there are B, interval, S, G, cell, cylinder, union, conj, sqrt, cos, sin, tan, cot and root";
}

void check_signature(const Node& node, bool defined) {
    const auto signature = std::ranges::find(signatures, node.text, &Signature::name);
    if (signature == signatures.end()) {
        if (defined) {
            throw ValueError(quote(node.text) + " is no function; a product needs `*`, and an index is written " +
                             quote(node.text + "[1]"));
        }
        throw ValueError("unknown function " + quote(node.text) + advice_for_unknown_function(node.text));
    }
    if (node.children.size() < signature->least || node.children.size() > signature->most) {
        throw ValueError("wrong number of arguments; write " + std::string(signature->usage) +
                         decimal_comma_advice(node.span));
    }
}

template <class Number>
Number part_of(const std::string& function, const Number& number) {
    return function == "conj" ? number.conj()
           : function == "Re" ? number.re()
           : function == "Im" ? number.im()
                              : number.abs();
}

} // namespace

Value Evaluator::call(const Node& node) {
    const std::string& function = node.text;
    const auto is_taken = [&](const std::string& name) {
        return names_.has(name) || std::ranges::find(variables_, name, &Variable::name) != variables_.end();
    };
    check_signature(node, is_taken(function) || function == "i" || function == "z" || names_.has(function + "[1]"));
    if (is_number_function(function)) return call_number_function(*this, node, {is_taken("pi"), is_taken("π")});
    if (function == "cylinder") return Set{cylinder(node)};
    const Values arguments = operands(node);
    const Value& first = arguments[0];
    if (function == "B") return Set{disk(node, arguments)};
    if (function == "interval") return Set{interval(node, arguments)};
    if (function == "S") return inverted(node, first);
    if (function == "G") return Set{forward_image(as_region(first, node.children[0]), node.span)};
    if (function == "cell") return Set{cell(node, first)};
    if (function == "conj" && std::holds_alternative<Set>(first)) {
        return field_.is_line() ? first : Set{regions_.conj(std::get<Set>(first).id)};
    }
    return of_number(node, first);
}

Value Evaluator::of_number(const Node& node, const Value& argument) {
    if (node.text == "sqrt") return on_this_space(as_number(argument, node.children[0]).sqrt());
    const auto* number = std::get_if<Surd>(&argument);
    if (number && (node.text != "abs" || number->has_sign())) return part_of(node.text, *number);
    if (node.text == "abs") return absolute_value(as_formula(argument, node.children[0]));
    return part_of(node.text, as_formula(argument, node.children[0]));
}

Value Evaluator::inverted(const Node& node, const Value& argument) {
    if (const auto* set = std::get_if<Set>(&argument)) return Set{regions_.invert(set->id)};
    const Mobius& s = fixed_inversion(node.span);
    const Piecewise point = as_formula(argument, node.children[0]);
    if (const auto number = point.constant()) number->require_nowhere_zero("this has a pole");
    return (s.mirror ? point.conj() : point).inverse() * Polynomial(Surd(s.b));
}

RegionId Evaluator::disk(const Node& node, const Values& arguments) {
    const Polynomial centre = as_affine(arguments[0], node.children[0]);
    const Surd radius = arguments.size() == 2 ? as_number(arguments[1], node.children[1]) : 1;
    if (!radius.is_real() || comparer(node.children.back().span).is_always(Polynomial(-radius), Test::Positive)) {
        fail(node.children[1].span, "a radius must be real and not negative, but this is " + quote(radius.str()));
    }
    if (radius.is_zero()) return Regions::none;
    const RegionId fixed = comparer(node.span).disk(centre[monomial::one], radius);
    if (centre.is_constant()) return fixed;
    return regions_.shift(field_.offset(centre - centre[monomial::one], node.children[0].span), fixed);
}

RegionId Evaluator::interval(const Node& node, const Values& arguments) {
    if (!field_.is_line()) throw ValueError("`interval` needs `space line`; in the plane write `{ a <= Re z <= b }`");
    Comparer ends = comparer(node.span);
    std::vector<Piecewise> points;
    std::vector<RegionId> sides;
    for (const std::size_t k : {0, 1}) {
        if (std::holds_alternative<Infinity>(arguments[k])) continue;
        points.push_back(end_point(arguments[k], node.children[k]));
        sides.push_back(ends.compare(ends.z(), k == 0 ? Operator::Greater : Operator::Less, points.back()));
    }
    const RegionId wraps = points.size() == 2 ? passes_infinity(points[0], points[1], node.span) : Regions::none;
    if (wraps == Regions::none) return regions_.all_of(sides);
    if (wraps == Regions::all) return regions_.any_of(sides);
    return regions_.any_of({regions_.all_of(sides), regions_.all_of({wraps, regions_.any_of(sides)})});
}

RegionId Evaluator::passes_infinity(const Piecewise& from, const Piecewise& to, const Span& at) {
    try {
        return comparer(at).compare(from, Operator::Greater, to);
    } catch (const SignVaries& varies) {
        const std::string problem = "the ends change their order, and so the interval jumps to the other way round "
                                    "through `inf`,";
        throw ValueError(split_advice(problem, *statement_.space.parameter, varies.where) +
                         "; or write `{ a < z < b }`, which is empty where a > b");
    }
}

// A number such as |α − 1/2| is an end point too, though it has several cases.
Piecewise Evaluator::end_point(const Value& value, const Node& node) {
    const auto* formula = std::get_if<Piecewise>(&value);
    return formula && formula->is_parametric_number() ? *formula : as_affine(value, node);
}

Surd Evaluator::on_this_space(Surd number) const {
    if (field_.is_line() && !number.is_real())
        throw ValueError("this number is not real, but the file has `space line`");
    return number;
}

} // namespace arcproof::language
