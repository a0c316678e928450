#include "prover/language/evaluate/regions/substitution.hpp"

#include <functional>
#include <set>

#include "prover/language/evaluate/regions/condition.hpp"
#include "prover/language/limits.hpp"

namespace arcproof::language {
namespace {

constexpr std::int64_t most_candidates = 2'000; // for the value of a variable that is eliminated
const Affine first_variable{0, 1, 0};

// Adds a region that is another one with new children or numbers, and simplifies it as any new region is.
RegionId rebuilt(Regions& regions, Region region) {
    const Offset& offset = region.family.offset;
    switch (region.kind) {
    case Region::Kind::Form: return regions.form(region.form);
    case Region::Kind::Ge: return integer_test(regions, region.affine, Test::Nonnegative);
    case Region::Kind::Frac: return regions.frac(region.affine, region.bound);
    case Region::Kind::And: return regions.all_of(std::move(region.children));
    case Region::Kind::Or: return regions.any_of(std::move(region.children));
    case Region::Kind::Not: return regions.negate(region.children[0]);
    case Region::Kind::Shift: return regions.shift(offset, region.children[0]);
    case Region::Kind::Scale: return regions.scale(offset.base, region.children[0]);
    case Region::Kind::Conj: return regions.conj(region.children[0]);
    case Region::Kind::Invert: return regions.invert(region.children[0]);
    case Region::Kind::Union: return regions.union_over(region.family, region.children[0]);
    case Region::Kind::Fundamental: return regions.fundamental();
    case Region::Kind::Cell: return regions.cell(offset);
    case Region::Kind::Cylinder: return regions.cylinder(offset);
    default: return regions.gauss(region.children[0]);
    }
}

// Rebuilds a region from its leaves up, and each part that it shares only once.
class Rewriter {
public:
    using Filter = std::function<bool(const Region&)>; // whether a part may change
    using Rule = std::function<RegionId(Region)>;      // what becomes of it, given its new children

    Rewriter(Regions& regions, Filter may_change, Rule rule)
        : regions_(regions), may_change_(std::move(may_change)), rule_(std::move(rule)) {}

    RegionId of(RegionId id) {
        if (!may_change_(regions_[id])) return id;
        if (known_.contains(id)) return known_.at(id);
        spend(20);
        Region region = regions_[id];
        for (RegionId& child : region.children) child = of(child);
        return known_[id] = rule_(std::move(region));
    }

private:
    Regions& regions_;
    Filter may_change_;
    Rule rule_;
    std::unordered_map<RegionId, RegionId> known_;
};

bool has_variables(const Region& region) { return !region.closed; }

// How a condition depends on n.
struct DependenceOnN {
    std::vector<Affine> thresholds; // increasing in n; the condition's inequalities change where one reaches 0
    Real period = 1;                // of its congruences

    DependenceOnN(const Regions& regions, RegionId condition) {
        std::set<RegionId> seen{condition};
        for (std::vector<RegionId> open{condition}; !open.empty();) {
            const Region& region = regions[open.back()];
            open.pop_back();
            spend(4);
            const Affine& f = region.affine;
            if (region.kind == Region::Kind::Frac) period *= (period * f.dn).denominator();
            if (region.kind == Region::Kind::Ge && !f.dn.is_zero()) {
                thresholds.push_back(f.dn.sign() > 0 ? f : Affine{-f.c - 1, -f.dm, -f.dn});
            }
            for (const RegionId child : region.children) {
                if (seen.insert(child).second) open.push_back(child);
            }
        }
    }

    Real candidates() const {
        Real count = period;
        for (const Affine& f : thresholds) count += f.dn * period;
        return count;
    }
};

// The condition at an n that is below all thresholds, and has this remainder.
RegionId far_below(Regions& regions, RegionId condition, const Real& remainder) {
    const auto in_the_limit = [&](Region region) {
        const int slope = region.affine.dn.sign();
        if (region.kind == Region::Kind::Ge && slope != 0) return slope < 0 ? Regions::all : Regions::none;
        region.affine = region.affine.after({first_variable, Affine{remainder, 0, 0}});
        return rebuilt(regions, std::move(region));
    };
    return Rewriter(regions, has_variables, in_the_limit).of(condition);
}

// Integers x and y with x·a + y·b = 1, for coprime integers a and b.
Index bezout(Real a, Real b) {
    Index of_a{1, 0};
    Index of_b{0, 1};
    while (!b.is_zero()) {
        const Real times = (a / b).floor();
        a = std::exchange(b, a - times * b);
        of_a = std::exchange(of_b, {of_a[0] - times * of_b[0], of_a[1] - times * of_b[1]});
    }
    return {of_a[0] * a, of_a[1] * a};
}

// Coprime integers to which the two steps are proportional, if there are any.
std::optional<Index> proportion_of_steps(const Offset& offset) {
    if (offset.is_constant()) return std::nullopt;
    if (offset.p.is_zero()) return Index{0, 1};
    const Complex ratio = offset.q / offset.p;
    if (!ratio.y.is_zero() || !ratio.x.is_rational()) return std::nullopt;
    return Index{ratio.x.denominator(), ratio.x.numerator()};
}

} // namespace

RegionId substituted(Regions& regions, RegionId region, const std::array<Affine, 2>& values) {
    const auto at_values = [&](Region part) {
        part.affine = part.affine.after(values);
        part.family.offset = part.family.offset.after(values);
        return rebuilt(regions, std::move(part));
    };
    return Rewriter(regions, has_variables, at_values).of(region);
}

RegionId with_domain(Regions& regions, RegionId region, RegionId domain) {
    const auto replace = [&](Region part) {
        return part.kind == Region::Kind::Fundamental ? domain : rebuilt(regions, std::move(part));
    };
    return Rewriter(regions, &Region::uses_digits, replace).of(region);
}

// Cooper's elimination: if any n will do, then so will one within a period above a threshold, or one below them all.
RegionId for_some_n(Regions& regions, RegionId condition) {
    const DependenceOnN dependence(regions, condition);
    if (dependence.candidates() > most_candidates) {
        throw Inexpressible("a condition is too intricate to eliminate a variable from it");
    }
    std::vector<RegionId> cases;
    for (Real r = 0; r < dependence.period; r += 1) cases.push_back(far_below(regions, condition, r));
    for (const Affine& f : dependence.thresholds) {
        for (Real value = 0; value < f.dn * dependence.period; value += 1) {
            const Affine n{(value - f.c) / f.dn, -f.dm / f.dn, 0};
            const RegionId is_integer = integrality(regions, n);
            cases.push_back(regions.all_of({is_integer, substituted(regions, condition, {first_variable, n})}));
        }
    }
    return regions.any_of(std::move(cases));
}

bool is_satisfiable(Regions& regions, RegionId condition) {
    if (small_member(regions, condition)) return true;
    const RegionId on_n = substituted(regions, for_some_n(regions, condition), {Affine{0, 0, 1}, Affine{}});
    return for_some_n(regions, on_n) == Regions::all;
}

std::optional<FamilyOfTranslates> with_one_variable(Regions& regions, const FamilyOfTranslates& translates) {
    const Family& family = translates.family;
    const auto steps = family.arity == 2 ? proportion_of_steps(family.offset) : std::nullopt;
    if (!steps) return std::nullopt;
    // A basis of Z² in which the new m counts the steps, and the new n leaves the offset as it is.
    const Index unit = bezout((*steps)[0], (*steps)[1]);
    const std::array basis{Affine{0, unit[0], -(*steps)[1]}, Affine{0, unit[1], (*steps)[0]}};
    const RegionId body = substituted(regions, translates.body, basis);
    if (body != substituted(regions, body, {first_variable, Affine{}})) return std::nullopt;
    const RegionId condition = for_some_n(regions, substituted(regions, family.condition, basis));
    return FamilyOfTranslates{{1, family.offset.after(basis), condition}, body};
}

} // namespace arcproof::language
