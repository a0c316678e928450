#include "prover/language/print/notation.hpp"

#include <map>

namespace arcproof {
namespace {

bool is_part_of_number(const Expression& tree) {
    return tree.kind == Expression::Kind::Call && (tree.text == "Re" || tree.text == "Im");
}

// `1/2i` and `2i^2` would be refused as ambiguous.
bool needs_guarding(const Expression& tree) {
    if (tree.is_grouped) return false;
    return tree.kind == Expression::Kind::Imaginary ||
           (tree.kind == Expression::Kind::Negative && needs_guarding(tree.children[0]));
}

Binding tighter(Binding binding) { return static_cast<Binding>(static_cast<int>(binding) + 1); }

class LabelNotation : public Notation {
    std::string name(const std::string& text) const override {
        std::string letter;
        if (spelled_letter(text) != 0) append_character(letter, spelled_letter(text));
        return text == "inf" ? "∞" : letter.empty() ? text : letter;
    }

    std::string indexed(const Expression& tree) const override {
        const bool is_single = tree.children.size() == 1 && tree.children[0].kind == Expression::Kind::Number;
        return is_single ? tree.text + "_{" + tree.children[0].text + "}" : Notation::indexed(tree);
    }

    std::string call(const Expression& tree) const override {
        if (tree.text != "sqrt") return Notation::call(tree);
        return "√" + print(tree.children[0], Binding::Prefix);
    }

    std::string power(const Expression& tree) const override {
        const Expression& exponent = tree.children[1];
        if (exponent.kind != Expression::Kind::Number) return Notation::power(tree);
        return print(tree.children[0], Binding::Atom) + "^{" + exponent.text + "}";
    }

    std::string link(const Expression& left, const Expression& right) const override {
        static const std::map<Operator, std::string> signs{{Operator::Multiply, "·"},
                                                           {Operator::AtMost, " ≤ "},
                                                           {Operator::AtLeast, " ≥ "},
                                                           {Operator::Unequal, " ≠ "}};
        const bool is_root = right.kind == Expression::Kind::Call && right.text == "sqrt";
        const Expression& base = right.kind == Expression::Kind::Power ? right.children[0] : right;
        // After a root, a letter would seem to stand under it.
        const bool is_letter = spelled_letter(base.text) != 0 && left.kind != Expression::Kind::Call;
        if (right.joined_by == Operator::Multiply && (is_root || is_letter) && left.joined_by != Operator::Divide)
            return "";
        return signs.contains(right.joined_by) ? signs.at(right.joined_by) : Notation::link(left, right);
    }
};

} // namespace

char32_t spelled_letter(std::string_view name) {
    constexpr auto names = std::to_array<std::string_view>(
        {"alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
         "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "varsigma",
         "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"});
    const auto place = static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
    return place == names.size() ? 0 : U'α' + static_cast<char32_t>(place);
}

Binding binding_of(Operator operation) {
    switch (operation) {
    case Operator::Or:
    case Operator::Minus: return Binding::Union;
    case Operator::And: return Binding::Intersection;
    case Operator::Add:
    case Operator::Subtract: return Binding::Sum;
    case Operator::Multiply:
    case Operator::Divide:
    case Operator::Mod: return Binding::Product;
    default: return Binding::Relation;
    }
}

Binding binding_of(const Expression& tree) {
    if (tree.is_grouped) return Binding::Atom;
    switch (tree.kind) {
    case Expression::Kind::Arithmetic:
    case Expression::Kind::Comparison:
    case Expression::Kind::Boolean: return binding_of(tree.children.back().joined_by);
    case Expression::Kind::Not: return Binding::Complement;
    case Expression::Kind::Negative: return Binding::Prefix;
    case Expression::Kind::Power: return Binding::Power;
    default: return is_part_of_number(tree) ? Binding::Prefix : Binding::Atom;
    }
}

std::string Notation::print(const Expression& tree, Binding least) const {
    return tree.is_grouped || binding_of(tree) < least ? "(" + bare(tree) + ")" : bare(tree);
}

std::string Notation::bare(const Expression& tree) const {
    switch (tree.kind) {
    case Expression::Kind::Number: return tree.text;
    case Expression::Kind::Imaginary: return tree.text + "i";
    case Expression::Kind::Name: return name(tree.text);
    case Expression::Kind::Index: return indexed(tree);
    case Expression::Kind::Range: return print(tree.children[0]) + ".." + print(tree.children[1]);
    case Expression::Kind::Call: return call(tree);
    case Expression::Kind::Negative: return "-" + print(tree.children[0], Binding::Prefix);
    case Expression::Kind::Power: return power(tree);
    case Expression::Kind::Not: return complement(tree);
    case Expression::Kind::Braces: return braces(tree);
    case Expression::Kind::Union: return union_over(tree);
    default: return chain(tree);
    }
}

std::string Notation::listed(const std::vector<Expression>& items) const {
    std::string text;
    for (const Expression& item : items) text += (text.empty() ? "" : ", ") + print(item);
    return text;
}

std::string Notation::indexed(const Expression& tree) const { return tree.text + "[" + listed(tree.children) + "]"; }

std::string Notation::call(const Expression& tree) const {
    if (tree.text == "abs") return "|" + print(tree.children[0], Binding::Sum) + "|";
    if (!is_part_of_number(tree)) return name(tree.text) + "(" + listed(tree.children) + ")";
    const Expression& operand = tree.children[0];
    const bool in_brackets = operand.is_grouped || binding_of(operand) < Binding::Prefix;
    return name(tree.text) + (in_brackets ? "" : " ") + print(operand, Binding::Prefix);
}

std::string Notation::power(const Expression& tree) const {
    const Expression& base = tree.children[0];
    return (needs_guarding(base) ? "(" + bare(base) + ")" : print(base, Binding::Atom)) + "^" +
           print(tree.children[1], Binding::Prefix);
}

std::string Notation::chain(const Expression& tree) const {
    const Binding binding = binding_of(tree.children.back().joined_by);
    std::string text = print(tree.children[0], binding);
    for (std::size_t k = 1; k < tree.children.size(); ++k) {
        const Expression& part = tree.children[k];
        const bool is_guarded = part.joined_by == Operator::Divide && needs_guarding(part);
        text += link(tree.children[k - 1], part);
        text += is_guarded ? "(" + bare(part) + ")" : print(part, tighter(binding));
    }
    return text;
}

std::string Notation::link(const Expression& /*left*/, const Expression& right) const {
    switch (right.joined_by) {
    case Operator::Add: return " + ";
    case Operator::Subtract: return " - ";
    case Operator::Multiply: return "*";
    case Operator::Divide: return "/";
    case Operator::Mod: return " mod ";
    case Operator::Less: return " < ";
    case Operator::AtMost: return " <= ";
    case Operator::Greater: return " > ";
    case Operator::AtLeast: return " >= ";
    case Operator::Equal: return " = ";
    case Operator::Unequal: return " != ";
    case Operator::And: return " and ";
    case Operator::Or: return " or ";
    default: return " minus ";
    }
}

std::string Notation::complement(const Expression& tree) const {
    return "not " + print(tree.children[0], Binding::Complement);
}

std::string Notation::braces(const Expression& tree) const { return "{ " + listed(tree.children) + " }"; }

std::string Notation::union_over(const Expression& tree) const {
    const Expression& clause = tree.children[1];
    std::string text = "union(" + print(tree.children[0]);
    for (std::size_t k = 0; k < clause.children.size(); ++k) {
        text += (k == 0 ? " for " : k < clause.variables ? ", " : " if ") + print(clause.children[k]);
    }
    return text + ")";
}

std::string cf_text(const Expression& tree) { return Notation().print(tree); }

std::string label_text(const Expression& tree) { return LabelNotation().print(tree); }

} // namespace arcproof
