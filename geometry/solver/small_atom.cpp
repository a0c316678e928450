#include "geometry/solver/small_atom.hpp"

#include "geometry/solver/moving.hpp"

namespace arcproof {
namespace {

// With these limits a finite range stays below 2^53, and so does not reach `infinite`. An infinite end is the sum of
// at most three times that, and a finite part. The sum of two squares stays below 2^127.
constexpr std::int64_t largest_of_set = std::int64_t{1} << 13;
constexpr std::int64_t largest_slope = std::int64_t{1} << 24;
constexpr std::int64_t largest_start = std::int64_t{1} << 48;
constexpr std::int64_t largest_stretch = std::int64_t{1} << 18;
constexpr std::int64_t infinite = std::int64_t{1} << 58;

constexpr std::int64_t ray_mark = -1;
constexpr std::int64_t two_sided_mark = -2;

// Reads Reals as integers, and remembers whether all were small enough.
struct IntegerReader {
    bool failed = false;

    std::int64_t operator()(const Real& x, std::int64_t largest) {
        const auto [numerator, denominator] = x.words();
        failed = failed || denominator != 1 || numerator > largest || numerator < -largest;
        return failed ? 0 : numerator;
    }
};

} // namespace

std::optional<SmallDigitSet> SmallDigitSet::of(const DigitSet& set) {
    IntegerReader read;
    SmallDigitSet out;
    for (const int k : {0, 1}) {
        out.base_[k] = read(set.base[k], largest_of_set);
        out.step_[k] = {read(set.step[k][0], largest_of_set), read(set.step[k][1], largest_of_set)};
        const Range& range = set.range[k];
        out.last_[k] = !range.lo ? two_sided_mark : !range.hi ? ray_mark : read(*range.hi, largest_of_set);
    }
    return read.failed ? std::nullopt : std::optional(out);
}

std::optional<SmallAtom> SmallAtom::of(const MovingAtom& atom) {
    using Kind = MovingAtom::Kind;
    if (atom.kind == Kind::Frac || atom.stretch > largest_stretch || !atom.bound.is_rational()) return std::nullopt;
    IntegerReader read;
    SmallAtom out;
    out.stretch_ = atom.stretch;
    out.is_circle_ = atom.kind == Kind::Circle;
    if (atom.kind == Kind::Ge) {
        const auto& [c, dm, dn] = atom.motion[0];
        if (!c.is_rational() || !dm.is_rational() || !dn.is_rational()) return std::nullopt;
        const Real scale = gcd(gcd(c, dm), dn).denominator();
        const std::int64_t start = read(c * scale, largest_start);
        out.coordinates_[0] = {{start, start}, read(dm * scale, largest_slope), read(dn * scale, largest_slope)};
        out.false_up_to_ = -1;
    }
    for (int k = 0; atom.kind != Kind::Ge && k < (out.is_circle_ ? 2 : 1); ++k) {
        const auto& [lo, hi] = k == 0 ? atom.start.x : atom.start.y;
        out.coordinates_[k] = {{lo ? read(*lo, largest_start) : -infinite, hi ? read(*hi, largest_start) : infinite},
                               read(atom.motion[k].dm, largest_slope),
                               read(atom.motion[k].dn, largest_slope)};
    }
    out.bound_ = {read(atom.bound.floor(), INT64_MAX), read(atom.bound.ceil(), INT64_MAX)};
    return read.failed ? std::nullopt : std::optional(out);
}

SmallAtom::Ends SmallAtom::range_on(const Coordinate& coordinate, const SmallDigitSet& set, bool& moves) {
    const std::int64_t at_base = coordinate.dm * set.base_[0] + coordinate.dn * set.base_[1];
    Ends range{coordinate.start.lo + at_base, coordinate.start.hi + at_base};
    for (std::size_t axis = 0; axis < 2; ++axis) {
        const std::int64_t slope = coordinate.dm * set.step_[axis][0] + coordinate.dn * set.step_[axis][1];
        const std::int64_t last = set.last_[axis];
        if (slope == 0 || last == 0) continue;
        moves = true;
        if (slope > 0 || last == two_sided_mark) range.hi += last < 0 ? infinite : slope * last;
        if (slope < 0 || last == two_sided_mark) range.lo += last < 0 ? -infinite : slope * last;
    }
    return range;
}

SmallAtom::State SmallAtom::on(const SmallDigitSet& set) const {
    __extension__ using Wide = __int128;
    bool moves = false;
    const Ends x = range_on(coordinates_[0], set, moves);
    if (!is_circle_) {
        if (x.lo >= 0) return State::True;
        if (x.hi <= false_up_to_) return State::False;
        return moves ? State::Moving : State::Idle;
    }
    const Ends y = range_on(coordinates_[1], set, moves);
    const auto norm = [&](std::int64_t s, std::int64_t t) { return Wide{s} * s + Wide{t} * t * stretch_; };
    const auto least = [](const Ends& range) { return range.lo > 0 ? range.lo : range.hi < 0 ? range.hi : 0; };
    if (norm(least(x), least(y)) >= bound_.hi) return State::True;
    const std::int64_t across = std::max(-x.lo, x.hi);
    const std::int64_t along = std::max(-y.lo, y.hi);
    if (std::max(across, along) < infinite / 2 && norm(across, along) <= bound_.lo) return State::False;
    return moves ? State::Moving : State::Idle;
}

} // namespace arcproof
