#include "certificates/statement.hpp"

#include <stdexcept>
#include <unordered_set>

namespace arcproof {
namespace {

using RegionKind = Region::Kind;

std::size_t hash_of(const Region& region) {
    std::size_t seed = hash_combine(static_cast<std::size_t>(region.kind), region.form.hash());
    seed = hash_combine(hash_combine(seed, region.affine.hash()), region.family.offset.hash());
    seed = hash_combine(hash_combine(seed, region.bound.hash()), region.family.condition);
    for (const RegionId child : region.children) seed = hash_combine(seed, child);
    return seed;
}

bool same(const Region& a, const Region& b) {
    return a.kind == b.kind && a.children == b.children && a.form == b.form && a.affine == b.affine &&
           a.bound == b.bound && a.family == b.family;
}

bool holds_at(const Regions& regions, RegionId id, const Index& v, std::unordered_map<RegionId, bool>& known) {
    const Region& region = regions[id];
    if (region.kind == RegionKind::Ge) return region.affine.at(v).sign() >= 0;
    if (region.kind == RegionKind::Frac) return region.affine.at(v) - region.affine.at(v).floor() <= region.bound;
    // Only a deep condition can share enough parts to make remembering them worthwhile.
    const bool remember = region.depth > 4;
    if (remember && known.contains(id)) return known[id];
    const auto child_holds = [&](RegionId child) { return holds_at(regions, child, v, known); };
    bool value = false;
    switch (region.kind) {
    case RegionKind::And: value = std::ranges::all_of(region.children, child_holds); break;
    case RegionKind::Or: value = std::ranges::any_of(region.children, child_holds); break;
    case RegionKind::Not: value = !child_holds(region.children[0]); break;
    default: throw std::logic_error("a region was used as a condition");
    }
    if (remember) known[id] = value;
    return value;
}

// Replaces the coordinates in each kind of thing that has some. It is for the line, where every y is 0.
struct Renumber {
    const std::function<Real(const Real&)>& value;

    void operator()(Complex& z) const { z.x = value(z.x); }
    void operator()(Form& f) const { f = {value(f.a), value(f.p), f.q, value(f.c)}; }
    void operator()(Family& family) const {
        for (Complex* z : {&family.offset.base, &family.offset.p, &family.offset.q}) (*this)(*z);
    }
    void operator()(Mobius& map) const {
        for (Complex* z : {&map.a, &map.b, &map.c, &map.d}) (*this)(*z);
    }
};

} // namespace

bool Family::is_regular() const {
    if (arity == 2) return offset.p.x * offset.q.y != offset.p.y * offset.q.x;
    return offset.q.is_zero() && offset.p.is_zero() == (arity == 0);
}

Regions::Regions() {
    add({.kind = RegionKind::And});
    add({.kind = RegionKind::Or});
}

RegionId Regions::add(Region region) {
    const std::size_t hash = hash_of(region);
    for (auto [it, end] = by_hash_.equal_range(hash); it != end; ++it) {
        if (same(nodes_[it->second], region)) return it->second;
    }
    region.closed = region.affine.is_constant() && region.family.offset.is_constant();
    region.uses_digits = region.kind >= RegionKind::Fundamental;
    for (const RegionId child : region.children) {
        region.closed = region.closed && nodes_[child].closed;
        region.uses_digits = region.uses_digits || nodes_[child].uses_digits;
        region.has_union = region.has_union || nodes_[child].has_union;
        region.depth = std::max(region.depth, nodes_[child].depth + 1);
    }
    if (region.kind == RegionKind::Union) {
        region.closed = region.has_union = true;
        region.depth = std::max(region.depth, nodes_[region.family.condition].depth + 1);
    }
    const auto id = static_cast<RegionId>(nodes_.size());
    nodes_.push_back(std::move(region));
    by_hash_.emplace(hash, id);
    return id;
}

RegionId Regions::form(const Form& form) {
    if (form.is_constant()) return form.c.sign() > 0 ? all : none;
    return add({.kind = RegionKind::Form, .form = form.primitive()});
}

RegionId Regions::ge(const Affine& affine) {
    if (affine.is_constant()) return affine.c.sign() >= 0 ? all : none;
    return add({.kind = RegionKind::Ge, .affine = affine});
}

RegionId Regions::frac(const Affine& affine, const Real& bound) {
    if (affine.is_constant()) return affine.c - affine.c.floor() <= bound ? all : none;
    return add({.kind = RegionKind::Frac, .affine = affine, .bound = bound});
}

RegionId Regions::combine(RegionKind kind, std::vector<RegionId> children) {
    const RegionId neutral = kind == RegionKind::And ? all : none;
    const RegionId absorbing = kind == RegionKind::And ? none : all;
    std::unordered_set<RegionId> seen{neutral};
    std::erase_if(children, [&](RegionId child) { return !seen.insert(child).second; });
    if (seen.contains(absorbing)) return absorbing;
    if (children.size() == 1) return children[0];
    return add({.kind = kind, .children = std::move(children)});
}

RegionId Regions::all_of(std::vector<RegionId> children) { return combine(RegionKind::And, std::move(children)); }
RegionId Regions::any_of(std::vector<RegionId> children) { return combine(RegionKind::Or, std::move(children)); }

RegionId Regions::negate(RegionId child) {
    if (child <= none) return child == all ? none : all;
    if (nodes_[child].kind == RegionKind::Not) return nodes_[child].children[0];
    return add({.kind = RegionKind::Not, .children = {child}});
}

RegionId Regions::shift(const Offset& offset, RegionId child) {
    if (child <= none || offset == Offset()) return child;
    const Region& inner = nodes_[child];
    if (inner.kind == RegionKind::Shift) return shift(offset + inner.family.offset, inner.children[0]);
    return add({.kind = RegionKind::Shift, .children = {child}, .family = {.offset = offset}});
}

RegionId Regions::scale(const Complex& factor, RegionId child) {
    if (child <= none || factor == 1) return child;
    const Region& inner = nodes_[child];
    if (inner.kind == RegionKind::Scale) return scale(factor * inner.family.offset.base, inner.children[0]);
    return add({.kind = RegionKind::Scale, .children = {child}, .family = {.offset = factor}});
}

RegionId Regions::conj(RegionId child) {
    return child <= none ? child : add({.kind = RegionKind::Conj, .children = {child}});
}

RegionId Regions::invert(RegionId child) {
    return child <= none ? child : add({.kind = RegionKind::Invert, .children = {child}});
}

RegionId Regions::union_over(const Family& family, RegionId body) {
    if (body == none || family.condition == none) return none;
    return add({.kind = RegionKind::Union, .children = {body}, .family = family});
}

RegionId Regions::fundamental() { return add({.kind = RegionKind::Fundamental}); }
RegionId Regions::cell(const Offset& digit) { return add({.kind = RegionKind::Cell, .family = {.offset = digit}}); }
RegionId Regions::cylinder(const Offset& digit) {
    return add({.kind = RegionKind::Cylinder, .family = {.offset = digit}});
}
RegionId Regions::gauss(RegionId child) { return add({.kind = RegionKind::Gauss, .children = {child}}); }

bool Regions::holds(RegionId condition, const Index& variables) const {
    std::unordered_map<RegionId, bool> known;
    return holds_at(*this, condition, variables, known);
}

Regions Regions::with_numbers(const std::function<Real(const Real&)>& value) const {
    const Renumber renumber{value};
    Regions out = *this;
    out.by_hash_.clear();
    for (RegionId id = 0; id < size(); ++id) {
        renumber(out.nodes_[id].form);
        renumber(out.nodes_[id].family);
        out.by_hash_.emplace(hash_of(out.nodes_[id]), id);
    }
    return out;
}

Statement with_numbers(Statement statement, const Space& space, const std::function<Real(const Real&)>& value) {
    const Renumber renumber{value};
    statement.space = space;
    statement.regions = statement.regions.with_numbers(value);
    renumber(statement.inversion);
    renumber(statement.digits.target);
    for (DigitRule& rule : statement.digits.rules) renumber(rule.family);
    for (BranchRule& rule : statement.digits.branches) {
        renumber(rule.mobius);
        renumber(rule.digits);
    }
    for (Form& form : statement.null_sets) renumber(form);
    std::erase(statement.null_sets, Form{});
    return statement;
}

} // namespace arcproof
