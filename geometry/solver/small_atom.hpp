// Moving atoms and digit sets whose numbers are so small that machine words cannot overflow on them. Nearly all are,
// and they are then settled several times as fast as in Reals, with the same results.
#pragma once

#include "geometry/solver/digit_set.hpp"

namespace arcproof {

struct MovingAtom;

class SmallDigitSet {
public:
    // Nothing if a number is too large.
    static std::optional<SmallDigitSet> of(const DigitSet& set);

private:
    friend class SmallAtom;

    std::array<std::int64_t, 2> base_{};
    std::array<std::array<std::int64_t, 2>, 2> step_{};
    std::array<std::int64_t, 2> last_{}; // of s and t, or a mark for an infinite range
};

class SmallAtom {
public:
    // What an atom is on a set. One that has no value there is idle if it is the same for all of the set's digits.
    enum class State { False, True, Idle, Moving };

    // Nothing if a number is too large or irrational, or if the atom is about a fractional part.
    static std::optional<SmallAtom> of(const MovingAtom& atom);

    State on(const SmallDigitSet& set) const;

private:
    struct Ends {
        std::int64_t lo, hi; // a very large one stands for ∞
    };
    struct Coordinate {
        Ends start;
        std::int64_t dm, dn;
    };

    static Ends range_on(const Coordinate& coordinate, const SmallDigitSet& set, bool& moves);

    std::array<Coordinate, 2> coordinates_{};
    bool is_circle_ = false;
    std::int64_t false_up_to_ = 0; // unless it is a circle
    std::int64_t stretch_ = 1;
    Ends bound_{}; // the integers next to the squared radius
};

} // namespace arcproof
