#include "prover/search/decomposition/equation.hpp"

#include "prover/language/print/notation.hpp"

namespace arcproof::derive {
namespace {

constexpr std::size_t line_width = 116;

// The parts of a text between which a line may be broken.
using Phrases = std::vector<std::string>;

Phrases union_phrases(const std::vector<Translates>& terms) {
    Phrases phrases;
    for (const Translates& term : terms) {
        Expression tree = term.over_variables(term.member());
        if (terms.size() > 1 && binding_of(tree) <= Binding::Sum) tree.is_grouped = true;
        phrases.push_back((phrases.empty() ? "" : "or ") + cf_text(tree));
    }
    return phrases.empty() ? Phrases{"empty"} : phrases;
}

Phrases equation_phrases(const Equation& equation) {
    Phrases phrases = union_phrases(equation.right);
    if (equation.is_inclusion) {
        phrases.push_back("subset " + cf_text(equation.left));
    } else {
        phrases[0].insert(0, cf_text(equation.left) + " = ");
    }
    return phrases;
}

std::string on_one_line(const Phrases& phrases) {
    std::string text;
    for (const std::string& phrase : phrases) text += (text.empty() ? "" : " ") + phrase;
    return text;
}

} // namespace

Expression Translates::member() const {
    if (!offset) return body;
    return expression::Sum()
        .add(*offset)
        .add(binding_of(body) == Binding::Sum ? expression::grouped(body) : body)
        .tree();
}

Expression Translates::over_variables(Expression member) const {
    return variables.empty() ? member : expression::union_over(std::move(member), variables, conditions);
}

std::string union_text(const std::vector<Translates>& terms) { return on_one_line(union_phrases(terms)); }

std::string equation_text(const Equation& equation) { return on_one_line(equation_phrases(equation)); }

std::string claim_text(const Equation& equation) {
    const std::string name = cf_text(equation.left) + (equation.over ? " over " + cf_text(*equation.over) : "");
    const Phrases phrases = equation_phrases(equation);
    std::string text = "claim \"" + name + "\": " + phrases[0];
    std::size_t column = text.size();
    for (std::size_t k = 1; k < phrases.size(); ++k) {
        const bool fits = column + 1 + phrases[k].size() <= line_width;
        text += (fits ? " " : "\n    ") + phrases[k];
        column = (fits ? column + 1 : 4) + phrases[k].size();
    }
    return text + "\n";
}

} // namespace arcproof::derive
