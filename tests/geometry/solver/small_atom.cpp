// The arithmetic in words must settle exactly the atoms that the arithmetic in Reals does.
#include "geometry/solver/small_atom.hpp"

#include <map>
#include <random>

#include <doctest/doctest.h>

#include "geometry/solver/moving.hpp"

using namespace arcproof;

namespace {

class RandomAtoms {
public:
    // Each number is tiny, or within 1 of the limit that is given for it.
    explicit RandomAtoms(bool at_limits) : at_limits_(at_limits) {}

    DigitSet set() {
        DigitSet out;
        for (const int k : {0, 1}) {
            out.base[k] = number(13);
            out.step[k] = {number(13), number(13)};
            const unsigned kind = random_() % 6;
            if (kind > 0) out.range[k].lo = 0;
            if (kind > 1) out.range[k].hi = number(13).abs();
        }
        return out;
    }

    MovingAtom atom() {
        MovingAtom out{.kind = static_cast<MovingAtom::Kind>(random_() % 3)};
        for (Affine& motion : out.motion) motion = {0, number(24), number(24)};
        if (out.kind == MovingAtom::Kind::Ge) {
            out.motion[0].c = number(20) / (at_limits_ ? 1 : 2);
        } else if (random_() % 5 != 0) {
            out.start = {range(), range()};
        }
        out.stretch = 1 + number(17).abs().to_int().value();
        out.bound = number(60).abs() * (at_limits_ ? Real(1) : Real(25, 2));
        return out;
    }

private:
    Real number(unsigned bits) {
        const auto tiny = static_cast<std::int64_t>(random_() % 7) - 3;
        if (!at_limits_ || random_() % 2 == 0) return tiny;
        return ((std::int64_t{1} << bits) - tiny % 2 * tiny % 2) * (random_() % 2 == 0 ? 1 : -1);
    }

    Range range() {
        const Real low = number(47);
        return {low, low + 1 + number(46).abs()};
    }

    bool at_limits_;
    std::minstd_rand random_;
};

SmallAtom::State state_in_reals(const MovingAtom& atom, const DigitSet& set) {
    using State = SmallAtom::State;
    if (const std::optional<bool> value = atom.value(set)) return *value ? State::True : State::False;
    return atom.is_idle(set, 0) && atom.is_idle(set, 1) ? State::Idle : State::Moving;
}

} // namespace

TEST_CASE("small atoms come out as they do in Reals, also at the limits of their size") {
    for (const bool at_limits : {false, true}) {
        RandomAtoms random(at_limits);
        std::map<SmallAtom::State, int> seen;
        for (int round = 0; round < 10'000; ++round) {
            const MovingAtom atom = random.atom();
            const DigitSet set = random.set();
            const SmallAtom::State state = SmallAtom::of(atom).value().on(SmallDigitSet::of(set).value());
            REQUIRE(state == state_in_reals(atom, set));
            ++seen[state];
        }
        CHECK(seen.size() == 4);
    }
}

TEST_CASE("what is large, irrational or about a fractional part is no small atom") {
    const auto at_least = [](const Real& slope) { return MovingAtom{.motion = {Affine{1, slope, 1}, {}}}; };
    CHECK(SmallAtom::of(at_least(Real(1, 3))).has_value());
    CHECK_FALSE(SmallAtom::of(at_least((1 << 24) + 1)).has_value());
    CHECK_FALSE(SmallAtom::of(at_least(Real::quadratic(0, 1, 2))).has_value());
    CHECK_FALSE(SmallAtom::of({.kind = MovingAtom::Kind::Frac}).has_value());
    CHECK_FALSE(SmallDigitSet::of({.base = {0, -(1 << 13) - 1}}).has_value());
}
