#include "prover/tools/derive/equation.hpp"

namespace arcproof::derive {
namespace {

constexpr std::size_t line_width = 116;

std::string term_text(const Translates& term, bool alone) {
    std::string out = term.offset.empty() ? term.body : term.offset + " + " + term.body;
    if (term.variables.empty()) return alone || term.offset.empty() ? out : "(" + out + ")";
    out += " for " + term.variables;
    for (std::size_t k = 0; k < term.conditions.size(); ++k) {
        const std::string& condition = term.conditions[k];
        const bool bracket = term.conditions.size() > 1 && condition.find(" or ") != std::string::npos;
        out += (k == 0 ? " if " : " and ") + (bracket ? "(" + condition + ")" : condition);
    }
    return "union(" + out + ")";
}

} // namespace

std::string union_text(const std::vector<Translates>& terms, const std::string& separator) {
    std::string out;
    for (const Translates& term : terms)
        out += (out.empty() ? "" : separator + "or ") + term_text(term, terms.size() == 1);
    return terms.empty() ? "empty" : out;
}

std::string equation_text(const Equation& equation, const std::string& separator) {
    const std::string right = union_text(equation.right, separator);
    return equation.is_inclusion ? right + separator + "subset " + equation.left : equation.left + " = " + right;
}

std::string claim_text(const Equation& equation) {
    const std::string name = equation.over.empty() ? equation.left : equation.left + " over " + equation.over;
    const std::string parts = "claim \"" + name + "\": " + equation_text(equation, "\n") + "\n";
    std::string out;
    std::size_t column = 0;
    for (std::size_t from = 0; from < parts.size();) {
        const std::size_t length = parts.find('\n', from) - from;
        if (column > 0) {
            const bool fits = column + 1 + length <= line_width;
            out += fits ? " " : "\n    ";
            column = fits ? column + 1 : 4;
        }
        out += parts.substr(from, length);
        column += length;
        from += length + 1;
    }
    return out + "\n";
}

} // namespace arcproof::derive
