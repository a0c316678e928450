#include "prover/proof/obligations/translator.hpp"

#include "geometry/shapes/lattice.hpp"
#include "prover/proof/tuning.hpp"

namespace arcproof {
namespace {

using RegionKind = Region::Kind;

Mobius constant_map(const Complex& value) { return {0, value, 0, 1, false}; }

template <class T>
void note_need(std::vector<T>& needs, const T& need, std::size_t most = proof_tuning::most_needs) {
    if (needs.size() < most && std::ranges::find(needs, need) == needs.end()) needs.push_back(need);
}

// The step of u that moves the value of an affine map by `step`.
Complex step_before(const Mobius& map, const Complex& step) {
    return map.mirror ? (step / map.a).conj() : step / map.a;
}

bool has_rational_steps(const Affine& f) { return f.dm.is_rational() && f.dn.is_rational(); }

} // namespace

Translator::Translator(Solver& solver, const Facts& facts, const Frames& frames)
    : solver_(&solver), facts_(&facts),
      inverse_(facts.inversion.inverse()), windows_{frames[Z].window, frames[W].window} {
    for (const Point which : {Z, W})
        points_[which] = intern({which, Mobius() * frames[which].map, frames[which].shift});
}

Translator::Translator(Solver& solver, const Facts& facts, const Frames& frames, const Index& variables)
    : Translator(solver, facts, frames) {
    variables_ = fixed_variables(variables);
}

Translator::Translator(Solver& solver, const Facts& facts, const Sample& sample, bool thorough)
    : solver_(&solver), facts_(&facts), inverse_(facts.inversion.inverse()),
      variables_(fixed_variables(sample.variables)), at_sample_(true), thorough_(thorough) {
    for (const Point which : {Z, W}) points_[which] = intern({Z, constant_map(sample.points[which]), {}});
}

PointId Translator::intern(Place place) {
    const auto [entry, is_new] =
        terms_.try_emplace(std::move(place), PointId{static_cast<std::uint32_t>(places_.size())});
    if (is_new) {
        const Mobius& map = entry->first.map;
        const std::size_t bits = std::max({map.a.x.bits(), map.a.y.bits(), map.b.x.bits(), map.b.y.bits()});
        places_.push_back(&entry->first);
        if (bits > proof_tuning::longest_number) throw LimitReached("the numbers grow too long");
        solver_->budget.spend(8 + bits / 8);
    }
    return entry->second;
}

// Whether the map is affine; if not, notes the chart in which it would be.
bool Translator::straighten(const Place& x) {
    if (!x.map.is_affine()) note_need(needs_.charts, x.map.inverse());
    return x.map.is_affine();
}

PointId Translator::plus(PointId x, const Offset& offset) {
    if (x == PointId::Invalid || offset == Offset()) return x;
    Place out = place(x);
    if (!offset.is_constant()) {
        if (!straighten(out)) return PointId::Invalid;
        out.shift = out.shift + Offset(0, step_before(out.map, offset.p), step_before(out.map, offset.q));
    }
    out.map.a = out.map.a + offset.base * out.map.c;
    out.map.b = out.map.b + offset.base * out.map.d;
    return intern(std::move(out));
}

PointId Translator::mapped(PointId x, const Mobius& map) {
    if (x == PointId::Invalid) return x;
    const Place& from = place(x);
    if (!at_sample_) return intern({from.point, map * from.map, from.shift});
    const std::optional<Complex> value = map.apply(from.map.b);
    touched_boundary_ = touched_boundary_ || !value;
    return value ? intern({Z, constant_map(*value), {}}) : PointId::Invalid;
}

Formula Translator::in(const Form& form, PointId x) {
    if (x == PointId::Invalid) return Formula::Unknown;
    solver_->budget.spend(2);
    const Place& at = place(x);
    if (at_sample_) {
        const int sign = form.at(at.map.b).sign();
        touched_boundary_ = touched_boundary_ || sign == 0;
        return sign == 0 ? Formula::Unknown : truth(sign > 0);
    }
    if (!at.shift.is_constant()) note_need(needs_.shifts, at.shift);
    return solver_->moving.sign(at.point, form.pulled_back(at.map), at.shift, windows_[at.point]);
}

Formula Translator::in(const Box& box, PointId x) {
    std::vector<Formula> sides;
    for (const Form& side : box.sides(facts_->space)) sides.push_back(in(side, x));
    return formulas().all_of(sides);
}

Formula Translator::in(RegionId region, PointId x, const Variables& v) {
    if (x == PointId::Invalid) return Formula::Unknown;
    solver_->budget.spend();
    const auto vanishes = [&](const Form& form) { return form.at(place(x).map.b).is_zero(); };
    if (thorough_ && std::ranges::any_of(facts_->null_sets, vanishes)) touched_boundary_ = true;
    const Region& node = facts_->regions[region];
    if (!node.closed || node.kind == RegionKind::Not) return translate(node, x, v);
    const std::uint64_t key = word_of(region, static_cast<std::uint32_t>(x));
    if (const std::optional<Formula> known = translated_.find(key)) return *known;
    const Formula result = node.kind == RegionKind::Union ? in_union(region, x) : translate(node, x, v);
    return translated_.set(key, result);
}

Formula Translator::translate(const Region& region, PointId x, const Variables& v) {
    const Offset& offset = region.family.offset;
    switch (region.kind) {
    case RegionKind::Form: return in(region.form, x);
    case RegionKind::Ge: return solver_->moving.ge(region.affine.after(v));
    case RegionKind::Frac: return solver_->moving.frac(region.affine.after(v), region.bound);
    case RegionKind::Not: return !in(region.children[0], x, v);
    case RegionKind::Shift: return in(region.children[0], plus(x, -offset.after(v)), v);
    case RegionKind::Scale: return in(region.children[0], mapped(x, Mobius::scaling(1 / offset.base)), v);
    case RegionKind::Conj: return in(region.children[0], mapped(x, Mobius::conjugation()), v);
    case RegionKind::Invert: return in(region.children[0], mapped(x, inverse_), v);
    case RegionKind::Fundamental: return in_fundamental(x);
    case RegionKind::Gauss: return in_image(region.children[0], x);
    case RegionKind::Cell: return in_cell(offset.after(v), x);
    case RegionKind::Cylinder:
        return formulas().all_of({in_fundamental(x), in_cell(offset.after(v), mapped(x, facts_->inversion))});
    default: return in_each(region, x, v);
    }
}

Formula Translator::in_each(const Region& region, PointId x, const Variables& v) {
    const bool is_or = region.kind == RegionKind::Or;
    const std::size_t first = parts_.size();
    for (const RegionId child : region.children) {
        const Formula part = negated_if(is_or, in(child, x, v));
        parts_.push_back(part);
        if (part == Formula::False && !thorough_) break;
    }
    const Formula all = formulas().all_of(std::span(parts_).subspan(first));
    parts_.resize(first);
    return negated_if(is_or, all);
}

Formula Translator::in_image(RegionId region, PointId x) {
    const auto image = facts_->images.find(region);
    return image == facts_->images.end() ? Formula::Unknown : in(image->second, x);
}

Formula Translator::in_cell(const Offset& a, PointId x) {
    const PointId remainder = plus(x, -a);
    return facts_->cell_box() && remainder != PointId::Invalid ? has_digit(a, remainder) : Formula::Unknown;
}

Formula Translator::in_union(RegionId id, PointId x) {
    const Region& region = facts_->regions[id];
    const auto bound = facts_->bounds.find(id);
    const auto neighbours = bound == facts_->bounds.end() ? std::nullopt : near(x, region.family, bound->second);
    if (!neighbours) return Formula::Unknown;
    std::vector<Formula> members;
    for (const auto& [v, admitted] : *neighbours) {
        const Formula member = in(region.children[0], plus(x, -region.family.offset.after(v)), v);
        members.push_back(formulas().all_of({admitted, member}));
        if (members.back() == Formula::True && !thorough_) break;
    }
    return formulas().any_of(members);
}

Formula Translator::admits(const Family& family, const Variables& v) {
    return arcproof::admits(*solver_, facts_->regions, family, v);
}

Formula Translator::belongs(const Offset& a, const Family& family) {
    return arcproof::belongs(*solver_, facts_->regions, family, a);
}

Formula Translator::has_digit(const Offset& a, PointId x) {
    std::vector<Formula>& applies = entries_of_digits_[a];
    while (applies.size() < facts_->table.size()) applies.push_back(belongs(a, facts_->table[applies.size()].family));
    std::vector<Formula> entries;
    for (std::size_t k = 0; k < applies.size(); ++k) {
        if (applies[k] != Formula::False)
            entries.push_back(formulas().all_of({applies[k], in(facts_->table[k].region, x)}));
    }
    return formulas().any_of(entries);
}

std::optional<std::vector<Neighbour>> Translator::near(PointId x, const Family& family, const Box& bound) {
    if (x == PointId::Invalid || !straighten(place(x))) return std::nullopt;
    const Place& at = place(x);
    const std::optional<Box>& window = windows_[at.point];
    if (!at_sample_ && !window) {
        for (const Complex& step : {family.offset.p, family.offset.q}) {
            note_need(needs_.periods, step_before(at.map, step), SIZE_MAX);
        }
        return std::nullopt;
    }
    const Basis basis(family.offset, facts_->space);
    const Variables drift =
        basis.coordinates(Offset(0, at.map.apply_linear(at.shift.p), at.map.apply_linear(at.shift.q)));
    if (!has_rational_steps(drift[0])) return std::nullopt;
    Index unit;
    Index first;
    Index last;
    const auto seen_at = [&](const Complex& u) {
        const Index coordinates = basis.coordinates(*at.map.apply(u) - family.offset.base);
        return std::array{Range::point(coordinates[0]), Range::point(coordinates[1])};
    };
    const std::vector<Complex> corners = at_sample_ ? std::vector<Complex>(1) : window->corners(facts_->space);
    std::array<Range, 2> seen = seen_at(corners[0]);
    for (const Complex& corner : std::span(corners).subspan(1)) {
        const std::array<Range, 2> here = seen_at(corner);
        seen = {hull(seen[0], here[0]), hull(seen[1], here[1])};
    }
    for (const int axis : {0, 1}) {
        const Range range = seen[axis] + basis.range(axis, -bound);
        unit[axis] = gcd(gcd(drift[axis].dm, drift[axis].dn), 1);
        first[axis] = (*range.lo / unit[axis]).ceil();
        last[axis] = (*range.hi / unit[axis]).floor();
    }
    std::vector<Neighbour> out;
    if (last[0] < first[0] || last[1] < first[1]) return out;
    if ((last[0] - first[0] + 1) * (last[1] - first[1] + 1) > proof_tuning::most_neighbours) {
        throw Undecided("more than 50,000 translates reach one window: the sets are too large beside their steps");
    }
    for (Real j = first[0]; j <= last[0]; j += 1) {
        for (Real l = first[1]; l <= last[1]; l += 1) {
            Variables v = drift;
            v[0].c = j * unit[0];
            v[1].c = l * unit[1];
            const Formula admitted = admits(family, v);
            if (admitted != Formula::False) out.push_back({std::move(v), admitted});
        }
    }
    return out;
}

Formula Translator::once(const void* key, const std::function<Formula()>& make) {
    if (const auto found = shared_.find(key); found != shared_.end()) return found->second;
    const Formula made = make();
    return shared_[key] = made;
}

} // namespace arcproof
