#include "prover/search/decomposition/term_writer.hpp"

#include "prover/language/print/branch_text.hpp"
#include "prover/language/print/label.hpp"
#include "prover/language/print/print.hpp"
#include "prover/language/print/shape_text.hpp"
#include "prover/search/decomposition/closed_form.hpp"

namespace arcproof::derive {
namespace {

using expression::join;

Expression relation_expression(const Relation& relation, const VariableNames& names) {
    constexpr std::array signs{Operator::AtMost, Operator::AtLeast, Operator::Equal, Operator::Unequal};
    Expression left = affine_expression(relation.left, names);
    if (relation.absolute) left = expression::call("abs", {left});
    if (!relation.modulus.is_zero()) left = join(left, Operator::Mod, expression::rational(relation.modulus));
    if (relation.least) left = join(affine_expression(*relation.least, names), Operator::AtMost, left);
    return join(left, signs.at(static_cast<std::size_t>(relation.op)), affine_expression(relation.right, names));
}

Expression clause_expression(const Clause& clause, const VariableNames& names) {
    std::vector<Expression> relations;
    for (const Relation& relation : clause) relations.push_back(relation_expression(relation, names));
    return expression::join_all(std::move(relations), Operator::Or);
}

// Two oblique steps stay apart, as in m*(1 - i) + n*(1 + i).
std::optional<Expression> digit_expression(const Offset& offset, const VariableNames& names) {
    if (offset == Offset()) return std::nullopt;
    if (offset.p.y.is_zero() || offset.q.y.is_zero()) return offset_expression(offset, names);
    const auto term = [](const std::string& variable, const Complex& step) {
        return join(expression::name(variable), Operator::Multiply, expression::grouped(number_expression(step)));
    };
    const Expression steps = join(term(names[0], offset.p), Operator::Add, term(names[1], offset.q));
    return offset.base.is_zero() ? steps : join(number_expression(offset.base), Operator::Add, steps);
}

// In brackets if it has `and`, `or`, `minus` or `not` at the top, whether or not they are needed.
Expression as_operand(Expression region) {
    return binding_of(region) <= Binding::Complement ? expression::grouped(std::move(region)) : region;
}

} // namespace

TermWriter::TermWriter(const Document& document, System& system, const Tiles& table, std::vector<std::string> labels)
    : system_(system), table_(table), labels_(std::move(labels)), whole_(expression::name("fundamental")),
      m_(unused_name(document.defined_names, "m")), n_(unused_name(document.defined_names, "n")) {
    for (const auto& [name, region] : document.statement.names) {
        if (name != "K" || document.statement.regions[region].has_union) continue;
        if (system.decider().equal(system.shape(region), system.map().domain)) whole_ = expression::name(name);
    }
}

Expression TermWriter::part(const Shape& part) const {
    const Space& space = system_.map().space;
    if (space.line) return shape_expression(part, space);
    Shape cut = part; // without the circles that only the domain needs
    for (const Form& circle : part.forms()) {
        for (const int sign : {1, -1}) {
            const Shape simpler = cut.rebuilt([&](const Form& f) {
                return f != circle && f != -circle ? Shape(f) : f.leading_sign() == sign ? Shape::all() : Shape();
            });
            if (system_.decider().equal(simpler & system_.map().domain, part)) cut = simpler;
        }
    }
    if (cut.forms().size() == part.forms().size()) return shape_expression(part, space);
    const Expression rest = shape_expression(cut, space);
    if (rest.kind == Expression::Kind::Not) return join(whole_, Operator::Minus, rest.children[0]);
    return join(whole_, Operator::And, as_operand(rest));
}

Expression TermWriter::body(const TileSet& tiles) const {
    std::vector<std::string> pieces;
    for (const std::size_t tile : tiles) {
        if (tile < labels_.size()) pieces.push_back(labels_[tile]);
    }
    std::vector<Expression> parts = pieces.size() == labels_.size() ? std::vector{whole_} : merge_labels(pieces);
    for (std::size_t k = pieces.size(); k < tiles.size(); ++k) parts.push_back(part(table_.tiles()[tiles[k]]));
    return as_operand(expression::join_all(std::move(parts), Operator::Or));
}

std::vector<DigitsAndBody> TermWriter::summands(std::size_t family, const Decomposition& decomposition) const {
    std::vector<DigitsAndBody> out;
    for (const auto& [tiles, digits] : decomposition) out.push_back({family, digits, body(tiles)});
    return out;
}

Expression TermWriter::image(const BranchGroup& group, const Expression& region) const {
    return system_.map().has_digit_rules() ? expression::call("S", {region}) : image_expression(group.mobius, region);
}

std::vector<std::string> TermWriter::variables(int arity) const {
    if (arity == 0) return {};
    return arity == 2 ? std::vector{m_, n_} : std::vector{n_};
}

Expression TermWriter::cylinder(const BranchGroup& group) const {
    std::vector<Offset> seen;
    std::vector<Expression> parts;
    for (const std::size_t family : group.families) {
        const BranchFamily& branches = system_.map().families[family];
        const Family& digits = branches.has_single_digit() ? branches.table[0].digits : branches.rule.value().digits;
        if (std::ranges::find(seen, digits.offset) != seen.end()) continue;
        seen.push_back(digits.offset);
        const std::vector<std::string> names = variables(digits.arity);
        const Expression one = expression::call("cylinder", {branch_expression(group.mobius, digits.offset, names)});
        parts.push_back(names.empty() ? one : expression::union_over(one, names, {}));
    }
    return expression::join_all(std::move(parts), Operator::Or);
}

std::vector<DigitFamily> TermWriter::closed_form(const DigitsAndBody& summand, Style style) const {
    const BranchFamily& branches = system_.map().families[summand.family];
    if (branches.has_single_digit()) return {{.offset = branches.lattice.base}};
    const Offset& frame = table_.frame(summand.family);
    PatternBounds bounds;
    for (const DigitSet& set : summand.digits) bounds.add(set);
    if (auto window = style == Style::Short ? Window::around(bounds, branches.space.line) : std::nullopt) {
        const Sites members = window->where([&](const Site& v) { return holds(summand.digits, v); });
        if (auto guess = guess_closed_form(*window, members, frame)) return *guess;
    }
    std::vector<DigitFamily> exact;
    for (const DigitSet& set : summand.digits) exact.push_back(family_of(set, frame));
    return exact;
}

std::vector<Translates> TermWriter::terms(const std::vector<DigitsAndBody>& summands, Style style, bool negated) const {
    std::vector<Term> out;
    for (const DigitsAndBody& summand : summands) {
        for (DigitFamily& digits : closed_form(summand, style)) out.emplace_back(std::move(digits), summand.body);
    }
    return written(std::move(out), negated);
}

std::optional<std::vector<Translates>> TermWriter::terms(std::size_t family, Window& window,
                                                         const std::map<TileSet, Sites>& members) const {
    std::vector<Term> out;
    for (const auto& [tiles, sites] : members) {
        auto guess = guess_closed_form(window, sites, table_.frame(family));
        if (!guess) return std::nullopt;
        for (DigitFamily& digits : *guess) out.emplace_back(std::move(digits), body(tiles));
    }
    return written(std::move(out), false);
}

// Single digits come first, the smallest in front; then rays, and then the families of two variables.
std::vector<Translates> TermWriter::written(std::vector<Term> terms, bool negated) const {
    std::ranges::stable_sort(terms, {}, [](const Term& term) {
        const Complex& base = term.first.offset.base;
        return std::tuple(term.first.arity, base.norm(), -base.x, -base.y);
    });
    std::vector<Translates> out;
    for (const auto& [digits, moved] : terms) {
        const VariableNames names = digits.arity == 2 ? VariableNames{m_, n_} : VariableNames{n_, m_};
        Translates term{digit_expression(negated ? -digits.offset : digits.offset, names), moved,
                        variables(digits.arity)};
        for (const Clause& clause : digits.condition) term.conditions.push_back(clause_expression(clause, names));
        out.push_back(std::move(term));
    }
    return out;
}

} // namespace arcproof::derive
