#include "prover/proof/search/censuses.hpp"

#include "geometry/shapes/lattice.hpp"
#include "prover/proof/tuning.hpp"

namespace arcproof {
namespace {

// A pole is the point that a family's Möbius map takes to ∞. Its neighbourhoods are the sets |M(z)| > radius.
Form near_pole(const KnownFamily& family, const Real& radius) {
    return (-Form::disk(0, radius * radius)).pulled_back(family.mobius);
}

bool share_pole(const KnownFamily& a, const KnownFamily& b) { return (a.mobius * b.inverse).is_affine(); }

// The least power of two for which the neighbourhoods of different poles are disjoint.
Real separating_radius(Solver& solver, const std::vector<const KnownFamily*>& families) {
    Real radius = 1;
    const auto meet = [&](const KnownFamily& a, const KnownFamily& b) {
        return !solver.is_empty(
            {solver.formulas.sign(Z, near_pole(a, radius)), solver.formulas.sign(Z, near_pole(b, radius))});
    };
    for (const KnownFamily* a : families) {
        for (const KnownFamily* b : families) {
            while (!share_pole(*a, *b) && meet(*a, *b)) radius *= 2;
        }
    }
    return radius;
}

// The variables of the branches that can apply where |M(z)| <= radius.
IndexRange range_off_pole(const KnownFamily& family, const Real& radius, const Space& space) {
    const Box digits = Box::square(radius, space) + -*family.target_box + Box::point(-family.digits.offset.base);
    const Basis basis(family.digits.offset, space);
    IndexRange out{{0, 0}, {0, 0}};
    for (int axis = 0; axis < family.digits.arity; ++axis) {
        out.first[axis] = basis.range(axis, digits).lo->ceil();
        out.last[axis] = basis.range(axis, digits).hi->floor();
    }
    if (out.size() > proof_tuning::most_listed_off_pole)
        throw Undecided("the poles of two infinite families of branches are too close together");
    return out;
}

} // namespace

std::optional<IndexRange> finite_range(Solver& solver, const Facts& facts, std::size_t family, std::int64_t most,
                                       const std::function<Formula(Translator&, const MovingBranch&)>& holds) {
    const KnownFamily& known = facts.families[family];
    Translator translator(solver, facts, Frames{Frame{.window = known.target_box}, {}});
    const MovingBranch branch = any_branch(translator, family);
    // Without a window the sets need not settle, but the family's own condition may bound it.
    const Formula formula =
        known.target_box ? holds(translator, branch) : translator.belongs(branch.digit, known.digits);
    const Formula window = known.target_box ? solver.inside(Z, *known.target_box) : Formula::True;
    std::optional<Box> all;
    for (const auto& [set, there] : positions(solver, formula)) {
        if (solver.is_empty({window, there})) continue;
        const auto values = [&set = set, &known](int axis) {
            return axis < known.digits.arity ? set.range_of(free_variables()[axis]) : Range::point(0);
        };
        const Box here{values(0), values(1)};
        if (!here.is_bounded()) return std::nullopt;
        all = all ? hull(*all, here) : here;
    }
    const IndexRange out = all ? IndexRange{{*all->x.lo, *all->y.lo}, {*all->x.hi, *all->y.hi}} : IndexRange();
    return out.size() <= most ? std::optional(out) : std::nullopt;
}

IndexRange range_up_to(const Family& digits, const Real& size) {
    const Index last{digits.arity > 0 ? size : 0, digits.arity > 1 ? size : 0};
    return {{-last[0], -last[1]}, last};
}

Box box_of_few_steps(const Family& digits, const Space& space) {
    const Offset lattice = common_lattice({digits.offset.p, digits.offset.q}, space).value();
    return Box::square(std::max(lattice.p.x, lattice.q.y) * 3, space);
}

std::vector<Census> censuses_by_pole(Solver& solver, Facts& facts, const std::vector<std::size_t>& families) {
    std::vector<const KnownFamily*> known;
    std::vector<Census> out;
    for (const std::size_t family : families) {
        known.push_back(&facts.families[family]);
        out.push_back({.box = known.back()->target_box});
    }
    if (std::ranges::all_of(known, [&](const KnownFamily* family) { return share_pole(*family, *known[0]); }))
        return out;

    const Real radius = separating_radius(solver, known);
    for (std::size_t k = 0; k < known.size(); ++k) {
        std::vector<RegionId> neighbourhoods;
        for (const KnownFamily* other : known) {
            if (share_pole(*known[k], *other)) neighbourhoods.push_back(facts.regions.form(near_pole(*other, radius)));
        }
        out[k].range = range_off_pole(*known[k], radius, facts.space);
        out[k].support = facts.regions.any_of(neighbourhoods);
    }
    return out;
}

} // namespace arcproof
