#include "atoms.hpp"

#include <algorithm>

namespace arcproof::checker {
namespace {

constexpr std::uint64_t atom_cost = 200;

// A non-zero form is 0 only on a null set.
std::optional<Formula> positive_by_range(const Interval& values) {
    if (values.nonnegative()) return always;
    if (values.nonpositive()) return never;
    return {};
}

std::optional<Formula> ge_value(const Atom& atom, const DigitSet& set) {
    const Interval values = just(set.at_base(atom.function)) + set.change(atom.function);
    if (values.nonnegative()) return always;
    if (values.high && *values.high < 0) return never;
    return {};
}

std::optional<Formula> frac_value(const Atom& atom, const DigitSet& set) {
    for (const auto& direction : set.directions)
        if (!direction.is_single() && !direction.along(atom.function).is_integer()) return {};
    const Number value = set.at_base(atom.function);
    return truth(value - floor(value) <= atom.most);
}

} // namespace

Interval DigitSet::change(const Affine& f) const {
    return directions[0].range * directions[0].along(f) + directions[1].range * directions[1].along(f);
}

std::string text(const DigitSet& set) {
    const auto part = [](const DigitSet::Direction& direction, const char* name) {
        const Interval& range = direction.range;
        const std::string values = !range.low ? "any" : range.high ? join("0..", *range.high) : "0..";
        return join(" + ", name, "*(", direction.m, ", ", direction.n, ") [", name, ": ", values, "]");
    };
    return join("(m, n) = (", set.m, ", ", set.n, ")", part(set.directions[0], "s"), part(set.directions[1], "t"));
}

Formula Atoms::literal(Literal literal) {
    const bool opposite = literal.normalise();
    const auto [place, added] = literal_leaves_.try_emplace(std::move(literal));
    if (added) {
        account_.hold(sizeof(Literal) + 2 * entry_overhead);
        place->second = formulas_.leaf(Formulas::Kind::literal, literals_.size());
        literals_.push_back(&place->first);
    }
    return opposite ? !place->second : place->second;
}

Atoms::Prepared Atoms::prepare(const Atom& atom) {
    const Form& form = atom.literal.form;
    if (atom.kind != Atom::Kind::form || !form.a.is_zero()) return {&atom};
    return {&atom, range(form, atom.window ? *atom.window : whole_space()), re(atom.function * form.b)};
}

Formula Atoms::atom(const Atom& atom) {
    Prepared prepared = prepare(atom);
    if (const auto settled = value(prepared, DigitSet{}, false)) return *settled;
    const auto [place, added] = atom_leaves_.try_emplace(atom);
    if (added) {
        account_.hold(sizeof(Atom) + 2 * sizeof(Prepared) + entry_overhead);
        place->second = formulas_.leaf(Formulas::Kind::atom, atoms_.size());
        prepared.atom = &place->first;
        atoms_.push_back(std::move(prepared));
    }
    return place->second;
}

Formula Atoms::literal_at_base(const Atom& atom, const DigitSet& set) {
    return literal({atom.literal.point, shifted(atom.literal.form, set.at_base(atom.function))});
}

std::optional<Formula> Atoms::line_value(const Prepared& line, const DigitSet& set, bool at_leaf) {
    const Interval change = set.change(line.rise);
    if (const auto sign = positive_by_range(line.on_window + just(set.at_base(line.rise)) + change)) return sign;
    const bool never_falls = change.nonnegative(), never_rises = change.nonpositive();
    if (never_falls && never_rises) return literal_at_base(*line.atom, set);
    if (!at_leaf || line.atom->window) return {};
    if (never_falls) return formulas_.either(literal_at_base(*line.atom, set), unknown);
    if (never_rises) return formulas_.both(literal_at_base(*line.atom, set), unknown);
    return {};
}

std::optional<Formula> Atoms::circle_value(const Atom& circle, const DigitSet& set) {
    const Number base = set.at_base(circle.function);
    Box box = circle.window ? *circle.window : whole_space();
    if (!base.is_zero()) box = {box.x + just(re(base)), box.y + just(im(base))};
    bool idle = true;
    for (const auto& direction : set.directions) {
        const Number step = direction.along(circle.function);
        if (direction.is_single() || step.is_zero()) continue;
        box = {box.x + direction.range * re(step), box.y + direction.range * im(step)};
        idle = false;
    }
    if (const auto sign = positive_by_range(range(circle.literal.form, box))) return sign;
    if (idle) return literal_at_base(circle, set);
    return {};
}

std::optional<Formula> Atoms::value(const Prepared& prepared, const DigitSet& set, bool at_leaf) {
    spend(atom_cost);
    const Atom& atom = *prepared.atom;
    if (atom.kind == Atom::Kind::ge) return ge_value(atom, set);
    if (atom.kind == Atom::Kind::frac) return frac_value(atom, set);
    return atom.literal.form.a.is_zero() ? line_value(prepared, set, at_leaf) : circle_value(atom, set);
}

Formula Atoms::settle(Formula f, const DigitSet& set, bool at_leaf) {
    return formulas_.replace(f, Formulas::Kind::atom, [&](Formula leaf, std::uint32_t number) {
        return value(atoms_[number], set, at_leaf).value_or(at_leaf ? unknown : leaf);
    });
}

Formula Atoms::settle(Formula f, Point point, const Interval& interval) {
    const Box box{interval, just(0)};
    return formulas_.replace(f, Formulas::Kind::literal, [&](Formula leaf, std::uint32_t number) {
        if (literals_[number]->point != point) return leaf;
        spend(atom_cost);
        return positive_by_range(range(literals_[number]->form, box)).value_or(leaf);
    });
}

} // namespace arcproof::checker
