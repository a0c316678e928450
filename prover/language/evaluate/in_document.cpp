#include "prover/language/evaluate/in_document.hpp"

#include "prover/language/evaluate/evaluator.hpp"

namespace arcproof::language {
namespace {

// What `read` makes of an evaluator that knows the document's numbers, and adds its regions to `scratch`.
template <class Read>
auto with_numbers_of(const Document& document, Statement& scratch, const Span& at, const Read& read) {
    const WorkLimit work_limit;
    Evaluator evaluator(scratch);
    try {
        for (const auto& [name, value] : document.numbers) evaluator.names().define(name, value, at);
        return read(evaluator);
    } catch (const ValueError& error) {
        fail(at, error.what());
    } catch (const Inexpressible& error) {
        fail(at, error.what());
    } catch (const Undecided& error) {
        evaluator.refuse(at, error);
    }
}

} // namespace

bool has_free_z(const Node& node) {
    if (node.kind == Node::Kind::Name) return node.text == "z";
    return node.text != "root" && std::ranges::any_of(node.children, has_free_z);
}

Surd number_in(const Document& document, const Node& node) {
    Statement scratch;
    return with_numbers_of(document, scratch, node.span, [&](Evaluator& evaluator) { return evaluator.number(node); });
}

Mobius branch_in(const Document& document, const Node& formula) {
    const Space& space = document.statement.space;
    Statement scratch;
    scratch.space = space;
    scratch.inversion = document.statement.inversion;
    const std::string text = quote(formula.span.text());
    try {
        const std::vector<BranchCase> cases =
            with_numbers_of(document, scratch, formula.span,
                            [&](Evaluator& evaluator) { return evaluator.branch_cases(formula, Regions::all); });
        if (cases.size() != 1)
            fail(formula.span, text + " is not one branch. Give each sign of its `|...|` on its own");
        if (scratch.space == space) return Mobius::translation(-cases[0].digit.base) * cases[0].mobius;
    } catch (const FieldGrows&) { // NOLINT(bugprone-empty-catch): as for a space that has changed
    }
    fail(formula.span, "a number of " + text + " is not in the field of the file");
}

} // namespace arcproof::language
