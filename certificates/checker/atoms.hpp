// The leaves of formulas, and how a digit set or an interval settles them (section 5 of the specification).
#pragma once

#include "algebra.hpp"
#include "formula.hpp"

#include <unordered_map>

namespace arcproof::checker {

// The variables are (m, n) + s·directions[0] + t·directions[1].
struct DigitSet {
    struct Direction {
        Number m, n;
        Interval range; // all reals, or from 0 up, or from 0 to the last value

        Number along(const Affine& f) const {
            return n.is_zero() ? f.p * m : m.is_zero() ? f.q * n : f.p * m + f.q * n;
        }
        bool is_single() const { return range.high && range.high->is_zero(); }
    };

    Number m, n;
    std::array<Direction, 2> directions = {{{1, 0, {}}, {0, 1, {}}}};

    Number at_base(const Affine& f) const { return f.b + f.p * m + f.q * n; }
    Interval change(const Affine& f) const; // the range of f − f(base)
};
std::string text(const DigitSet& set);

struct Atom {
    enum class Kind : std::uint8_t { ge, frac, form };

    Kind kind = Kind::ge;
    Affine function;             // the argument of `ge` or `frac`, or t(v)
    Number most = {};            // the r of `frac`
    Literal literal = {};        // f, and the point whose coordinate is u
    const Box* window = nullptr; // or none

    bool operator==(const Atom&) const = default;
};
inline std::size_t hash(const Atom& atom) { return hash_all(atom.function, atom.most, atom.literal, atom.window); }

class Atoms {
public:
    explicit Atoms(Formulas& formulas) : formulas_(formulas) {}

    Formula literal(Literal literal);
    Formula atom(const Atom& atom);

    // Replaces the atoms that come out the same on every part of the set. At a leaf, it replaces the others too.
    Formula settle(Formula f, const DigitSet& set, bool at_leaf);
    List settle(List list, const DigitSet& set, bool at_leaf);
    // On the line: sets each literal of this point that has one sign on the interval.
    Formula settle(Formula f, Point point, const Interval& interval);
    // On the line: sets each atom of this point and this t(v) whose form has one sign where u + t(v) is in the
    // interval.
    Formula settle(Formula f, Point point, const Affine& drift, const DigitSet& set, const Interval& interval);

private:
    // A digit set on which atoms are evaluated. Two visits with one number have the same set.
    struct Visit {
        const DigitSet& set;
        std::uint64_t number;
        bool at_leaf;
    };
    // What t(v) does for a circle, or f(u + t(v)) − f(u) for a line, on the set of one visit. Many atoms move alike.
    struct Motion {
        std::uint64_t visit = 0;
        Box values = {};                               // for a line, they are in x
        bool never_falls = false, never_rises = false; // of a line
        bool is_idle = false;                          // of a circle
    };
    using Motions = std::unordered_map<Affine, Motion, Hash>;
    // An atom, with what is the same for all digit sets.
    struct Prepared {
        const Atom* atom;
        Motions::value_type* motion = nullptr;
        Box window = {}; // for a line, x is the range of f(u). For a circle, the origin is its centre
        Number radius_squared = {};
        Rational scale = 1; // of the window and the radius, in the plane

        void clear_denominators(); // integers are the fastest numbers
    };

    Motions::value_type* motion(Motions& known, const Affine& function);
    Prepared prepare(const Atom& atom);
    std::optional<Formula> value(const Prepared& prepared, const Visit& visit);
    std::optional<Formula> line_value(const Prepared& line, const Visit& visit);
    std::optional<Formula> circle_value(const Prepared& circle, const Visit& visit);
    Formulas::Replacement settling(const DigitSet& set, bool at_leaf);
    Formula literal_at_base(const Atom& atom, const DigitSet& set);

    Formulas& formulas_;
    std::unordered_map<Literal, Formula, Hash> literal_leaves_;
    std::unordered_map<Atom, Formula, Hash> atom_leaves_;
    std::vector<const Literal*> literals_;
    std::vector<Prepared> atoms_;
    Motions rises_, drifts_;       // of lines, and of circles
    std::uint64_t last_visit_ = 1; // the first is to all digits
    Account account_;
};

} // namespace arcproof::checker
