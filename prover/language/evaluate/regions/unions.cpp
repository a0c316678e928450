#include "prover/language/evaluate/regions/unions.hpp"

#include <unordered_set>

#include "prover/language/evaluate/regions/condition.hpp"
#include "prover/language/limits.hpp"

namespace arcproof::language {
namespace {

using RegionKind = Region::Kind;

Offset mapped(const Offset& o, const Mobius& linear) {
    return {linear.apply_linear(o.base), linear.apply_linear(o.p), linear.apply_linear(o.q)};
}

// Hands a family with few members back to Evaluator::for_all, which takes them one by one.
void leave_if_finite(const Regions& regions, const Family& family) {
    if (finite_members(regions, family.condition, family.arity, limit::finite_family)) {
        throw Inexpressible("a finite family has to be written out");
    }
}

bool same_steps(const Offset& a, const Offset& b) { return a.p == b.p && a.q == b.q; }

// offset + { form > 0 }
struct HalfPlane {
    Form form;
    Offset offset;

    Real across(const Complex& step) const { return form.p * step.x + form.q * step.y; }
};

class UnionBuilder {
public:
    UnionBuilder(Regions& regions, const Space& space, const Family& family, const UnionSetting& setting)
        : regions_(regions), space_(space), family_(family), setting_(setting) {}

    RegionId gather(RegionId id) {
        spend(20);
        const Region region = regions_[id];
        if (region.closed) {
            if (id == Regions::none || small_member(regions_, family_.condition)) return id;
            leave_if_finite(regions_, family_);
            return is_satisfiable(regions_, family_.condition) ? id : Regions::none;
        }
        if (is_image(id)) {
            leave_if_finite(regions_, family_);
            return regions_.gauss(gather(setting_.preimages.at(id)));
        }
        switch (region.kind) {
        case RegionKind::Invert: return regions_.invert(gather(region.children[0]));
        case RegionKind::Conj: return regions_.conj(gather(region.children[0]));
        case RegionKind::Scale: return regions_.scale(region.family.offset.base, gather(region.children[0]));
        case RegionKind::Cylinder:
            return regions_.all_of(
                {regions_.fundamental(), setting_.uninvert(gather(regions_.cell(region.family.offset)))});
        case RegionKind::Or:
            return anchor(id) && !has_image(region) ? translates(id) : regions_.any_of(gather_each(region.children));
        case RegionKind::And: return gather_intersection(id);
        case RegionKind::Shift:
            if (region.family.offset.is_constant())
                return regions_.shift(region.family.offset, gather(region.children[0]));
            return translates(id);
        default: return translates(id);
        }
    }

private:
    bool is_image(RegionId id) const { return setting_.preimages.contains(id); }
    bool has_image(const Region& region) const {
        return std::ranges::any_of(region.children, [&](RegionId child) { return is_image(child); });
    }

    std::vector<RegionId> gather_each(std::vector<RegionId> ids) {
        for (RegionId& id : ids) id = gather(id);
        return ids;
    }

    // Fixed parts go outside, unless they may be the sides that bound a moving polygon.
    RegionId gather_intersection(RegionId id) {
        const std::vector<RegionId> parts = conjuncts(regions_, id, [&](RegionId part) { return is_image(part); });
        const bool polygon =
            std::ranges::any_of(parts, [&](RegionId part) { return !regions_[part].closed && half_plane(part); }) &&
            std::ranges::none_of(parts, [&](RegionId part) { return anchor(part).has_value(); });
        std::vector<RegionId> outside;
        std::vector<RegionId> inside;
        for (const RegionId part : parts) {
            (regions_[part].closed && !(polygon && half_plane(part)) ? outside : inside).push_back(part);
        }
        outside.push_back(inside.size() == 1 ? gather(inside[0]) : translates(regions_.all_of(inside)));
        return regions_.all_of(outside);
    }

    RegionId translates(RegionId id) {
        const auto offset = anchor(id);
        if (!offset) throw Inexpressible("an infinite union must consist of translates of a bounded region");
        const Family family{family_.arity, *offset, family_.condition};
        if (!family.is_regular()) leave_if_finite(regions_, family);
        const FamilyOfTranslates regular = made_regular(regions_, {family, moved(id, -*offset)});
        require_steps(regular.family);
        return regions_.union_over(regular.family, regular.body);
    }

    std::optional<HalfPlane> half_plane(RegionId id) const {
        const Region& region = regions_[id];
        if (region.kind == RegionKind::Form && region.form.is_line()) return HalfPlane{region.form, {}};
        if (region.kind != RegionKind::Shift && region.kind != RegionKind::Not) return std::nullopt;
        auto side = half_plane(region.children[0]);
        if (side && region.kind == RegionKind::Not) side->form = -side->form;
        if (side) side->offset = side->offset + region.family.offset;
        return side;
    }

    bool plainly_unbounded(RegionId id) const {
        const Region& region = regions_[id];
        if (region.kind == RegionKind::Form) return region.form.a.sign() >= 0;
        if (region.kind != RegionKind::Not) return false;
        const Region& inner = regions_[region.children[0]];
        return inner.kind == RegionKind::Form && inner.form.a.sign() <= 0;
    }

    // The offset that a region with variables stays close to. A wrong guess costs a verdict, never soundness.
    std::optional<Offset> anchor(RegionId id) const {
        spend(10);
        const Region& region = regions_[id];
        if (region.closed) return std::nullopt;
        const Offset& own = region.family.offset;
        if (region.kind == RegionKind::Cell) return own;
        if (region.kind == RegionKind::Cylinder) return std::nullopt;
        if (region.kind == RegionKind::And) return anchor_of_intersection(conjuncts(regions_, id));
        if (region.kind == RegionKind::Or) return common_anchor(region.children);
        if (region.kind == RegionKind::Invert) {
            for (const RegionId part : conjuncts(regions_, region.children[0])) {
                if (regions_[part].kind == RegionKind::Cylinder && !regions_[part].closed)
                    return regions_[part].family.offset;
            }
        }
        if (region.kind != RegionKind::Shift && region.kind != RegionKind::Scale && region.kind != RegionKind::Conj)
            return std::nullopt;
        const RegionId child = region.children[0];
        if (plainly_unbounded(child)) return std::nullopt;
        const auto inner = anchor(child);
        if (region.kind == RegionKind::Shift) return inner ? own + *inner : own.is_constant() ? inner : own;
        if (!inner) return std::nullopt;
        return mapped(*inner, region.kind == RegionKind::Conj ? Mobius::conjugation() : Mobius::scaling(own.base));
    }

    std::optional<Offset> common_anchor(const std::vector<RegionId>& parts) const {
        auto first = anchor(parts[0]);
        for (std::size_t k = 1; first && k < parts.size(); ++k) {
            const auto other = anchor(parts[k]);
            if (!other || !same_steps(*first, *other)) return std::nullopt;
        }
        return first;
    }

    std::optional<Offset> anchor_of_intersection(const std::vector<RegionId>& parts) const {
        std::vector<HalfPlane> sides;
        for (const RegionId part : parts) {
            if (auto found = anchor(part)) return found;
            if (auto side = half_plane(part)) sides.push_back(*side);
        }
        std::stable_partition(sides.begin(), sides.end(),
                              [](const HalfPlane& side) { return !side.offset.is_constant(); });
        if (sides.size() < 2 || sides[0].offset.is_constant()) return std::nullopt;
        if (space_.line) return sides[0].offset;
        // Follow a corner of the polygon.
        const HalfPlane& a = sides[0];
        for (const HalfPlane& b : sides) {
            const Real det = a.form.p * b.form.q - a.form.q * b.form.p;
            if (det.is_zero()) continue;
            const auto step = [&](const Complex& of_a, const Complex& of_b) {
                const Real s = a.across(of_a) / det;
                const Real t = b.across(of_b) / det;
                return Complex(s * b.form.q - t * a.form.q, t * a.form.p - s * b.form.p, space_.d);
            };
            return Offset(0, step(a.offset.p, b.offset.p), step(a.offset.q, b.offset.q));
        }
        return std::nullopt;
    }

    // by + region, with the shift taken inside, where it may cancel.
    RegionId moved(RegionId id, const Offset& by) {
        spend(20);
        if (const auto side = half_plane(id)) {
            const Offset total = side->offset + by;
            if (side->across(total.p).is_zero() && side->across(total.q).is_zero()) {
                return regions_.form(side->form.shifted(-total.base));
            }
        }
        Region region = regions_[id];
        if (region.closed) return regions_.shift(by, id);
        switch (region.kind) {
        case RegionKind::Shift: return moved(region.children[0], by + region.family.offset);
        case RegionKind::Not: return regions_.negate(moved(region.children[0], by));
        case RegionKind::Conj: return regions_.conj(moved(region.children[0], mapped(by, Mobius::conjugation())));
        case RegionKind::Scale: {
            const Complex& factor = region.family.offset.base;
            return regions_.scale(factor, moved(region.children[0], mapped(by, Mobius::scaling(Complex(1) / factor))));
        }
        case RegionKind::And:
        case RegionKind::Or:
            for (RegionId& child : region.children) child = moved(child, by);
            return region.kind == RegionKind::And ? regions_.all_of(region.children) : regions_.any_of(region.children);
        case RegionKind::Ge:
        case RegionKind::Frac: return id;
        default: return regions_.shift(by, id);
        }
    }

    Regions& regions_;
    const Space& space_;
    const Family& family_;
    const UnionSetting& setting_;
};

} // namespace

RegionId union_of(Regions& regions, const Space& space, const Family& family, RegionId region,
                  const UnionSetting& setting) {
    return UnionBuilder(regions, space, family, setting).gather(region);
}

FamilyOfTranslates made_regular(Regions& regions, const FamilyOfTranslates& translates) {
    if (translates.family.is_regular()) return translates;
    leave_if_finite(regions, translates.family);
    if (auto regular = with_one_variable(regions, translates)) return *regular;
    throw Inexpressible("an offset does not take independent steps in its variables; use one variable for each "
                        "direction");
}

void require_steps(const Family& family) { require_nowhere_zero(family.offset.p.x, "the step of this family is 0"); }

std::vector<RegionId> conjuncts(const Regions& regions, RegionId id, const std::function<bool(RegionId)>& keep_whole) {
    std::vector<RegionId> parts;
    std::unordered_set<RegionId> seen;
    for (std::vector<RegionId> open{id}; !open.empty();) {
        const RegionId next = open.back();
        open.pop_back();
        spend(2);
        if (!seen.insert(next).second) continue;
        const Region& region = regions[next];
        if (region.kind == RegionKind::And && !(keep_whole && keep_whole(next))) {
            open.insert(open.end(), region.children.rbegin(), region.children.rend());
        } else {
            parts.push_back(next);
        }
    }
    return parts;
}

} // namespace arcproof::language
