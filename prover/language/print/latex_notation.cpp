// The printer for LaTeX, in the notation of the paper.
#include <charconv>
#include <map>

#include <fmt/format.h>

#include "prover/language/print/notation.hpp"

namespace arcproof {
namespace {

constexpr std::size_t most_spelled_out = 3; // pieces in a union such as K_3 ∪ K_8

// From α to ω. An omicron looks like an o, and has no command.
constexpr auto greek_letters = std::to_array<std::string_view>(
    {"\\alpha", "\\beta",   "\\gamma",   "\\delta",  "\\varepsilon", "\\zeta", "\\eta",  "\\theta", "\\iota",
     "\\kappa", "\\lambda", "\\mu",      "\\nu",     "\\xi",         "o",      "\\pi",   "\\rho",   "\\varsigma",
     "\\sigma", "\\tau",    "\\upsilon", "\\varphi", "\\chi",        "\\psi",  "\\omega"});

// Other characters outside ASCII are written by their numbers, as pdflatex may have no glyph for them.
std::string letter_latex(char32_t letter) {
    if (letter >= U'α' && letter <= U'ω') return "{" + std::string(greek_letters.at(letter - U'α')) + "}";
    if (letter > 0x7F) return fmt::format("U{:04X}", static_cast<std::uint32_t>(letter));
    return letter == '_' ? "\\_" : std::string(1, static_cast<char>(letter));
}

bool is_numeral(const Expression& tree) { return tree.kind == Expression::Kind::Number && !tree.is_grouped; }

bool starts_with_letter(const Expression& tree) {
    if (tree.is_grouped || binding_of(tree) <= Binding::Product) return true; // with a bracket, which serves as well
    if (tree.kind == Expression::Kind::Power) return starts_with_letter(tree.children[0]);
    return tree.kind == Expression::Kind::Name || tree.kind == Expression::Kind::Index ||
           tree.kind == Expression::Kind::Call;
}

// Whether its `and`, `or` and `not` join conditions, and not regions.
bool is_condition(const Expression& tree) {
    if (tree.kind == Expression::Kind::Comparison) return true;
    return (tree.kind == Expression::Kind::Boolean || tree.kind == Expression::Kind::Not) &&
           is_condition(tree.children[0]);
}

class LatexNotation : public Notation {
public:
    // What stands under the sign of a union: one row for each condition.
    std::string range_of(const Expression& clause) const {
        if (clause.children.size() == clause.variables) return listed(clause.children) + " \\in \\mathbb{Z}";
        const Expression& condition = clause.children.back();
        if (binding_of(condition) != Binding::Intersection) return bare(condition);
        std::string rows;
        for (const Expression& row : condition.children) rows += (rows.empty() ? "" : " \\\\ ") + bare(row);
        return "\\substack{" + rows + "}";
    }

private:
    std::string name(const std::string& text) const override {
        static const std::map<std::string, std::string> symbols{
            {"inf", "\\infty"}, {"fundamental", "K"},         {"empty", "\\emptyset"},      {"cos", "\\cos"},
            {"sin", "\\sin"},   {"Re", "\\operatorname{Re}"}, {"Im", "\\operatorname{Im}"}, {"tan", "\\tan"},
            {"cot", "\\cot"}};
        if (symbols.contains(text)) return symbols.at(text);
        if (const char32_t letter = spelled_letter(text)) return std::string(greek_letters.at(letter - U'α'));
        std::string letters;
        std::size_t count = 0;
        for (std::uint32_t at = 0; at < text.size(); ++count) letters += letter_latex(next_character(text, at));
        return count == 1 ? letters : "\\mathit{" + letters + "}";
    }

    // The indices of a union of pieces, with dots for those in the middle of a long range.
    std::vector<std::string> indices(const Expression& tree) const {
        std::vector<std::string> out;
        for (const Expression& item : tree.children) {
            if (item.kind != Expression::Kind::Range) {
                out.push_back(print(item));
                continue;
            }
            const std::string first = print(item.children[0]);
            const std::string last = print(item.children[1]);
            int value = 0;
            std::from_chars(first.data(), first.data() + std::min<std::size_t>(first.size(), 9), value);
            const bool has_three = first == std::to_string(value) && last == std::to_string(value + 2);
            out.insert(out.end(), {first, has_three ? std::to_string(value + 1) : "\\dots", last});
        }
        return out;
    }

    std::string indexed(const Expression& tree) const override {
        const std::string stem = name(tree.text);
        const std::vector<std::string> all = indices(tree);
        if (all.size() == 1) return stem + "_{" + all[0] + "}";
        if (tree.children.size() == 1) return "\\bigcup_{j=" + all.front() + "}^{" + all.back() + "} " + stem + "_j";
        const bool spelled_out = all.size() <= most_spelled_out;
        std::string text;
        for (const std::string& index : all) {
            if (!text.empty()) text += spelled_out ? " \\cup " : ",";
            text += spelled_out ? fmt::format("{}_{{{}}}", stem, index) : index;
        }
        return spelled_out ? "(" + text + ")" : "\\bigcup_{j \\in \\{" + text + "\\}} " + stem + "_j";
    }

    std::string call(const Expression& tree) const override {
        if (tree.text == "sqrt") return "\\sqrt{" + bare(tree.children[0]) + "}";
        if (tree.text == "conj") return "\\overline{" + bare(tree.children[0]) + "}";
        if (tree.text == "interval") return "[" + listed(tree.children) + "]";
        if (tree.text == "cylinder") return "\\langle " + listed(tree.children) + " \\rangle";
        return Notation::call(tree);
    }

    std::string power(const Expression& tree) const override {
        return "{" + print(tree.children[0], Binding::Atom) + "}^{" + bare(tree.children[1]) + "}";
    }

    std::string chain(const Expression& tree) const override {
        const Expression& first = tree.children[0];
        const Expression& second = tree.children[1];
        const bool is_negative = first.kind == Expression::Kind::Negative && !first.is_grouped;
        const Expression& above = is_negative ? first.children[0] : first;
        if (tree.children.size() > 2 || second.joined_by != Operator::Divide || !is_numeral(above) ||
            !is_numeral(second)) {
            return Notation::chain(tree);
        }
        return fmt::format("{}\\tfrac{{{}}}{{{}}}", is_negative ? "-" : "", above.text, second.text);
    }

    bool ends_with_command(const Expression& tree) const {
        if (tree.is_grouped) return false;
        if (tree.kind == Expression::Kind::Negative) return ends_with_command(tree.children[0]);
        return tree.kind == Expression::Kind::Name && name(tree.text).starts_with('\\');
    }

    std::string link(const Expression& left, const Expression& right) const override {
        switch (right.joined_by) {
        case Operator::Multiply:
            if (!starts_with_letter(right) || left.joined_by == Operator::Divide) return " \\cdot ";
            return ends_with_command(left) ? " " : "";
        case Operator::Mod: return " \\bmod ";
        case Operator::AtMost: return " \\le ";
        case Operator::AtLeast: return " \\ge ";
        case Operator::Unequal: return " \\ne ";
        case Operator::And: return is_condition(right) ? " \\text{ and } " : " \\cap ";
        case Operator::Or: return is_condition(right) ? " \\text{ or } " : " \\cup ";
        case Operator::Minus: return " \\setminus ";
        default: return Notation::link(left, right);
        }
    }

    std::string complement(const Expression& tree) const override {
        return (is_condition(tree) ? "\\lnot " : "\\complement ") + print(tree.children[0], Binding::Prefix);
    }

    std::string braces(const Expression& tree) const override { return "\\{z : " + listed(tree.children) + " \\}"; }

    std::string union_over(const Expression& tree) const override {
        return latex_union_sign(tree.children[1]) + " " + print(tree.children[0], Binding::Product);
    }
};

} // namespace

std::string latex_union_sign(const Expression& clause) {
    return "{\\displaystyle\\bigcup_{" + LatexNotation().range_of(clause) + "}}";
}

std::string latex_text(const Expression& tree) { return LatexNotation().print(tree); }

} // namespace arcproof
