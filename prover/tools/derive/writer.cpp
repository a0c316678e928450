#include "prover/tools/derive/writer.hpp"

#include "prover/language/label.hpp"
#include "prover/language/print.hpp"
#include "prover/language/shape_text.hpp"
#include "prover/tools/derive/closed_form.hpp"

namespace arcproof::derive {
namespace {

using Variables = std::array<std::string, 2>;

// Appends coefficient·factor to a sum.
void add_term(std::string& sum, const Real& coefficient, const std::string& factor) {
    if (coefficient.is_zero()) return;
    const bool negative = coefficient.sign() < 0;
    sum += sum.empty() ? (negative ? "-" : "") : (negative ? " - " : " + ");
    if (factor.empty()) {
        sum += coefficient.abs().str();
    } else {
        sum += coefficient.abs() == 1 ? factor : coefficient.abs().str() + "*" + factor;
    }
}

std::string affine_text(const Affine& f, const Variables& names) {
    std::string out;
    add_term(out, f.dm, names[0]);
    add_term(out, f.dn, names[1]);
    add_term(out, f.c, "");
    return out.empty() ? "0" : out;
}

std::string bracketed(const std::string& sum) { return sum.find(' ') == std::string::npos ? sum : "(" + sum + ")"; }

std::string relation_text(const Relation& relation, const Variables& names) {
    constexpr std::array signs{" <= ", " >= ", " = ", " != "};
    std::string left = affine_text(relation.left, names);
    if (relation.absolute) left = "|" + left + "|";
    if (!relation.modulus.is_zero()) left = bracketed(left) + " mod " + relation.modulus.str();
    if (relation.least) left = affine_text(*relation.least, names) + " <= " + left;
    return left + signs.at(static_cast<std::size_t>(relation.op)) + affine_text(relation.right, names);
}

bool is_compound(const std::string& region) {
    const auto has = [&](const char* word) { return region.find(word) != std::string::npos; };
    return has(" or ") || has(" and ") || has(" minus ") || region.starts_with("not ");
}

// Two oblique steps stay apart, as in m*(1 - i) + n*(1 + i).
std::string digit_text(const Offset& offset, const Variables& names) {
    if (offset == Offset()) return "";
    if (offset.p.y.is_zero() || offset.q.y.is_zero()) return offset_text(offset, names);
    const std::string steps =
        names[0] + "*(" + number_text(offset.p) + ") + " + names[1] + "*(" + number_text(offset.q) + ")";
    return offset.base.is_zero() ? steps : number_text(offset.base) + " + " + steps;
}

} // namespace

Writer::Writer(const Document& document, Model& model, const BranchTable& table, std::vector<std::string> labels)
    : model_(model), table_(table), labels_(std::move(labels)), whole_("fundamental"), m_(unused_name(document, "m")),
      n_(unused_name(document, "n")) {
    for (const auto& [name, region] : document.statement.names) {
        if (name != "K" || document.statement.regions[region].has_union) continue;
        if (model.decider().equal(model.shape(region), model.map().domain)) whole_ = name;
    }
}

std::string Writer::part_text(const Shape& part) const {
    const Space& space = model_.map().space;
    if (space.line) return shape_text(part, space);
    Shape cut = part; // without the circles that only the fundamental set needs
    for (const Form& circle : part.forms()) {
        for (const int sign : {1, -1}) {
            const Shape simpler = cut.rebuilt([&](const Form& f) {
                return f != circle && f != -circle ? Shape(f) : f.leading_sign() == sign ? Shape::all() : Shape();
            });
            if (model_.decider().equal(simpler & model_.map().domain, part)) cut = simpler;
        }
    }
    if (cut.forms().size() == part.forms().size()) return shape_text(part, space);
    const std::string text = shape_text(cut, space);
    if (text.starts_with("not ") && !is_compound(text.substr(4))) return whole_ + " minus " + text.substr(4);
    return whole_ + " and " + (is_compound(text) ? "(" + text + ")" : text);
}

std::string Writer::body_text(const Body& body) const {
    std::vector<std::string> pieces;
    for (const std::size_t tile : body) {
        if (tile < labels_.size()) pieces.push_back(labels_[tile]);
    }
    std::vector<std::string> parts = pieces.size() == labels_.size() ? std::vector{whole_} : merge_labels(pieces);
    for (std::size_t k = pieces.size(); k < body.size(); ++k) parts.push_back(part_text(table_.tiles()[body[k]]));
    std::string out;
    for (const std::string& part : parts) out += (out.empty() ? "" : " or ") + part;
    return is_compound(out) ? "(" + out + ")" : out;
}

std::vector<Summand> Writer::summands(const Decomposition& decomposition) const {
    std::vector<Summand> out;
    for (const auto& [body, digits] : decomposition) out.push_back({digits, body_text(body)});
    return out;
}

std::vector<Translates> Writer::terms(const std::vector<Summand>& summands, Style style, bool negated) const {
    std::vector<Term> out;
    for (const Summand& summand : summands) {
        Landmarks landmarks;
        for (const DigitSet& set : summand.digits) landmarks.add(set);
        auto window = style == Style::Short ? Window::around(landmarks, model_.map().space.line) : std::nullopt;
        std::optional<std::vector<DigitFamily>> families;
        if (window) {
            const Sites members = window->where([&](const Site& v) { return holds(summand.digits, v); });
            families = guess_closed_form(*window, members, table_.frame(0));
        }
        if (!families) {
            families.emplace();
            for (const DigitSet& set : summand.digits) families->push_back(family_of(set, table_.frame(0)));
        }
        for (DigitFamily& family : *families) out.emplace_back(std::move(family), summand.body);
    }
    return written(std::move(out), negated);
}

std::optional<std::vector<Translates>> Writer::terms(Window& window, const std::map<Body, Sites>& members) const {
    std::vector<Term> out;
    for (const auto& [body, sites] : members) {
        auto families = guess_closed_form(window, sites, table_.frame(0));
        if (!families) return std::nullopt;
        for (DigitFamily& family : *families) out.emplace_back(std::move(family), body_text(body));
    }
    return written(std::move(out), false);
}

// Single digits come first, the smallest in front; then rays, and then the families of two variables.
std::vector<Translates> Writer::written(std::vector<Term> terms, bool negated) const {
    std::ranges::stable_sort(terms, {}, [](const Term& term) {
        const Complex& base = term.first.offset.base;
        return std::tuple(term.first.arity, base.norm(), -base.x, -base.y);
    });
    std::vector<Translates> out;
    for (const auto& [family, body] : terms) {
        const Variables names = family.arity == 2 ? Variables{m_, n_} : Variables{n_, m_};
        const Offset offset = negated ? -family.offset : family.offset;
        Translates term{digit_text(offset, names), body};
        if (family.arity > 0) term.variables = family.arity == 2 ? m_ + ", " + n_ : n_;
        for (const Clause& clause : family.condition) {
            std::string text;
            for (const Relation& relation : clause)
                text += (text.empty() ? "" : " or ") + relation_text(relation, names);
            term.conditions.push_back(std::move(text));
        }
        out.push_back(std::move(term));
    }
    return out;
}

} // namespace arcproof::derive
