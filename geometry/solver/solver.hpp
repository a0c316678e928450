// Everything that one line of search shares: its formulas, its cells, its proof and its budget.
#pragma once

#include "geometry/solver/emptiness.hpp"
#include "geometry/solver/moving.hpp"

namespace arcproof {

// A step takes longer in a field of high degree, so there the limit on work allows fewer.
inline Context context_in(const Space& space, Context context) {
    if (space.general_field) context.work /= static_cast<std::uint64_t>(space.degree() / 2);
    return context;
}

// Not for several threads at once.
struct Solver {
    Solver(const Space& where, const Context& context)
        : space(where), budget(context_in(where, context)), formulas(budget), moving(space, formulas, budget),
          emptiness(space, formulas, proof, budget) {}
    Solver(const Solver&) = delete;
    Solver& operator=(const Solver&) = delete;

    // The point is in the open box.
    Formula inside(Point point, const Box& box) {
        std::vector<Formula> sides;
        for (const Form& side : box.sides(space)) sides.push_back(formulas.sign(point, side));
        return formulas.all_of(sides);
    }
    // Of a formula with no moving atoms. An unknown counts against it.
    bool is_empty(Formula f) { return emptiness.refute(f).has_value(); }
    bool is_empty(std::initializer_list<Formula> conjuncts) { return is_empty(formulas.all_of(conjuncts)); }

    Space space;
    Budget budget;
    Formulas formulas;
    Proof proof;
    MovingAtoms moving;
    Emptiness emptiness;
    // If set, hears of each formula that a sweep has decided on a digit set, and whether it is empty.
    std::function<void(Formula, bool)> on_decided;
};

} // namespace arcproof
