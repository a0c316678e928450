#include "prover/language/evaluate/regions/condition.hpp"

#include <unordered_set>

#include "geometry/shapes/lattice.hpp"
#include "prover/language/evaluate/regions/quadratic_condition.hpp"
#include "prover/language/evaluate/regions/substitution.hpp"
#include "prover/language/limits.hpp"

namespace arcproof::language {
namespace {

using RegionKind = Region::Kind;

Affine divided(const Affine& f, const Real& k) { return {f.c / k, f.dm / k, f.dn / k}; }

// The remainders of a rational affine function are multiples of `step`.
struct Remainders {
    Remainders(const Quotient& dividend, const Real& divisor) : modulus(divisor) {
        const auto p = dividend.below ? std::nullopt : dividend.above.polynomial();
        if (!p || p->has_z()) throw ValueError("`mod` applies to the integer variables, not to z");
        if (p->degree() > 1) throw ValueError("`mod` needs a dividend that is linear in the variables");
        const auto c = (*p)[monomial::one].rational();
        const auto dm = (*p)[monomial::m].rational();
        const auto dn = (*p)[monomial::n].rational();
        if (!c || !dm || !dn) throw ValueError("`mod` needs rational coefficients");
        value = {*c, *dm, *dn};
        step = gcd(gcd(*c, modulus), gcd(*dm, *dn));
    }

    RegionId equal(Regions& regions, const Real& r) const {
        if (r.sign() < 0 || r >= modulus || !(r / step).is_integer()) return Regions::none;
        return regions.frac(divided({value.c - r, value.dm, value.dn}, modulus), 0);
    }

    RegionId at_most(Regions& regions, const Real& r) const {
        const Real last = (r / step).floor() * step;
        if (last.sign() < 0) return Regions::none;
        return last + step >= modulus ? Regions::all : regions.frac(divided(value, modulus), last / modulus);
    }

    RegionId below(Regions& regions, const Real& r) const { return at_most(regions, ((r / step).ceil() - 1) * step); }

    Affine value;
    Real modulus, step;
};

// Integer bounds on each variable; a missing one is infinite.
struct Box {
    std::array<std::optional<Real>, 2> low, high;
    bool empty = false;

    // Keeps what may have f >= 0.
    void cut(const Affine& f) {
        const std::array<Real, 2> slope{f.dm, f.dn};
        empty = empty || (f.is_constant() && f.c.sign() < 0);
        for (const int k : {0, 1}) {
            const Real& other = slope[1 - k];
            const auto& extreme = other.sign() > 0 ? high[1 - k] : low[1 - k];
            if (slope[k].is_zero() || (!other.is_zero() && !extreme)) continue;
            const Real bound = -(other.is_zero() ? f.c : f.c + other * *extreme) / slope[k];
            if (bound.bits() > limit::number_bits) continue;
            if (slope[k].sign() > 0) {
                low[k] = std::max(low[k].value_or(bound.ceil()), bound.ceil());
            } else {
                high[k] = std::min(high[k].value_or(bound.floor()), bound.floor());
            }
            empty = empty || (low[k] && high[k] && *low[k] > *high[k]);
        }
    }

    void include(const Box& other) {
        if (empty) *this = other;
        if (other.empty) return;
        for (const int k : {0, 1}) {
            low[k] = low[k] && other.low[k] ? std::min(low[k], other.low[k]) : std::nullopt;
            high[k] = high[k] && other.high[k] ? std::max(high[k], other.high[k]) : std::nullopt;
        }
    }
};

// Shrinks a box around the members of a condition, with bounded effort.
class Bounder {
public:
    explicit Bounder(const Regions& regions) : regions_(regions) {}

    Box narrow(RegionId id, bool wanted, Box box) {
        std::vector<Affine> atoms;
        std::vector<std::pair<RegionId, bool>> choices;
        gather(id, wanted, atoms, choices);
        eliminate(atoms);
        for (int round = 0; round < 2; ++round) {
            for (const Affine& atom : atoms) box.cut(atom);
            for (const auto& [choice, sense] : choices) {
                Box hull{.low = {}, .high = {}, .empty = true};
                for (const RegionId child : regions_[choice].children) hull.include(narrow(child, sense, box));
                box = hull;
            }
        }
        return box;
    }

private:
    void gather(RegionId id, bool wanted, std::vector<Affine>& atoms, std::vector<std::pair<RegionId, bool>>& choices) {
        spend(4);
        if (--effort_ < 0) return;
        const Region& region = regions_[id];
        if (region.kind == RegionKind::Ge) {
            // Its coefficients are integers.
            const Affine& f = region.affine;
            atoms.push_back(wanted ? f : Affine{-f.c - 1, -f.dm, -f.dn});
        } else if (region.kind == RegionKind::Not) {
            gather(region.children[0], !wanted, atoms, choices);
        } else if (region.kind == (wanted ? RegionKind::And : RegionKind::Or)) {
            for (const RegionId child : region.children) gather(child, wanted, atoms, choices);
        } else if (region.kind != RegionKind::Frac) {
            choices.emplace_back(id, wanted);
        }
    }

    // Adds the bounds on m that pairs of inequalities imply.
    static void eliminate(std::vector<Affine>& atoms) {
        const std::size_t count = std::min<std::size_t>(atoms.size(), 32);
        spend(count * count);
        for (std::size_t a = 0; a < count; ++a) {
            for (std::size_t b = 0; b < count; ++b) {
                if (atoms[a].dn.sign() <= 0 || atoms[b].dn.sign() >= 0) continue;
                const Affine f = divided(atoms[a], atoms[a].dn);
                const Affine g = divided(atoms[b], -atoms[b].dn);
                spend(f.c.bits() + g.c.bits() + f.dm.bits() + g.dm.bits());
                atoms.push_back({f.c + g.c, f.dm + g.dm, 0});
            }
        }
    }

    const Regions& regions_;
    int effort_ = 5'000;
};

// The steps that one evaluation of the condition takes.
std::size_t cost_of(const Regions& regions, RegionId condition) {
    std::unordered_set<RegionId> seen{condition};
    std::size_t cost = 0;
    for (std::vector<RegionId> open{condition}; !open.empty();) {
        const Region& region = regions[open.back()];
        open.pop_back();
        cost += 1 + region.children.size() +
                (region.affine.c.bits() + region.affine.dm.bits() + region.affine.dn.bits()) / 8;
        for (const RegionId child : region.children) {
            if (seen.insert(child).second) open.push_back(child);
        }
    }
    return cost;
}

// A polynomial in the variables that has the same signs. They add multiples of one step to the constant term, so all
// that matters of it is which two multiples it lies between. Throws SignVaries if those change with the parameter.
Polynomial without_parameter(const Polynomial& value) {
    using monomial::m;
    using monomial::n;
    Surd unit;
    Real step;
    Polynomial out;
    for (const Monomial term : {m, n, 2 * m, m + n, 2 * n}) {
        if (value[term].is_zero()) continue;
        if (unit.is_zero()) unit = value[term].abs();
        const auto coefficient = (value[term] / unit).rational();
        if (!coefficient) throw Inexpressible("a condition has a slope that is irrational or depends on the parameter");
        step = gcd(step, *coefficient);
        out = out + Polynomial(*coefficient, term);
    }
    const Surd constant = value[monomial::one] / unit;
    return out + (constant.is_parametric() ? ((constant.as_real() / step).floor() + Real(1, 2)) * step : constant);
}

} // namespace

bool passes(int sign, Test test) {
    return test == Test::Positive ? sign > 0 : test == Test::Zero ? sign == 0 : sign >= 0;
}

RegionId integer_test(Regions& regions, const Polynomial& value, Test test) {
    if (value.is_constant()) return passes(value[monomial::one].sign(), test) ? Regions::all : Regions::none;
    if (value.degree() > 2) throw ValueError("a condition must be linear or quadratic in the variables");
    if (value.is_parametric()) return integer_test(regions, without_parameter(value), test);
    if (value.degree() == 2) return quadratic_test(regions, value, test);
    const Surd lead = value[value[monomial::m].is_zero() ? monomial::n : monomial::m].abs();
    const auto c = (value[monomial::one] / lead).real();
    const auto dm = (value[monomial::m] / lead).rational();
    const auto dn = (value[monomial::n] / lead).rational();
    if (!c || !dm || !dn) throw Inexpressible("a condition has an irrational slope or bound");
    const Affine f = divided({*c, *dm, *dn}, gcd(*dm, *dn));
    if (test == Test::Zero) return f.c.is_integer() ? regions.all_of({regions.ge(f), regions.ge(-f)}) : Regions::none;
    return regions.ge({test == Test::Positive ? f.c.ceil() - 1 : f.c.floor(), f.dm, f.dn});
}

RegionId integer_test(Regions& regions, const Affine& value, Test test) {
    const Polynomial slopes = Polynomial(value.dm, monomial::m) + Polynomial(value.dn, monomial::n);
    return integer_test(regions, slopes + Polynomial(value.c), test);
}

// A radicand must be positive, so the values at which it is 0 are a case of their own.
Piecewise modulus(Regions& regions, const Polynomial& value) {
    if (value.degree() > 1) throw Inexpressible("it takes the modulus of an expression that is not linear");
    const RegionId is_zero = regions.all_of({integer_test(regions, value + value.conj(), Test::Zero),
                                             integer_test(regions, (value - value.conj()) * Surd::i(), Test::Zero)});
    const Case root{{RootSum(Surd(1), value * value.conj())}, {}, {regions.negate(is_zero)}};
    return {{root, Case{{RootSum()}, {}, {is_zero}}}, Piecewise::Kind::Other};
}

Piecewise Residue::split(Regions& regions) const {
    std::vector<Case> cases;
    for (const Case& outer : dividend.cases) {
        const Remainders remainders(outer.value, modulus);
        check_cases(modulus / remainders.step + static_cast<std::int64_t>(cases.size()));
        for (Real r = 0; r < modulus; r += remainders.step) {
            spend(20 + 8 * outer.nonnegative.size() + outer.conditions.size());
            cases.push_back({{RootSum(Surd(r))}, outer.nonnegative, outer.conditions});
            cases.back().conditions.push_back(remainders.equal(regions, r));
        }
    }
    return {std::move(cases), Piecewise::Kind::Other};
}

std::optional<RegionId> Residue::compare(Regions& regions, Operator relation, const Real& bound) const {
    if (dividend.cases.size() > 1) return std::nullopt;
    const Remainders remainders(dividend.cases[0].value, modulus);
    switch (relation) {
    case Operator::Less: return remainders.below(regions, bound);
    case Operator::AtMost: return remainders.at_most(regions, bound);
    case Operator::Greater: return regions.negate(remainders.at_most(regions, bound));
    case Operator::AtLeast: return regions.negate(remainders.below(regions, bound));
    case Operator::Equal: return remainders.equal(regions, bound);
    default: return regions.negate(remainders.equal(regions, bound));
    }
}

std::optional<std::vector<Index>> finite_members(const Regions& regions, RegionId condition, int arity,
                                                 std::size_t most) {
    Box box;
    for (int k = arity; k < 2; ++k) box.low[k] = box.high[k] = 0;
    box = Bounder(regions).narrow(condition, true, box);
    std::vector<Index> members;
    if (box.empty) return members;
    Real volume = 1;
    for (const int k : {0, 1}) {
        if (!box.low[k] || !box.high[k]) return std::nullopt;
        volume *= *box.high[k] - *box.low[k] + 1;
    }
    if (volume > static_cast<std::int64_t>(10 * most)) return std::nullopt;
    const std::size_t cost = cost_of(regions, condition) * (1 + (box.low[0]->bits() + box.low[1]->bits()) / 32);
    for (Real m = *box.low[0]; m <= *box.high[0]; m += 1) {
        for (Real n = *box.low[1]; n <= *box.high[1]; n += 1) {
            spend(cost);
            if (regions.holds(condition, {m, n})) members.push_back({m, n});
            if (members.size() > most) return std::nullopt;
        }
    }
    return members;
}

std::array<std::optional<IntegerRun>, 2> variable_bounds(const Regions& regions, RegionId condition, std::size_t most) {
    const Box box = Bounder(regions).narrow(condition, true, {});
    std::array<std::optional<IntegerRun>, 2> bounds;
    for (const int k : {0, 1}) {
        if (!box.low[k] || !box.high[k] || *box.high[k] - *box.low[k] >= static_cast<std::int64_t>(most)) continue;
        bounds[k] = {*box.low[k], *box.high[k]};
    }
    return bounds;
}

std::optional<Index> small_member(const Regions& regions, RegionId condition, int reach) {
    const std::size_t cost = cost_of(regions, condition);
    for (int m = -reach; m <= reach; ++m) {
        for (int n = -reach; n <= reach; ++n) {
            spend(cost);
            if (regions.holds(condition, {m, n})) return Index{m, n};
        }
    }
    return std::nullopt;
}

RegionId integrality(Regions& regions, const Affine& f) {
    if (!f.dm.is_rational() || !f.dn.is_rational()) {
        throw Inexpressible("the step of a digit is no rational multiple of the step of a branch");
    }
    // This throws if some value of the parameter can make f an integer.
    if (f.c.is_parametric()) (f.c / gcd(gcd(f.dm, f.dn), 1)).floor();
    if (!f.c.is_rational()) return Regions::none;
    if (f.dm.is_integer() && f.dn.is_integer()) return f.c.is_integer() ? Regions::all : Regions::none;
    return regions.frac(f, 0);
}

RegionId membership(Regions& regions, const Space& space, const Family& family, const Offset& digit) {
    const std::array<Affine, 2> place = Basis(family.offset, space).coordinates(digit + Offset(-family.offset.base));
    std::vector<RegionId> parts;
    for (const int axis : {0, 1}) {
        const Affine& f = place[axis];
        parts.push_back(axis < family.arity ? integrality(regions, f) : integer_test(regions, f, Test::Zero));
        if (parts.back() == Regions::none) return Regions::none;
    }
    parts.push_back(substituted(regions, family.condition, place));
    return regions.all_of(std::move(parts));
}

} // namespace arcproof::language
