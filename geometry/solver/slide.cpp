#include "geometry/solver/slide.hpp"

#include "geometry/numbers/parameter.hpp"
#include "geometry/shapes/intervals.hpp"

namespace arcproof {

bool wanders(const MovingAtom& atom) {
    return atom.window.is_bounded() && (atom.form.p.is_parametric() || atom.form.c.is_parametric());
}

std::optional<Real> last_change(const MovingAtom& atom, const Space& space) {
    Real farthest;
    for (const Real& root : roots_of(atom.form, space)) {
        if (!is_bounded(root)) return std::nullopt;
        farthest = std::max(farthest, root.abs());
    }
    return farthest;
}

Slide slide(Solver& solver, Formula f, const MovingAtom& like, const DigitSet& set) {
    const auto moves_alike = [&](const MovingAtom& atom) {
        return atom.window.is_bounded() && atom.point == like.point && atom.shift == like.shift;
    };
    const Range range = like.window + set.range_of({0, like.shift.p.x, like.shift.q.x});
    Slide out;
    for (const Formula atom : solver.formulas.atoms(f, Formulas::Moves)) {
        if (!moves_alike(solver.moving[atom])) continue;
        for (Real& root : roots_of(solver.moving[atom].form, solver.space)) {
            if ((!range.lo || *range.lo < root) && (!range.hi || root < *range.hi)) out.cuts.push_back(std::move(root));
        }
    }
    std::ranges::sort(out.cuts);
    out.cuts.erase(std::unique(out.cuts.begin(), out.cuts.end()), out.cuts.end());
    for (std::size_t k = 0; k <= out.cuts.size(); ++k) {
        const Box interval{{k == 0 ? range.lo : out.cuts[k - 1], k == out.cuts.size() ? range.hi : out.cuts[k]},
                           Range::point(0)};
        out.parts.push_back(solver.formulas.substitute(f, Formulas::Moves, [&](Formula atom) {
            solver.budget.spend(8);
            if (!moves_alike(solver.moving[atom])) return atom;
            return truth(range_of(solver.moving[atom].form, interval, solver.space).weak_sign() > 0);
        }));
    }
    return out;
}

} // namespace arcproof
