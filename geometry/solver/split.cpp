#include "geometry/solver/split.hpp"

#include "base/precondition.hpp"
#include "geometry/solver/tuning.hpp"

namespace arcproof {
namespace {

using AtomKind = MovingAtom::Kind;

class Splitter {
public:
    Splitter(const MovingAtom& atom, const DigitSet& set, Budget& budget)
        : atom_(atom), set_(set), budget_(budget),
          cost_(atom.cost(set)), active_{!atom.is_idle(set, 0), !atom.is_idle(set, 1)} {}

    Split choose() {
        ARCPROOF_EXPECTS(active_[0] || active_[1]);
        for (const int axis : {0, 1}) {
            if (active_[axis] && set_.is_two_sided(axis)) return {Rule::Halves, axis};
        }
        if (atom_.kind == AtomKind::Frac) return by_residue(active_[0] ? 0 : 1);
        if (!is_endless(0) && !is_endless(1)) return bisect(reach(0) >= reach(1) ? 0 : 1);
        if (atom_.is_loose()) return peel();
        for (const int axis : {0, 1}) {
            if (is_endless(axis) && escapes_along(axis)) return cut_off_tail(axis);
        }
        // The two axes pull against each other. Cones run Euclid's algorithm on their slopes, until one is 0.
        return {Rule::Cone};
    }

private:
    bool is_endless(int axis) const { return active_[axis] && !set_.range[axis].hi; }
    Real slope(int coordinate, int axis) const { return atom_.motion[coordinate].along(set_.step[axis]); }

    // How far the atom moves along a finite axis.
    Real reach(int axis) const {
        return active_[axis] ? (slope(0, axis).abs() + slope(1, axis).abs()) * *set_.range[axis].hi : Real();
    }

    // Whether the atom is settled far enough along this axis, wherever on the other.
    bool escapes_along(int axis) const {
        for (const int coordinate : {0, 1}) {
            const int own = slope(coordinate, axis).sign();
            if (own != 0 && (!is_endless(1 - axis) || slope(coordinate, 1 - axis).sign() != -own)) return true;
        }
        return false;
    }

    // Whether a cut at this place settles its first (0) or second (1) part.
    bool settles(int axis, const Real& at, std::size_t part) {
        budget_.spend(cost_ + at.bits() / 16);
        return atom_.value(set_.cut_part(axis, at, part)).has_value();
    }

    // The place nearest to `bad` that settles the part, as `good` does.
    Real tighten(int axis, Real good, Real bad, std::size_t part) {
        while ((good - bad).abs() > 1) {
            const Real middle = ((good + bad) / 2).floor();
            (settles(axis, middle, part) ? good : bad) = middle;
        }
        return good;
    }

    Split cut_off_tail(int axis) {
        Real at = 1;
        while (!settles(axis, at, 1)) at *= 2;
        return {Rule::Cut, axis, tighten(axis, at, (at / 2).floor(), 1)};
    }

    // Where a whole half is settled, the cut takes as much as it can, so that a far feature costs few steps.
    Split bisect(int axis) {
        const Real& last = *set_.range[axis].hi;
        const Real middle = ((last + 1) / 2).floor();
        if (last > 3 && settles(axis, middle, 0)) return {Rule::Cut, axis, tighten(axis, middle, last + 1, 0)};
        if (last > 3 && settles(axis, middle, 1)) return {Rule::Cut, axis, tighten(axis, middle, 0, 1)};
        return {Rule::Cut, axis, middle};
    }

    Split by_residue(int axis) {
        const Real modulus = slope(0, axis).denominator();
        if (set_.range[axis].hi && *set_.range[axis].hi < modulus) return bisect(axis);
        if (modulus > solver_tuning::largest_modulus) throw LimitReached("a congruence has more than 200,000 residues");
        return {Rule::Mod, axis, modulus};
    }

    // Without a window, all that helps is to make a line monotone, and to take the first digits one by one.
    Split peel() const {
        if (atom_.kind == AtomKind::Line && !escapes_along(is_endless(0) ? 0 : 1)) return {Rule::Cone};
        const bool second = !is_endless(0) || (is_endless(1) && set_.base[1].abs() < set_.base[0].abs());
        return {Rule::Cut, second ? 1 : 0, std::max(set_.base[second ? 1 : 0].abs(), Real(1))};
    }

    const MovingAtom& atom_;
    const DigitSet& set_;
    Budget& budget_;
    std::uint64_t cost_; // of one value of the atom
    std::array<bool, 2> active_;
};

bool is_allowed(const Split& split, const DigitSet& set) {
    const auto is_ray = [](const Range& range) { return range.lo && !range.hi; };
    const Range& range = set.range.at(split.axis);
    if (split.rule == Rule::Halves) return !range.lo;
    if (split.rule == Rule::Cone) return is_ray(set.range[0]) && is_ray(set.range[1]);
    if (!range.lo || !split.at.is_integer() || split.at.sign() <= 0) return false;
    if (split.rule == Rule::Cut) return !range.hi || split.at <= *range.hi;
    return split.rule == Rule::Mod && (!range.hi || split.at - 1 <= *range.hi);
}

} // namespace

std::vector<DigitSet> Split::parts(const DigitSet& set) const {
    ARCPROOF_EXPECTS(is_allowed(*this, set));
    switch (rule) {
    case Rule::Halves: return set.halves(axis);
    case Rule::Cut: return set.cut(axis, at);
    case Rule::Mod: return set.residues(axis, *at.to_int());
    default: return set.cones();
    }
}

StepId Split::add_to(Proof& proof, std::span<const StepId> children) const {
    return proof.add({.rule = rule,
                      .which = static_cast<std::uint8_t>(axis),
                      .numbers = std::span(&at, rule == Rule::Cut ? 1 : 0),
                      .children = children});
}

Split next_split(const MovingAtom& atom, const DigitSet& set, int depth, Budget& budget) {
    if (depth > solver_tuning::deepest_split)
        throw Undecided("the digits need too many nested splits: a slope is too fine, or irrational");
    budget.spend(4);
    return split_for(atom, set, budget);
}

Split split_for(const MovingAtom& atom, const DigitSet& set, Budget& budget) {
    return Splitter(atom, set, budget).choose();
}

} // namespace arcproof
