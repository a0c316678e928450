// The atoms that depend on the integer variables v: conditions on v, and forms at a point that moves with v.
// They are settled on a digit set exactly as section 5 of docs/certificates.md says, no more and no less.
#pragma once

#include "geometry/solver/formula.hpp"
#include "geometry/solver/small_atom.hpp"

namespace arcproof {

struct MovingAtom {
    enum class Kind { Ge, Line, Circle, Frac }; // in the order in which they are split

    Kind kind = Kind::Ge;
    // Ge, Frac: motion[0] is the function. Line: motion[0] + start.x is the range of the form over the window.
    // Circle: motion + start is the window as seen from the centre. Both are scaled to clear denominators.
    std::array<Affine, 2> motion{};
    Box start{};
    Real bound{}; // Frac: of the fractional part. Circle: the squared radius, to the same scale
    Point point = Z;
    Form form{};              // with a positive leading coefficient
    Offset shift{};           // t(v)
    std::int64_t stretch = 1; // the d in x² + d·y²
    Range window{};           // of the point, but only in a space with a parameter

    bool is_loose() const { return (kind == Kind::Line || kind == Kind::Circle) && !start.x.lo; } // has no window
    // Whether it stays the same along this axis of the set.
    bool is_idle(const DigitSet& set, int axis) const;
    // Its value, if that is the same throughout the set and the window.
    std::optional<bool> value(const DigitSet& set) const;
    // The steps that value() takes: many more, once the numbers outgrow machine words.
    std::uint64_t cost(const DigitSet& set) const;

    std::size_t hash() const {
        return kind == Kind::Ge || kind == Kind::Frac ? motion[0].hash()
                                                      : hash_combine(form.hash(), shift.hash() + point);
    }
    bool operator==(const MovingAtom&) const = default;
};

class MovingAtoms {
public:
    MovingAtoms(const Space& space, Formulas& formulas, Budget& budget)
        : space_(space), whole_space_(Box::whole(space)), formulas_(&formulas), budget_(&budget) {}

    // Each is a constant or a literal if it does not depend on v.
    Formula ge(const Affine& function);
    Formula frac(const Affine& function, const Real& bound);
    // form(u + shift(v)) > 0, for u in the window; the shift has no constant part.
    Formula sign(Point point, const Form& form, const Offset& shift, const std::optional<Box>& window);

    // With the atoms that are constant on the set, or are one literal on it, replaced.
    Formula settle(Formula f, const DigitSet& set);
    void settle(std::span<Formula> list, const DigitSet& set);
    // The same, and with what can be said of the others: nothing moves in the result.
    Formula freeze(Formula f, const DigitSet& set);

    const MovingAtom& operator[](Formula atom) const { return *atoms_[formulas_->number(atom)].atom; }

private:
    struct Entry {
        const MovingAtom* atom;
        std::optional<SmallAtom> small;
    };

    Formula intern(MovingAtom atom);
    Formula settle_atom(Formula atom, const DigitSet& set, const std::optional<SmallDigitSet>& small_set);
    Formula literal_at(const MovingAtom& atom, const DigitSet& set);

    Space space_;
    Box whole_space_;
    Formulas* formulas_;
    Budget* budget_;
    std::unordered_map<MovingAtom, Formula, Hash> known_;
    std::vector<Entry> atoms_;
};

} // namespace arcproof
