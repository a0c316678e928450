#include "geometry/solver/moving.hpp"

#include "geometry/shapes/form_words.hpp"

namespace arcproof {
namespace {

using AtomKind = MovingAtom::Kind;

bool frac_holds(const Real& value, const Real& bound) { return value - value.floor() <= bound; }

// Whether the box is outside the ellipse x² + stretch·y² = bound, or inside it. Nothing if it is neither.
[[gnu::flatten]] std::optional<bool> is_outside(const Range& x, const Range& y, std::int64_t stretch,
                                                const Real& bound) {
    const auto least = [](const Range& t) {
        const int sign = t.weak_sign();
        return sign > 0 ? *t.lo * *t.lo : sign < 0 ? *t.hi * *t.hi : Real();
    };
    const auto greatest = [](const Range& t) {
        return t.is_bounded() ? std::optional(std::max(*t.lo * *t.lo, *t.hi * *t.hi)) : std::nullopt;
    };
    const Real nearest = least(x) + least(y) * stretch;
    const std::optional<Real> across = greatest(x);
    if (nearest >= bound) return true;
    const std::optional<Real> along = greatest(y);
    if (across && along && *across + *along * stretch <= bound) return false;
    return std::nullopt;
}

// The weak sign of the form's range over the whole plane.
int sign_in_plane(const Form& f, std::int64_t d) {
    const auto discriminant = [d](const auto& g) { return (g.p * g.p - g.a * g.c * 4) * d + g.q * g.q; };
    if (in_words<WordFraction>(discriminant, f).sign() > 0) return 0;
    return f.leading_sign() < 0 ? -1 : 1;
}

// Integers are the fastest numbers. Returns the factor.
Real clear_denominators(MovingAtom& atom) {
    const auto for_each_number = [&](const auto& visit) {
        for (Affine& motion : atom.motion) {
            visit(motion.dm);
            visit(motion.dn);
        }
        for (std::optional<Real>* end : {&atom.start.x.lo, &atom.start.x.hi, &atom.start.y.lo, &atom.start.y.hi}) {
            if (*end) visit(**end);
        }
    };
    Real factor = 1;
    for_each_number([&](const Real& number) {
        if (!number.is_integer()) factor *= (number * factor).denominator();
    });
    if (factor != 1) for_each_number([&](Real& number) { number *= factor; });
    return factor;
}

} // namespace

bool MovingAtom::is_idle(const DigitSet& set, int axis) const {
    if (set.is_single(axis)) return true;
    const Real step = motion[0].along(set.step[axis]);
    if (kind == AtomKind::Frac) return step.is_integer();
    return step.is_zero() && (kind != AtomKind::Circle || motion[1].along(set.step[axis]).is_zero());
}

std::uint64_t MovingAtom::cost(const DigitSet& set) const {
    const std::size_t bits = std::max({bound.bits(), form.c.bits(), set.base[0].bits(), set.base[1].bits()});
    return bits < 32 ? 1 : 20 + bits / 16;
}

std::optional<bool> MovingAtom::value(const DigitSet& set) const {
    if (kind == AtomKind::Frac) {
        if (is_idle(set, 0) && is_idle(set, 1)) return frac_holds(motion[0].at(set.base), bound);
        return std::nullopt;
    }
    const Range range = kind == AtomKind::Ge ? set.range_of(motion[0]) : set.range_of(motion[0], start.x);
    if (kind == AtomKind::Circle) return is_outside(range, set.range_of(motion[1], start.y), stretch, bound);
    const int sign = range.weak_sign();
    if (sign == 0 || (kind == AtomKind::Ge && sign < 0 && range.hi->is_zero())) return std::nullopt;
    return sign > 0;
}

Formula MovingAtoms::intern(MovingAtom atom) {
    budget_->spend(10);
    const auto [entry, is_new] = known_.try_emplace(std::move(atom));
    if (is_new) {
        entry->second = formulas_->new_moving_atom(static_cast<std::uint32_t>(atoms_.size()));
        atoms_.push_back({&entry->first, SmallAtom::of(entry->first)});
    }
    return entry->second;
}

Formula MovingAtoms::ge(const Affine& function) {
    if (function.is_constant()) return truth(function.c.sign() >= 0);
    return intern({.kind = AtomKind::Ge, .motion = {function, {}}});
}

Formula MovingAtoms::frac(const Affine& function, const Real& bound) {
    if (function.dm.is_integer() && function.dn.is_integer()) return truth(frac_holds(function.c, bound));
    const auto reduced = [](const Real& value) { return value - value.floor(); };
    const Affine periodic{reduced(function.c), reduced(function.dm), reduced(function.dn)};
    return intern({.kind = AtomKind::Frac, .motion = {periodic, {}}, .bound = bound});
}

Formula MovingAtoms::sign(Point point, const Form& form, const Offset& shift, const std::optional<Box>& window) {
    const Box& box = window ? *window : whole_space_;
    const auto slope = [&](const Complex& step) { return form.p * step.x + form.q * step.y; };
    if (shift.is_constant() || (form.is_line() && slope(shift.p).is_zero() && slope(shift.q).is_zero())) {
        const int sign =
            window || space_.line ? range_of(form, box, space_).weak_sign() : sign_in_plane(form, space_.d);
        return sign != 0 ? truth(sign > 0) : formulas_->sign(point, form);
    }
    MovingAtom atom{.point = point, .form = unoriented(form), .shift = shift, .stretch = space_.stretch()};
    if (space_.parameter) atom.window = box.x;
    if (form.is_line()) {
        atom.kind = AtomKind::Line;
        atom.motion[0] = {0, atom.form.p * shift.p.x + atom.form.q * shift.p.y,
                          atom.form.p * shift.q.x + atom.form.q * shift.q.y};
        atom.start.x = range_of(atom.form, box, space_);
        clear_denominators(atom);
    } else {
        atom.kind = AtomKind::Circle;
        atom.motion = {Affine{0, shift.p.x, shift.q.x}, Affine{0, shift.p.y, shift.q.y}};
        const Complex centre = form.centre(space_);
        atom.start = box + Box::point(-centre);
        const Real factor = clear_denominators(atom);
        atom.bound = (centre.norm() - form.c / form.a) * (factor * factor);
    }
    return negated_if(form.leading_sign() < 0, intern(std::move(atom)));
}

Formula MovingAtoms::literal_at(const MovingAtom& atom, const DigitSet& set) {
    return formulas_->sign(atom.point, atom.form.shifted(atom.shift.along(set.base)));
}

Formula MovingAtoms::settle_atom(Formula atom, const DigitSet& set, const std::optional<SmallDigitSet>& small_set) {
    const MovingAtom& moving = (*this)[atom];
    if (const std::optional<SmallAtom>& small = atoms_[formulas_->number(atom)].small; small && small_set) {
        using State = SmallAtom::State;
        budget_->spend();
        const State state = small->on(*small_set);
        return state == State::Moving ? atom
               : state == State::Idle ? literal_at(moving, set)
                                      : truth(state == State::True);
    }
    budget_->spend(moving.cost(set));
    if (const std::optional<bool> value = moving.value(set)) return truth(*value);
    return moving.is_idle(set, 0) && moving.is_idle(set, 1) ? literal_at(moving, set) : atom;
}

Formula MovingAtoms::settle(Formula f, const DigitSet& set) {
    settle(std::span(&f, 1), set);
    return f;
}

void MovingAtoms::settle(std::span<Formula> list, const DigitSet& set) {
    const std::optional<SmallDigitSet> small_set = SmallDigitSet::of(set);
    formulas_->substitute(list, Formulas::Moves, [&](Formula atom) { return settle_atom(atom, set, small_set); });
}

Formula MovingAtoms::freeze(Formula f, const DigitSet& set) {
    const std::optional<SmallDigitSet> small_set = SmallDigitSet::of(set);
    return formulas_->substitute(f, Formulas::Moves, [&](Formula atom) {
        const Formula settled = settle_atom(atom, set, small_set);
        const MovingAtom& moving = (*this)[atom];
        if (settled != atom) return settled;
        if (moving.kind != AtomKind::Line || !moving.is_loose()) return Formula::Unknown;
        // A half-plane that only grows, or only shrinks, is bounded by its first position.
        const int drift = set.range_of(moving.motion[0], Range::point(-moving.motion[0].at(set.base))).weak_sign();
        if (drift == 0) return Formula::Unknown;
        const std::array parts{literal_at(moving, set), Formula::Unknown};
        return drift > 0 ? formulas_->any_of(parts) : formulas_->all_of(parts);
    });
}

} // namespace arcproof
