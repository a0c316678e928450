#include "prover/output/latex/equations.hpp"

#include <cctype>

#include "prover/language/print/notation.hpp"

namespace arcproof::derive {
namespace {

constexpr std::size_t latex_line_width = 62; // in signs of average width
constexpr std::size_t widest_left_side = 14;

// Some LaTeX, and about how wide it is set.
struct SizedText {
    std::string latex;
    std::size_t width = 0;
};

// Counts each visible sign as one, and a command, a relation or an operation as two.
std::size_t width_of(const std::string& latex) {
    std::size_t width = 0;
    for (std::size_t k = 0; k < latex.size(); ++k) {
        const char c = latex[k];
        if (c == '\\' || c == '+' || c == '-' || c == '=') ++width;
        if (c != ' ' && c != '{' && c != '}' && c != '_' && c != '^') ++width;
        while (c == '\\' && k + 1 < latex.size() && std::isalpha(static_cast<unsigned char>(latex[k + 1])) != 0) ++k;
    }
    return width;
}

// The paper writes the image of L_j under the branch of the digit a as T^(−a) S(L_j).
std::string member_latex(const Translates& term, bool is_dual) {
    if (!term.offset) return latex_text(term.body);
    if (is_dual && term.body.kind == Expression::Kind::Call && term.body.text == "S") {
        return "T^{" + latex_text(*term.offset) + "} " + latex_text(term.body);
    }
    return "\\bigl(" + latex_text(term.member()) + "\\bigr)";
}

SizedText term_latex(const Translates& term, bool is_dual) {
    const std::string member = member_latex(term, is_dual);
    if (term.variables.empty()) return {member, width_of(member)};
    const Expression clause = term.over_variables(term.body).children[1];
    std::size_t widest = term.conditions.empty() ? 4 + 2 * term.variables.size() : 0;
    for (const Expression& row : term.conditions) widest = std::max(widest, width_of(latex_text(row)));
    return {latex_union_sign(clause) + " " + member, widest * 3 / 4 + width_of(member)};
}

std::string equation_latex(const Equation& equation) {
    // A long left side gets a line of its own, or it would push all the right sides off the page.
    const std::string left = latex_text(equation.left);
    std::string out = width_of(left) > widest_left_side ? "&\\textstyle {" + left + "} \\\\\n   " : left;
    out += equation.is_inclusion ? " &\\supseteq \\textstyle " : " &= \\textstyle ";
    std::size_t column = 0;
    const auto add = [&](const std::string& link, const SizedText& part) {
        if (column > 0 && column + part.width > latex_line_width) {
            out += " \\\\\n    &\\quad \\textstyle {}";
            column = 2;
        }
        out += link + part.latex;
        column += part.width + 2;
    };
    for (const Translates& term : equation.right) add(column == 0 ? "" : " \\cup ", term_latex(term, equation.is_dual));
    if (equation.right.empty()) out += "\\emptyset";
    if (equation.over) {
        const std::string part = latex_text(*equation.over);
        add(" \\qquad ", {"\\text{over } " + part, width_of(part) + 8});
    }
    return out;
}

} // namespace

std::string latex_file(const std::string& body) {
    return "% This compiles on its own, or by \\input in a document that loads amsmath and amssymb.\n"
           "\\ifdefined\\section\\def\\endderivation{}\\else\n"
           "\\documentclass{article}\\usepackage{amsmath,amssymb}\n"
           "\\allowdisplaybreaks\\def\\endderivation{\\end{document}}\\begin{document}\\fi\n\n" +
           body + "\n\\endderivation\n";
}

std::string latex_document(const Derivation& derivation) {
    std::string out =
        derivation.has_digit_rules
            ? "% K is the fundamental set, T^a(z) = z + a, and the variables run over the integers.\n"
            : "% K is the domain, <f> is where the branch f applies, and the variables run over the integers.\n";
    for (const std::string& note : derivation.notes) out += "% " + note + "\n";
    for (const bool duals : {false, true}) {
        std::string rows;
        for (const Equation& equation : derivation.equations) {
            if (equation.is_dual == duals) rows += (rows.empty() ? "" : " \\\\[1ex]\n") + equation_latex(equation);
        }
        if (!rows.empty()) out += "\\begin{align*}\n" + rows + "\n\\end{align*}\n";
    }
    return latex_file(out);
}

} // namespace arcproof::derive
