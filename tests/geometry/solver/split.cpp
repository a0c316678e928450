#include "geometry/solver/split.hpp"

#include "tests/geometry/solver/near_degenerate.hpp"

using namespace arcproof;
using support::hair;

namespace {

using SettledParts = std::vector<std::pair<DigitSet, Formula>>;

void split_until_settled(Solver& solver, Formula atom, const DigitSet& set, SettledParts& parts) {
    const Formula value = solver.moving.settle(atom, set);
    if (value != atom) {
        parts.emplace_back(set, value);
        return;
    }
    for (const DigitSet& part : split_for(solver.moving[atom], set, solver.budget).parts(set)) {
        split_until_settled(solver, atom, part, parts);
    }
}

SettledParts settled_parts(Solver& solver, Formula atom) {
    SettledParts parts;
    split_until_settled(solver, atom, {}, parts);
    return parts;
}

// By Cramer's rule.
bool holds_digit(const DigitSet& set, const Index& v) {
    const auto area = [](const Index& a, const Index& b) { return a[0] * b[1] - a[1] * b[0]; };
    const Index from_base{v[0] - set.base[0], v[1] - set.base[1]};
    const auto fits = [&](const Real& scaled, const Range& range) {
        const Real k = scaled / area(set.step[0], set.step[1]);
        return k.is_integer() && (!range.lo || *range.lo <= k) && (!range.hi || k <= *range.hi);
    };
    return fits(area(from_base, set.step[1]), set.range[0]) && fits(area(set.step[0], from_base), set.range[1]);
}

// Each digit near `centre` must be in exactly one part, whose value must be expected(digit).
void check_parts(const SettledParts& parts, const Index& centre, const std::function<Formula(const Index&)>& expected) {
    for (int k = 0; k < 49; ++k) {
        const Index v{centre[0] + (k % 7 - 3), centre[1] + (k / 7 - 3)};
        const auto holds_v = [&](const auto& part) { return holds_digit(part.first, v); };
        REQUIRE(std::ranges::count_if(parts, holds_v) == 1);
        REQUIRE(std::ranges::find_if(parts, holds_v)->second == expected(v));
    }
}

} // namespace

TEST_CASE("splitting settles an inequality whose line passes through digits, or misses them by a hair") {
    // Neighbouring Fibonacci numbers take the most cones for their size.
    for (const Affine& slope : {Affine{0, 1, 0}, Affine{0, 1, -1}, Affine{0, 2, 3}, Affine{0, 13, -21}}) {
        for (const int sign : {-1, 0, 1}) {
            Solver solver({}, {});
            const Affine f{hair() * sign, slope.dm, slope.dn};
            const SettledParts parts = settled_parts(solver, solver.moving.ge(f));
            for (const Index& centre : {Index{0, 0}, Index{f.dn * -1000, f.dm * 1000}}) {
                check_parts(parts, centre, [&](const Index& v) { return truth(f.at(v).sign() >= 0); });
            }
        }
    }
}

TEST_CASE("splitting settles a congruence, and refuses a vast modulus") {
    Solver solver({}, {});
    const Affine f{0, Real(1, 2), Real(2, 3)};
    check_parts(settled_parts(solver, solver.moving.frac(f, 0)), {0, 0},
                [&](const Index& v) { return truth(f.at(v).is_integer()); });
    CHECK_THROWS_AS(settled_parts(solver, solver.moving.frac({0, Real(1, 1'000'003), 0}, 0)), LimitReached);
}

TEST_CASE("a circle that touches a window at a side or a corner is settled there as a constant") {
    const Box window = Box::square(Real(1, 2), {});
    const Offset lattice{0, 1, {0, 1, 1}};
    for (const Real& squared_radius : {Real(1, 4), Real(1, 2), Real(9, 4)}) {
        for (const int sign : {-1, 0, 1}) {
            Solver solver({}, {});
            const Form disk = Form::disk(0, squared_radius + hair() * sign);
            const SettledParts parts = settled_parts(solver, solver.moving.sign(Z, disk, lattice, window));
            check_parts(parts, {0, 0},
                        [&](const Index& v) { return solver.moving.sign(Z, disk.shifted(lattice.at(v)), {}, window); });
        }
    }
}

TEST_CASE("a far feature takes no more parts than a near one") {
    const auto count = [](const Real& distance) {
        Solver solver({}, {});
        const Affine f{-distance, 1, 0};
        const SettledParts parts = settled_parts(solver, solver.moving.ge(f));
        check_parts(parts, {distance, 0}, [&](const Index& v) { return truth(v[0] >= distance); });
        return parts.size();
    };
    CHECK(count(1 / hair()) == count(10));
}

TEST_CASE("a split that the rules do not allow is refused") {
    const DigitSet all;
    const DigitSet few{.range = {Range{0, 3}, Range{0, std::nullopt}}};
    CHECK(Split{Rule::Cut, 0, 3}.parts(few).size() == 2);
    CHECK(Split{Rule::Mod, 0, 4}.parts(few).size() == 4);
    for (const Split& split : {Split{Rule::Cut, 0, 0}, Split{Rule::Cut, 0, 4}, Split{Rule::Mod, 0, 5},
                               Split{Rule::Halves, 1}, Split{Rule::Cone}}) {
        CHECK_THROWS_AS(split.parts(few), std::logic_error);
    }
    CHECK_THROWS_AS((Split{Rule::Cut, 0, 1}.parts(all)), std::logic_error);

    Solver solver({}, {});
    const DigitSet one{.range = {Range::point(0), Range::point(0)}};
    CHECK_THROWS_AS(split_for(solver.moving[solver.moving.ge({0, 1, 0})], one, solver.budget), std::logic_error);
}
