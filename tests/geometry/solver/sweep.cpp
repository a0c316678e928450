#include "geometry/solver/sweep.hpp"

#include <map>

#include "tests/geometry/random.hpp"

using namespace arcproof;

namespace {

constexpr int window = 14;

// The members with |m|, |n| <= window.
std::vector<Index> members(const DigitSet& set) {
    const Real area = set.step[0][0] * set.step[1][1] - set.step[0][1] * set.step[1][0];
    const auto within = [](const Real& value, const Range& range) {
        return value.is_integer() && (!range.lo || value >= *range.lo) && (!range.hi || value <= *range.hi);
    };
    std::vector<Index> out;
    for (int m = -window; m <= window; ++m) {
        for (int n = -window; n <= window; ++n) {
            const Index v{m - set.base[0], n - set.base[1]};
            const Real s = (v[0] * set.step[1][1] - v[1] * set.step[1][0]) / area;
            const Real t = (set.step[0][0] * v[1] - set.step[0][1] * v[0]) / area;
            if (within(s, set.range[0]) && within(t, set.range[1])) out.push_back({m, n});
        }
    }
    return out;
}

std::size_t count_positions(const Form& form) {
    Solver solver({}, {});
    const Formula atom = solver.moving.sign(Z, form, {0, 1, Complex(0, 1, 1)}, Box::square(Real(1, 2), {}));
    return positions(solver, atom).size() + positions(solver, !atom).size();
}

} // namespace

TEST_CASE("the positions of a moving form under a condition are those of brute force, each digit once") {
    support::Random random(10);
    for (int k = 0; k < 60; ++k) {
        const Space space{false, random.pick(std::array{1, 3})};
        const Box box = Box::square(Real(1, 2), space);
        Solver solver(space, {});
        const Form form = random.form() + Form{0, 0, 0, random.between(-20, 20)};
        const Offset shift{0, random.point(space.d, 2, 2), random.point(space.d, 2, 2)};
        const Affine bound{random.between(-5, 9), random.between(-3, 3), random.between(-3, 3)};
        const Affine residue{0, Real(random.between(0, 2), 3), Real(random.between(0, 1), 2)};
        const Formula condition = solver.formulas.any_of({solver.moving.ge(bound), solver.moving.frac(residue, 0)});
        std::map<Index, Shape> found;
        for (const auto& [set, formula] :
             positions(solver, solver.formulas.all_of({condition, solver.moving.sign(Z, form, shift, box)}))) {
            for (const Index& v : members(set)) REQUIRE(found.emplace(v, solver.formulas.to_shape(formula)).second);
        }
        for (const Index& v : members({})) {
            const Complex u(Real(random.between(-50, 50), 101), Real(random.between(-50, 50), 103), space.d);
            const int sign = form.at(u + shift.at(v)).sign();
            const bool admitted = bound.at(v) >= 0 || residue.at(v).is_integer();
            if (sign != 0) REQUIRE(found[v].contains(u) == (admitted && sign > 0));
        }
    }
}

TEST_CASE("a far feature needs no more digit sets than a near one") {
    const auto disk_at = [](const char* x) { return Form::disk({Real::parse(x), Real::parse(x), 1}, 1); };
    CHECK(count_positions(disk_at("1000000000000000000000000000000")) <= count_positions(disk_at("100")) + 8);
}
