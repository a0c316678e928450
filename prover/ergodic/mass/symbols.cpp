#include "prover/ergodic/mass/symbols.hpp"

#include "prover/ergodic/orbits/number/number.hpp"
#include "prover/language/print/print.hpp"

namespace arcproof::measure {
namespace {

bool mentions_z(const language::Node& node) {
    if (node.kind == language::Node::Kind::Name) return node.text == "z";
    return std::ranges::any_of(node.children, mentions_z);
}

// The formula is read as the one branch of a map that knows the file's numbers.
std::vector<BranchRule> rules_of_formula(const std::string& formula, const Document& document) {
    std::string text = document.statement.space.line ? "space line\n" : "";
    for (const auto& [name, value] : document.numbers) text += name + " = " + value + "\n";
    return load_text(text + "domain all\nbranch " + formula, "--frequency").statement.digits.branches;
}

Mobius read_branch(const std::string& formula, const Document& document, const Context& context) {
    const std::vector<BranchRule> rules = rules_of_formula(formula, document);
    if (rules.size() != 1) {
        throw InputError({}, "`" + formula + "` is not one branch. Give each sign of its `|...|` on its own");
    }
    // That map has a field of its own, from which the numbers come back as text.
    Mobius branch = Mobius::translation(-rules[0].digits.offset.base) * rules[0].mobius;
    for (Complex* entry : {&branch.a, &branch.b, &branch.c, &branch.d}) {
        *entry = read_exact_point(number_text(*entry), document, context);
    }
    return branch;
}

} // namespace

Complex read_exact_point(const std::string& text, const Document& document, const Context& context) {
    Budget budget(context);
    const std::optional<expand::ConstructiblePoint> z = expand::Number(text, document, budget).exact();
    if (!z || !z->x.in_field() || !z->y.in_field()) {
        throw InputError({}, "`" + text + "` is not in the field of the file. Give a decimal near it");
    }
    return {*z->x.in_field(), *z->y.in_field(), document.statement.space.stretch()};
}

Symbol read_symbol(const std::string& text, const Document& document, const Context& context) {
    const language::Source source("number", text);
    if (mentions_z(language::parse_expression(source))) return read_branch(text, document, context);
    return read_exact_point(text, document, context);
}

std::vector<Branch> branches_of(const PiecewiseMap& map, const Symbol& symbol) {
    std::vector<Branch> branches;
    for (std::size_t family = 0; family < map.families.size(); ++family) {
        if (const Complex* digit = std::get_if<Complex>(&symbol)) {
            branches.push_back({family, *digit});
            continue;
        }
        Mobius shift = std::get<Mobius>(symbol) * map.families[family].mobius.inverse();
        if (map.space.line) shift.mirror = false;
        if (shift == Mobius::translation(shift.b)) branches.push_back({family, -shift.b});
    }
    return branches;
}

} // namespace arcproof::measure
