#include "geometry/solver/simplify.hpp"

namespace arcproof {
namespace {

Formula simplify_conjunction(Solver& solver, Formula f, Formula care) {
    Formulas& formulas = solver.formulas;
    const std::vector<Formula> parts(formulas.parts(f).begin(), formulas.parts(f).end());
    // A first pass keeps the list short, which makes the second cheap.
    std::vector<Formula> kept;
    for (const Formula part : parts) {
        if (!solver.is_empty({care, formulas.all_of(kept), !part})) kept.push_back(part);
    }
    const auto others = [&](std::size_t k) {
        std::vector<Formula> rest = kept;
        rest[k] = care;
        return formulas.all_of(rest);
    };
    for (std::size_t k = kept.size(); k-- > 0;) {
        if (solver.is_empty({others(k), !kept[k]})) kept[k] = Formula::True;
    }
    for (std::size_t k = 0; k < kept.size(); ++k) {
        if (formulas.kind(kept[k]) == Formulas::Kind::And) kept[k] = simplify(solver, kept[k], others(k));
    }
    return formulas.all_of(kept);
}

} // namespace

Formula simplify(Solver& solver, Formula f, Formula care) {
    if (solver.is_empty({care, f})) return Formula::False;
    if (solver.is_empty({care, !f})) return Formula::True;
    if (solver.formulas.kind(f) != Formulas::Kind::And) return f;
    return negated_if(is_negated(f), simplify_conjunction(solver, negated_if(is_negated(f), f), care));
}

} // namespace arcproof
