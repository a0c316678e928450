#include "prover/proof/obligations/membership.hpp"

#include "base/precondition.hpp"
#include "geometry/shapes/lattice.hpp"

namespace arcproof {
namespace {

Formula meets(Solver& solver, const Regions& regions, RegionId condition, const Variables& v) {
    using Kind = Region::Kind;
    solver.budget.spend();
    const Region& node = regions[condition];
    if (node.kind == Kind::Ge) return solver.moving.ge(node.affine.after(v));
    if (node.kind == Kind::Frac) return solver.moving.frac(node.affine.after(v), node.bound);
    if (node.kind == Kind::Not) return !meets(solver, regions, node.children[0], v);
    ARCPROOF_EXPECTS(node.kind == Kind::And || node.kind == Kind::Or);
    const bool is_or = node.kind == Kind::Or;
    std::vector<Formula> parts;
    for (const RegionId child : node.children) {
        const Formula part = negated_if(is_or, meets(solver, regions, child, v));
        if (part == Formula::False) return negated_if(is_or, Formula::False);
        if (part != Formula::True) parts.push_back(part);
    }
    return negated_if(is_or, solver.formulas.all_of(parts));
}

} // namespace

Formula admits(Solver& solver, const Regions& regions, const Family& family, const Variables& v) {
    if (v[0].is_constant() && v[1].is_constant() && v[0].c.is_integer() && v[1].c.is_integer()) {
        const bool is_in_rank = (family.arity > 0 || v[0].c.is_zero()) && (family.arity > 1 || v[1].c.is_zero());
        return is_in_rank ? meets(solver, regions, family.condition, v) : Formula::False;
    }
    std::array<Formula, 7> parts{};
    std::size_t count = 0;
    for (int k = 0; k < 2; ++k) {
        parts[count++] = solver.moving.frac(v[k], 0);
        if (k < family.arity) continue;
        parts[count++] = solver.moving.ge(v[k]);
        parts[count++] = solver.moving.ge(-v[k]);
    }
    if (std::ranges::count(std::span(parts).first(count), Formula::False) != 0) return Formula::False;
    parts[count++] = meets(solver, regions, family.condition, v);
    return solver.formulas.all_of(std::span(parts).first(count));
}

Formula belongs(Solver& solver, const Regions& regions, const Family& family, const Offset& digit) {
    Variables v = Basis(family.offset, solver.space).coordinates(digit + -family.offset.base);
    // A lone digit asks only whether this is 0, so it may be measured in any unit.
    if (family.arity == 0 && !v[0].dm.is_rational()) v[0] = {v[0].c / v[0].dm, 1, v[0].dn / v[0].dm};
    if (!v[0].dm.is_rational() || !v[0].dn.is_rational()) return Formula::Unknown;
    return v[0].c.is_rational() ? admits(solver, regions, family, v) : Formula::False;
}

} // namespace arcproof
