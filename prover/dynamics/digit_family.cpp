#include "prover/dynamics/digit_family.hpp"

#include "base/precondition.hpp"

namespace arcproof {
namespace {

using Op = Relation::Op;

Affine constant(const Real& value) { return {value, 0, 0}; }
Affine plus(const Affine& f, const Affine& g) { return {f.c + g.c, f.dm + g.dm, f.dn + g.dn}; }
Affine linear_part(const Affine& f) { return {0, f.dm, f.dn}; }
bool starts_positive(const Affine& f) { return (f.dm.is_zero() ? f.dn : f.dm).sign() > 0; }

// f >= 0 and g >= 0 as bounds on `middle`, if it cancels from f − middle and g + middle.
std::optional<Relation> between(const Affine& f, const Affine& g, const Affine& middle) {
    if (middle.is_constant() || !starts_positive(middle)) return std::nullopt;
    const Affine least = plus(-f, middle);
    const Affine most = plus(g, middle);
    if ((!middle.dm.is_zero() && !most.dm.is_zero()) || (!middle.dn.is_zero() && !most.dn.is_zero())) return {};
    if (least == most) return Relation{middle, Op::Equal, most};
    if (least == -most) return Relation{.left = middle, .op = Op::AtMost, .right = most, .absolute = true};
    return Relation{middle, Op::AtMost, most, least};
}

enum class Pairing { Parallel, Mirrored, Chained };

std::optional<Relation> paired(const Affine& f, const Affine& g, Pairing pairing) {
    if (pairing == Pairing::Parallel) return between(f, g, linear_part(f));
    for (const Affine& variable : {Affine{0, 0, f.dn}, Affine{0, f.dm, 0}}) {
        auto relation = between(f, g, variable);
        if (relation && (relation->absolute || pairing == Pairing::Chained)) return relation;
    }
    return std::nullopt;
}

Relation alone(const Affine& f) {
    if ((f.dm * f.dn).sign() < 0) {
        const Affine left = f.dm.sign() > 0 ? Affine{0, f.dm, 0} : Affine{0, 0, f.dn};
        return {left, Op::AtLeast, plus(left, -f)};
    }
    if (starts_positive(f)) return {linear_part(f), Op::AtLeast, constant(-f.c)};
    return {-linear_part(f), Op::AtMost, constant(f.c)};
}

} // namespace

std::vector<Relation> relations_of(std::vector<Affine> non_negative) {
    std::vector<Relation> pairs;
    std::vector<bool> used(non_negative.size());
    for (const Pairing pairing : {Pairing::Parallel, Pairing::Mirrored, Pairing::Chained}) {
        for (std::size_t k = 0; k < used.size(); ++k) {
            for (std::size_t l = 0; l < used.size() && !used[k]; ++l) {
                const auto relation = used[l] ? std::nullopt : paired(non_negative[k], non_negative[l], pairing);
                if (!relation) continue;
                pairs.push_back(*relation);
                used[k] = used[l] = true;
            }
        }
    }
    std::vector<Relation> out;
    for (std::size_t k = 0; k < used.size(); ++k) {
        if (!used[k]) out.push_back(alone(non_negative[k]));
    }
    out.insert(out.end(), pairs.begin(), pairs.end());
    return out;
}

Clause negation(const std::vector<Relation>& relations) {
    Clause out;
    for (Relation relation : relations) {
        if (relation.least) out.push_back({relation.left, Op::AtMost, plus(*relation.least, constant(-1))});
        relation.least.reset();
        if (relation.op == Op::Equal || relation.op == Op::Unequal) {
            relation.op = relation.op == Op::Equal ? Op::Unequal : Op::Equal;
        } else {
            relation.right.c += relation.op == Op::AtMost ? 1 : -1;
            relation.op = relation.op == Op::AtMost ? Op::AtLeast : Op::AtMost;
        }
        out.push_back(std::move(relation));
    }
    return out;
}

DigitFamily family_of(const DigitSet& set, const Offset& frame) {
    DigitFamily out{.offset = frame.at(set.base)};
    for (int axis = 0; axis < 2; ++axis) {
        const Complex step = frame.along(set.step[axis]);
        if (set.is_single(axis) || step.is_zero()) continue;
        const Affine variable = out.arity == 0 ? Affine{0, 1, 0} : Affine{0, 0, 1};
        (out.arity++ == 0 ? out.offset.p : out.offset.q) = step;
        if (const auto& last = set.range[axis].hi) {
            out.condition.push_back({{variable, Op::AtMost, constant(*last), constant(0)}});
        } else if (!set.is_two_sided(axis)) {
            out.condition.push_back({{variable, Op::AtLeast, constant(0)}});
        }
    }
    return out;
}

[[gnu::flatten]] bool holds(const DigitSet& set, const Index& v) {
    if (set.is_single(0) && set.is_single(1)) return v == set.base;
    const auto cross = [](const Index& a, const Index& b) { return a[0] * b[1] - a[1] * b[0]; };
    const Index from_base{v[0] - set.base[0], v[1] - set.base[1]};
    const Real area = cross(set.step[0], set.step[1]);
    const auto within = [&](const Real& scaled, const Range& range) {
        if (range.lo && scaled.sign() * area.sign() < 0) return false;
        const Real value = scaled / area;
        return value.is_integer() && (!range.hi || value <= *range.hi);
    };
    return within(cross(from_base, set.step[1]), set.range[0]) && within(cross(set.step[0], from_base), set.range[1]);
}

bool holds(const DigitSets& sets, const Site& v) {
    const Index index{v[0], v[1]};
    return std::ranges::any_of(sets, [&](const DigitSet& set) { return holds(set, index); });
}

std::optional<Index> coordinates(const Complex& x, const Offset& offset, int arity) {
    const auto cross = [](const Complex& a, const Complex& b) { return a.x * b.y - a.y * b.x; };
    if (arity == 2) {
        const Real area = cross(offset.p, offset.q);
        ARCPROOF_EXPECTS(!area.is_zero());
        return Index{cross(x, offset.q) / area, cross(offset.p, x) / area};
    }
    if (x.is_zero()) return Index{0, 0};
    if (arity == 0 || !cross(x, offset.p).is_zero()) return std::nullopt;
    return Index{(x / offset.p).x, 0};
}

bool spans(const Offset& offset, const Offset& other, int arity) {
    return std::ranges::all_of(std::array{other.base - offset.base, other.p, other.q},
                               [&](const Complex& x) { return is_integral(coordinates(x, offset, arity)); });
}

} // namespace arcproof
