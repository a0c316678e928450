#include "prover/search/decomposition/equation.hpp"

namespace arcproof::derive {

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

std::vector<Expression> union_operands(const std::vector<Translates>& terms) {
    std::vector<Expression> operands;
    for (const Translates& term : terms) {
        Expression& tree = operands.emplace_back(term.over_variables(term.member()));
        if (terms.size() > 1 && binding_of(tree) <= Binding::Sum) tree.is_grouped = true;
    }
    return terms.empty() ? std::vector{expression::name("empty")} : operands;
}

Assertion as_claim(const Equation& equation) {
    const std::string name = cf_text(equation.left) + (equation.over ? " over " + cf_text(*equation.over) : "");
    if (equation.is_inclusion) return {name, Claim::Kind::Subset, union_operands(equation.right), {equation.left}};
    return {name, Claim::Kind::Equal, {equation.left}, union_operands(equation.right)};
}

} // namespace arcproof::derive
