#include "prover/proof/obligations/branches.hpp"

#include "geometry/shapes/lattice.hpp"

namespace arcproof {

std::vector<Formula> formulas_of(const BranchList& list) {
    std::vector<Formula> out;
    out.reserve(list.size());
    for (const auto& item : list) out.push_back(item.second);
    return out;
}

MovingBranch any_branch(const Translator& translator, std::size_t family) {
    return {family, translator.facts().families.at(family).digits.offset.after(translator.variables())};
}

PointId preimage(Translator& translator, const MovingBranch& branch, PointId x) {
    return translator.mapped(translator.plus(x, branch.digit), translator.facts().families[branch.family].inverse);
}

Formula in_range(Translator& translator, const MovingBranch& branch, const IndexRange& range) {
    const Offset& digits = translator.facts().families[branch.family].digits.offset;
    const Variables v = Basis(digits, translator.facts().space).coordinates(branch.digit + -digits.base);
    std::vector<Formula> sides;
    for (const int axis : {0, 1}) {
        const auto& [c, dm, dn] = v[axis];
        sides.push_back(translator.solver().moving.ge({c - range.first[axis], dm, dn}));
        sides.push_back(translator.solver().moving.ge({range.last[axis] - c, -dm, -dn}));
    }
    return translator.formulas().all_of(sides);
}

Formula in_target(Translator& translator, const MovingBranch& branch, PointId x) {
    const Facts& facts = translator.facts();
    if (!facts.has_branches()) return translator.has_digit(branch.digit, x);
    const KnownFamily& family = facts.families[branch.family];
    const Formula exists = translator.belongs(branch.digit, family.digits);
    if (exists == Formula::False) return exists;
    const Formula is_listed =
        family.members.lists_all() ? in_range(translator, branch, family.members.range) : Formula::True;
    return translator.formulas().all_of({exists, is_listed, translator.in(facts.digits.domain, x),
                                         translator.in(facts.digits.branches[branch.family].target, x)});
}

Formula lands(Translator& translator, const MovingBranch& branch, PointId x) {
    const Digits& digits = translator.facts().digits;
    const Formula arrives = in_target(translator, branch, x);
    if (!translator.facts().has_branches() || (arrives == Formula::False && !translator.is_thorough())) return arrives;
    const PointId start = preimage(translator, branch, x);
    return translator.formulas().all_of(
        {arrives, translator.in(digits.domain, start), translator.in(digits.branches[branch.family].source, start)});
}

Formula in_image(Translator& translator, const MovingBranch& branch, std::optional<RegionId> region, PointId x) {
    const PointId start = preimage(translator, branch, x);
    return translator.formulas().all_of(
        {lands(translator, branch, x), region ? translator.in(*region, start) : translator.in_fundamental(start)});
}

BranchList list_branches(Translator& translator, std::size_t family, const Census& census, PointId x, int sign,
                         const std::function<Formula(const MovingBranch&)>& holds) {
    const Family& digits = translator.facts().families[family].digits;
    Formulas& formulas = translator.formulas();
    BranchList out;
    if (!census.proved) {
        // The branches that it misses can apply only in their source, and land only in their target.
        const auto& rules = translator.facts().digits.branches;
        const RegionId possible = rules.empty() ? Regions::all : sign > 0 ? rules[family].target : rules[family].source;
        out.assign(2,
                   {{family, {}}, formulas.all_of({translator.in(possible, translator.point(Z)), Formula::Unknown})});
    }
    for (const Index& v : census.range.all()) {
        const MovingBranch branch{family, digits.offset.at(v)};
        if (translator.admits(digits, fixed_variables(v)) == Formula::True) out.emplace_back(branch, holds(branch));
    }
    if (!census.box) return out;

    const Formula supported = translator.in(census.support, translator.point(Z));
    const Family steps{digits.arity, sign > 0 ? -digits.offset : digits.offset, digits.condition};
    const auto neighbours = translator.near(x, steps, *census.box);
    if (!neighbours) {
        out.insert(out.end(), 2, {{family, {}}, formulas.all_of({supported, Formula::Unknown})});
        return out;
    }
    for (const auto& [v, admitted] : *neighbours) {
        const MovingBranch branch{family, digits.offset.after(v)};
        const Formula is_listed = census.range.is_empty() ? Formula::False : in_range(translator, branch, census.range);
        out.emplace_back(branch, formulas.all_of({admitted, supported, !is_listed, holds(branch)}));
    }
    return out;
}

BranchList applying_branches(Translator& translator, bool optimistic) {
    const std::vector<KnownFamily>& families = translator.facts().families;
    BranchList out;
    for (std::size_t k = 0; k < families.size(); ++k) {
        const PointId moved = translator.mapped(translator.point(Z), families[k].mobius);
        const auto applies = [&](const MovingBranch& branch) {
            return lands(translator, branch, translator.plus(moved, -branch.digit));
        };
        Census census = families[k].members;
        census.proved = census.proved || optimistic;
        const BranchList found = list_branches(translator, k, census, moved, -1, applies);
        out.insert(out.end(), found.begin(), found.end());
    }
    return out;
}

} // namespace arcproof
