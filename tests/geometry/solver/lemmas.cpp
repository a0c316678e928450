#include "geometry/solver/lemmas.hpp"

#include <doctest/doctest.h>

#include "geometry/solver/solver.hpp"

using namespace arcproof;

namespace {

std::size_t branches_in(const Proof& proof, StepId id) {
    std::size_t count = proof[id].rule == Rule::Branch ? 1 : 0;
    for (const StepId child : proof[id].children) count += branches_in(proof, child);
    return count;
}

} // namespace

TEST_CASE("a lemma serves exactly on the paths that hold its premises") {
    constexpr Literal first = 0, second = 4, split = 8, other = 400;
    constexpr Formula f{10};
    Proof proof;
    const auto sum = [&](Literal a, Literal b) { return proof.add({.rule = Rule::Sum, .literals = std::array{a, b}}); };
    const StepId step = proof.add_branch(split, {sum(first, split), sum(second, opposite(split))});
    Lemmas lemmas(proof);
    lemmas.add_refutation(f, step);
    CHECK(lemmas.has_premise(step, second));
    CHECK_FALSE(lemmas.has_premise(step, split));

    for (const Literal literal : {other, second, opposite(first)}) lemmas.assume(literal);
    CHECK_FALSE(lemmas.refutation(f).has_value());
    lemmas.retract();
    lemmas.assume(first);
    CHECK(lemmas.refutation(f) == step);
    CHECK_FALSE(lemmas.refutation(!f).has_value());
    CHECK_FALSE(lemmas.conflict(id(f)).has_value());
    lemmas.clear_path();
    CHECK_FALSE(lemmas.refutation(f).has_value());
}

TEST_CASE("a proof does not branch on conjuncts that it does not need") {
    Solver solver({}, {});
    Formulas& formulas = solver.formulas;
    const Formula windows =
        formulas.all_of({solver.inside(Z, Box::square(9, {})), solver.inside(W, Box::square(9, {}))});
    const Formula apart = formulas.all_of({formulas.sign(Z, Form::disk(0, 1)), formulas.sign(Z, Form::disk(3, 1))});
    CHECK(branches_in(solver.proof, solver.emptiness.refute(formulas.all_of({windows, apart})).value()) == 2);
}

TEST_CASE("a literal beside its opposite, or also deeper in the formula, is not lone") {
    Solver solver({}, {});
    Formulas& formulas = solver.formulas;
    const auto disk = [&](int centre) { return formulas.sign(Z, Form::disk(centre, 1)); };
    const Formula rest = formulas.all_of({disk(1), !disk(1), disk(2), formulas.any_of({!disk(2), disk(3)})});
    std::vector<Literal> lone;
    CHECK(formulas.without_lone_literals(formulas.all_of({!disk(0), rest}), lone) == rest);
    CHECK(formulas.without_lone_literals(rest, lone) == rest);
    CHECK(lone == std::vector{formulas.literal(!disk(0))});
}
