#include "atoms.hpp"

#include <algorithm>

namespace arcproof::checker {
namespace {

constexpr std::uint64_t atom_cost = 200;

// Whether almost all of the interval, or almost none of it, is within the radius of 0. The ends come first: comparing
// them with 0 would cut a parameter's interval needlessly.
std::optional<bool> is_inside(const Interval& x, const Number& radius_squared) {
    const auto side = [&](const std::optional<Number>& end) { return end ? *end * *end <=> radius_squared : 1 <=> 0; };
    const std::strong_ordering low = side(x.low), high = side(x.high);
    if (std::is_lt(low) || std::is_lt(high))
        return std::is_lteq(low) && std::is_lteq(high) ? std::optional(true) : std::nullopt;
    const Number least = x.nonnegative() ? *x.low : x.nonpositive() ? *x.high : 0;
    if (least * least >= radius_squared) return false;
    if (!x.low || !x.high) return {};
    const Number greatest = std::max(-*x.low, *x.high);
    return greatest * greatest <= radius_squared ? std::optional(true) : std::nullopt;
}

// The least and the greatest of the squares in x + scale·y, for a positive scale. The greatest may be infinite. This is
// for the plane, where every real number is rational.
struct Squares {
    Rational least, greatest;
    bool is_bounded = true;

    [[gnu::flatten]] Squares(const Interval& x, const Rational& scale, const Interval& y) {
        const auto note = [&](const std::optional<Number>& s, const std::optional<Number>& t, bool is_low) {
            is_bounded = is_bounded && s && t;
            if (!s || !t) return;
            const Rational end = s->a + scale * t->a, square = end * end;
            if (is_low == (end > 0)) least = square;
            if (square > greatest) greatest = square;
        };
        note(x.low, y.low, true);
        note(x.high, y.high, false);
    }
};

// Whether almost all of the box, or almost none of it, is in the circle around 0.
[[gnu::flatten]] std::optional<bool> is_inside(const Squares& x, const Squares& y, const Rational& radius_squared) {
    if (x.least + y.least * radicand >= radius_squared) return false;
    if (x.is_bounded && y.is_bounded && x.greatest + y.greatest * radicand <= radius_squared) return true;
    return {};
}

// Becomes the bounding box of the sums u + s·step, for s in the range.
void sweep(Box& box, const Interval& range, const Number& step) {
    if (const Number x = re(step); !x.is_zero()) box.x = box.x + range * x;
    if (const Number y = im(step); !y.is_zero()) box.y = box.y + range * y;
}

void shift(Interval& x, const Number& step) {
    if (x.low) *x.low = *x.low + step;
    if (x.high) *x.high = *x.high + step;
}

std::optional<Formula> ge_value(const Atom& atom, const DigitSet& set) {
    Interval values = set.change(atom.function);
    shift(values, set.at_base(atom.function));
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
    shift(window.x, -re(centre));
    shift(window.y, -im(centre));
    return {&atom, motion(drifts_, atom.function), std::move(window), norm(centre) - form.c / form.a};
}

void Atoms::Prepared::clear_denominators() {
    for (const auto* end : {&window.x.low, &window.x.high, &window.y.low, &window.y.high})
        if (*end) scale = scale * ((*end)->a * scale).denominator();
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
        motion.visit = visit.number;
        motion.values.x = visit.set.change(rise);
        motion.never_falls = motion.values.x.nonnegative();
        motion.never_rises = motion.values.x.nonpositive();
        shift(motion.values.x, visit.set.at_base(rise));
    }
    const Interval &fixed = line.window.x, &moving = motion.values.x; // their sum is 0 only on a null set
    if (fixed.low && moving.low && *moving.low >= -*fixed.low) return always;
    if (fixed.high && moving.high && *moving.high <= -*fixed.high) return never;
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
    const auto& [x, y] = circle.window;
    const auto inside = in_plane ? is_inside({x, circle.scale, motion.values.x}, {y, circle.scale, motion.values.y},
                                             circle.radius_squared.a)
                                 : is_inside(x + motion.values.x, circle.radius_squared);
    if (inside) return truth(*inside == (circle.atom->literal.form.a < 0));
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
