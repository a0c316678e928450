#include "atoms.hpp"

#include <algorithm>

namespace arcproof::checker {
namespace {

constexpr std::uint64_t atom_cost = 200;

Number least_size(const Interval& x) { return x.nonnegative() ? *x.low : x.nonpositive() ? -*x.high : 0; }
Number greatest_size(const Interval& x) { return std::max(-*x.low, *x.high); }

// Whether almost all of the box, or almost none of it, is in the circle around 0.
[[gnu::flatten]] std::optional<bool> is_inside(const Box& box, const Number& radius_squared) {
    if (!in_plane) {
        // The same test, with the ends first: comparing them with the centre would cut a parameter's interval
        // needlessly.
        const auto side = [&](const std::optional<Number>& end) {
            return end ? *end * *end <=> radius_squared : 1 <=> 0;
        };
        const std::strong_ordering low = side(box.x.low), high = side(box.x.high);
        if (std::is_lt(low) || std::is_lt(high))
            return std::is_lteq(low) && std::is_lteq(high) ? std::optional(true) : std::nullopt;
    }
    const auto squared = [](const Number& x, const Number& y) { return x * x + y * y * radicand; };
    if (squared(least_size(box.x), least_size(box.y)) >= radius_squared) return false;
    const bool bounded = box.x.low && box.x.high && box.y.low && box.y.high;
    if (bounded && squared(greatest_size(box.x), greatest_size(box.y)) <= radius_squared) return true;
    return {};
}

// Becomes the bounding box of the sums u + s·step, for s in the range.
void sweep(Box& box, const Interval& range, const Number& step) {
    if (const Number x = re(step); !x.is_zero()) box.x = box.x + range * x;
    if (const Number y = im(step); !y.is_zero()) box.y = box.y + range * y;
}

void shift(Box& box, const Number& step) {
    for (auto* end : {&box.x.low, &box.x.high})
        if (*end) **end = **end + re(step);
    for (auto* end : {&box.y.low, &box.y.high})
        if (*end) **end = **end + im(step);
}

// x + factor·y, for a positive factor.
[[gnu::flatten]] Interval plus_multiple(const Interval& x, const Number& factor, const Interval& y) {
    const auto end = [&](const std::optional<Number>& s, const std::optional<Number>& t) {
        return s && t ? std::optional(*s + factor * *t) : std::nullopt;
    };
    return {end(x.low, y.low), end(x.high, y.high)};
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
    // Each range holds 0, so it moves only the end towards which f changes, or both if it has no lower end.
    Interval total = just(0);
    for (const Direction& direction : directions) {
        const Number slope = direction.along(f);
        if (slope.is_zero()) continue;
        std::optional<Number>& end = slope > 0 ? total.high : total.low;
        if (!direction.range.low) total = {};
        if (!direction.range.high) end.reset();
        if (end) end = *end + slope * *direction.range.high;
    }
    return total;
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

Atoms::Motions::value_type* Atoms::motion(Motions& known, const Affine& function) {
    const auto [place, added] = known.try_emplace(function);
    if (added) account_.hold(sizeof(Motions::value_type) + entry_overhead);
    return &*place;
}

Atoms::Prepared Atoms::prepare(const Atom& atom) {
    const Form& form = atom.literal.form;
    if (atom.kind != Atom::Kind::form) return {&atom};
    Box window = atom.window ? *atom.window : whole_space();
    if (form.a.is_zero())
        return {&atom, motion(rises_, re(atom.function * form.b)), {range(form.b, window) + just(form.c), {}}};
    const Number centre = form.centre();
    shift(window, -centre);
    return {&atom, motion(drifts_, atom.function), std::move(window), norm(centre) - form.c / form.a};
}

void Atoms::Prepared::clear_denominators() {
    for (const auto* end : {&window.x.low, &window.x.high, &window.y.low, &window.y.high})
        if (*end) scale = scale * (**end * scale).a.denominator();
    window = {window.x * scale, window.y * scale};
    radius_squared = radius_squared * (scale * scale);
}

Formula Atoms::atom(const Atom& atom) {
    Prepared prepared = prepare(atom);
    if (const auto settled = value(prepared, {DigitSet{}, 1, false})) return *settled;
    const auto [place, added] = atom_leaves_.try_emplace(atom);
    if (added) {
        account_.hold(sizeof(Atom) + 2 * sizeof(Prepared) + entry_overhead);
        place->second = formulas_.leaf(Formulas::Kind::atom, atoms_.size());
        prepared.atom = &place->first;
        if (in_plane && !atom.literal.form.a.is_zero()) prepared.clear_denominators();
        atoms_.push_back(std::move(prepared));
    }
    return place->second;
}

Formula Atoms::literal_at_base(const Atom& atom, const DigitSet& set) {
    return literal({atom.literal.point, shifted(atom.literal.form, set.at_base(atom.function))});
}

std::optional<Formula> Atoms::line_value(const Prepared& line, const Visit& visit) {
    auto& [rise, motion] = *line.motion;
    if (motion.visit != visit.number) {
        const Interval change = visit.set.change(rise);
        motion.visit = visit.number;
        motion.values.x = just(visit.set.at_base(rise)) + change;
        motion.never_falls = change.nonnegative();
        motion.never_rises = change.nonpositive();
    }
    const Interval values = line.window.x + motion.values.x;
    if (values.nonnegative() || values.nonpositive()) return truth(values.nonnegative()); // it is 0 only on a null set
    if (motion.never_falls && motion.never_rises) return literal_at_base(*line.atom, visit.set);
    if (!visit.at_leaf || line.atom->window) return {};
    if (motion.never_falls) return literal_at_base(*line.atom, visit.set) | unknown;
    if (motion.never_rises) return literal_at_base(*line.atom, visit.set) & unknown;
    return {};
}

std::optional<Formula> Atoms::circle_value(const Prepared& circle, const Visit& visit) {
    auto& [drift, motion] = *circle.motion;
    if (motion.visit != visit.number) {
        const Number start = visit.set.at_base(drift);
        motion = {.visit = visit.number, .values = {just(re(start)), just(im(start))}, .is_idle = true};
        for (const auto& direction : visit.set.directions) {
            const Number step = direction.is_single() ? 0 : direction.along(drift);
            sweep(motion.values, direction.range, step);
            motion.is_idle = motion.is_idle && step.is_zero();
        }
    }
    const Box box{plus_multiple(circle.window.x, circle.scale, motion.values.x),
                  plus_multiple(circle.window.y, circle.scale, motion.values.y)};
    if (const auto inside = is_inside(box, circle.radius_squared))
        return truth(*inside == (circle.atom->literal.form.a < 0));
    if (motion.is_idle) return literal_at_base(*circle.atom, visit.set);
    return {};
}

std::optional<Formula> Atoms::value(const Prepared& prepared, const Visit& visit) {
    spend(atom_cost);
    const Atom& atom = *prepared.atom;
    if (atom.kind == Atom::Kind::ge) return ge_value(atom, visit.set);
    if (atom.kind == Atom::Kind::frac) return frac_value(atom, visit.set);
    return atom.literal.form.a.is_zero() ? line_value(prepared, visit) : circle_value(prepared, visit);
}

Formulas::Replacement Atoms::settling(const DigitSet& set, bool at_leaf) {
    return [this, visit = Visit{set, ++last_visit_, at_leaf}](Formula leaf, std::uint32_t number) {
        return value(atoms_[number], visit).value_or(visit.at_leaf ? unknown : leaf);
    };
}

Formula Atoms::settle(Formula f, const DigitSet& set, bool at_leaf) {
    return formulas_.replace(f, Formulas::Kind::atom, settling(set, at_leaf));
}

List Atoms::settle(List list, const DigitSet& set, bool at_leaf) {
    return formulas_.replace(std::move(list), Formulas::Kind::atom, settling(set, at_leaf));
}

Formula Atoms::settle(Formula f, Point point, const Interval& interval) {
    const Box box{interval, just(0)}; // as a window. An atom that does not move is settled at once, or is its literal
    return formulas_.replace(f, Formulas::Kind::literal, [&](Formula leaf, std::uint32_t number) {
        const Literal& old = *literals_[number];
        return old.point == point ? atom({Atom::Kind::form, {}, 0, old, &box}) : leaf;
    });
}

Formula Atoms::settle(Formula f, Point point, const Affine& drift, const DigitSet& set, const Interval& interval) {
    return formulas_.replace(f, Formulas::Kind::atom, [&](Formula leaf, std::uint32_t number) {
        const Atom old = *atoms_[number].atom;
        if (old.kind != Atom::Kind::form || old.literal.point != point || old.function != drift) return leaf;
        const Interval range = (old.window ? old.window->x : Interval{}) + just(set.at_base(drift)) + set.change(drift);
        const Box box{{interval.low ? interval.low : range.low, interval.high ? interval.high : range.high}, just(0)};
        const Formula value = atom({Atom::Kind::form, {}, 0, old.literal, &box});
        return value == always || value == never ? value : leaf;
    });
}

} // namespace arcproof::checker
