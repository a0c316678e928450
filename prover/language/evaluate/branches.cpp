// The evaluator's branches: it reads the formula of one, once for each choice of signs in its `|...|`.
#include "prover/language/evaluate/algebra/branch_formula.hpp"
#include "prover/language/evaluate/evaluator.hpp"
#include "prover/language/evaluate/plain_regions.hpp"
#include "prover/language/limits.hpp"
#include "prover/language/syntax/lexer.hpp"
#include "prover/language/syntax/setting.hpp"

namespace arcproof::language {
namespace {

bool any_polynomial(const Quotient& value, bool (Polynomial::*test)() const) {
    const auto in_sum = [&](const RootSum& sum) {
        return std::ranges::any_of(sum.terms,
                                   [&](const auto& term) { return (term.first.*test)() || (term.second.*test)(); });
    };
    return in_sum(value.above) || (value.below && in_sum(*value.below));
}

bool depends_on_z(const Quotient& value) { return any_polynomial(value, &Polynomial::has_z); }
bool depends_on_variables(const Quotient& value) { return any_polynomial(value, &Polynomial::has_variables); }

// The function f with argument(z) = f(branch(z)), if it is linear and does not depend on the variables.
std::optional<Polynomial> in_terms_of_image(const BranchFormula& argument, const BranchFormula& branch,
                                            const Polynomial& z) {
    if (argument.inverts != branch.inverts || argument.shift != branch.shift) return std::nullopt;
    const Surd slope = argument.scale / branch.scale;
    const Polynomial constant = branch.digit * slope - argument.digit;
    if (!constant.is_constant()) return std::nullopt;
    return z * slope + constant;
}

// The variables of (a·z + b)/(c·z + d) − n add multiples of the denominator to the numerator, and so do not matter.
void require_determinant(const Quotient& value) {
    const auto above = value.above.polynomial();
    const auto below = value.below ? value.below->polynomial() : Polynomial(Surd(1));
    if (!above || !below || above->without_variables().degree() > 1 || below->degree() > 1) return;
    const Surd determinant =
        (*above)[monomial::x] * (*below)[monomial::one] - (*above)[monomial::one] * (*below)[monomial::x];
    determinant.require_nowhere_zero("this branch is constant");
}

[[noreturn]] void refuse_variables_inside_formula(const Quotient& value) {
    const std::string cause = "the variables change more than its digit";
    if (depends_on_variables({value.above})) throw Inexpressible(cause);
    throw Inexpressible(cause + " (if it shifts before it inverts, conjugating by 1/z moves the digit outside: "
                                "`-1/(z - n)` becomes `n - 1/z`)");
}

[[noreturn]] void refuse_formula(const Node& node, bool is_constant, bool has_signs, bool is_line) {
    const std::string text = quote(clean_text(node.span));
    const std::string where = has_signs && is_line ? " for one choice of the signs in `|...|`" : "";
    if (is_constant) fail(node.span, text + " is constant" + where + ", but a branch must depend on z");
    fail(node.span, text + " is no Möbius map" + where + "; a branch has the form (a*z + b)/(c*z + d), or the same " +
                        "with `conj(z)` for z" + (is_line ? "" : "; if z is real, start the file with `space line`"));
}

} // namespace

Piecewise Evaluator::Signs::absolute(const Piecewise& argument) {
    if (argument.cases.size() > 1) throw Inexpressible("it takes the absolute value of a remainder");
    const Quotient& value = argument.cases[0].value;
    const auto place = static_cast<std::size_t>(std::ranges::find(arguments, value) - arguments.begin());
    if (place == arguments.size()) arguments.push_back(value);
    if (place == negative.size()) negative.push_back(false);
    return negative[place] ? -argument : argument;
}

bool Evaluator::Signs::advance() {
    arguments.clear();
    while (!negative.empty() && negative.back()) negative.pop_back();
    if (!negative.empty()) negative.back() = true;
    return !negative.empty();
}

std::vector<BranchCase> Evaluator::branch_cases(const Node& node, RegionId within) {
    std::vector<BranchCase> found;
    Signs signs;
    std::int64_t tried = 0;
    do {
        const Piecewise formula = with_signs(node, signs);
        for (const Case& part : formula.cases) {
            check_cases(++tried);
            if (auto one = branch_case(node, part, signs, within)) found.push_back(std::move(*one));
        }
    } while (signs.advance());
    return found;
}

Piecewise Evaluator::with_signs(const Node& node, Signs& signs) {
    const Setting in_formula(has_z_, true);
    const Setting choosing(signs_, &signs);
    return as_formula(value(node), node);
}

bool Evaluator::is_digit(const Node& node) {
    Signs signs;
    const auto mentions_z = [](const Case& part) { return depends_on_z(part.value); };
    return std::ranges::none_of(with_signs(node, signs).cases, mentions_z) &&
           std::ranges::none_of(signs.arguments, depends_on_z);
}

std::optional<BranchCase> Evaluator::branch_case(const Node& node, const Case& part, const Signs& signs,
                                                 RegionId within) {
    const Polynomial z = comparer(node.span).z();
    BranchCase out{.condition = regions_.all_of(part.conditions)};
    std::vector<Quotient> moving; // the positive arguments that depend both on z and on the variables
    for (std::size_t k = 0; k < signs.arguments.size(); ++k) {
        const Quotient& argument = signs.arguments[k];
        const Piecewise formula({{argument}}, Piecewise::Kind::Single);
        if (depends_on_z(argument) && depends_on_variables(argument)) {
            moving.push_back({signs.negative[k] ? -argument.above : argument.above, argument.below});
            continue;
        }
        const Operator relation = signs.negative[k] ? Operator::Less : Operator::AtLeast;
        RegionId& into = depends_on_z(argument) ? out.source : out.condition;
        into = regions_.all_of({into, comparer(node.span).compare(formula, relation, Polynomial())});
    }
    const bool has_signs = !signs.arguments.empty();
    if (out.condition == Regions::none) return std::nullopt;
    if (has_signs && is_empty_on_line(statement_, regions_.all_of({out.source, within}))) return std::nullopt;

    if (field_.space().parameter) require_determinant(part.value);
    const auto formula = recognise_branch(part.value, z);
    if (!formula && depends_on_variables(part.value)) refuse_variables_inside_formula(part.value);
    if (!formula || formula->scale.is_zero()) refuse_formula(node, formula.has_value(), has_signs, field_.is_line());
    formula->scale.require_nowhere_zero("this branch is constant");
    for (const Quotient& argument : moving) {
        const auto inside = recognise_branch(argument, z);
        const auto sign = inside ? in_terms_of_image(*inside, *formula, z) : std::nullopt;
        if (!sign) throw Inexpressible("the variables move the point where a `|...|` changes its sign");
        out.target = regions_.all_of({out.target, comparer(node.span).compare(*sign, Operator::Greater, Polynomial())});
    }
    const Complex scale = field_.point(formula->scale, node.span);
    out.mobius = formula->inverts ? Mobius{0, scale, 1, field_.point(formula->shift, node.span), formula->mirror}
                                  : Mobius{scale, 0, 0, 1, formula->mirror};
    out.digit = field_.offset(formula->digit, node.span);
    return out;
}

} // namespace arcproof::language
