#include "geometry/solver/emptiness.hpp"

#include "tests/geometry/solver/near_degenerate.hpp"

using namespace arcproof;
using support::hair;
using support::half_plane;

TEST_CASE("four disks that meet in one point cover a square, and a hair less leaves a hole there") {
    for (const int sign : {-1, 0, 1}) {
        CAPTURE(sign);
        Solver solver({}, {});
        std::vector<Formula> uncovered{solver.inside(Z, Box::square(1, {}))};
        for (const Complex& corner : Box::square(1, {}).corners({})) {
            uncovered.push_back(!solver.formulas.sign(Z, Form::disk(corner, 2 + hair() * sign)));
        }
        REQUIRE(solver.emptiness.refute(solver.formulas.all_of(uncovered)).has_value() == (sign >= 0));
        if (sign >= 0) continue;
        CHECK(solver.emptiness.opening_is_certain());
        CHECK(solver.emptiness.opening()[Z].norm() < hair() * hair());
    }
}

TEST_CASE("every order gives the same answer about two points") {
    for (const Order order : {Order::ZFirst, Order::WFirst, Order::Paired}) {
        for (const int sign : {-1, 0, 1}) {
            CAPTURE(sign);
            Solver solver({}, {});
            Formulas& formulas = solver.formulas;
            // Two points of the disk are on different sides of the line only if the line cuts the disk.
            const Form disk = Form::disk(0, 1);
            const Form side = half_plane(1, 0, -1 + hair() * sign);
            const Formula apart = formulas.all_of(
                {formulas.sign(Z, disk), formulas.sign(W, disk), formulas.sign(Z, side), !formulas.sign(W, side)});
            REQUIRE(solver.emptiness.refute(apart, order).has_value() == (sign <= 0));
            if (sign <= 0) continue;
            const std::array<Complex, 2> points = solver.emptiness.opening();
            CHECK(support::is_in_all({disk, side}, points[Z]));
            CHECK(support::is_in_all({disk, -side}, points[W]));
        }
    }
}

TEST_CASE("on the line, a double root is no interval and a hair is one") {
    for (const int sign : {-1, 0, 1}) {
        CAPTURE(sign);
        Solver solver({.line = true}, {});
        const std::vector sides{Form::disk(0, 1), half_plane(1, 0, -1 + hair() * sign), -Form::disk(1, 0)};
        const Formula f = solver.formulas.of_shape(Shape(sides[0]) & Shape(sides[1]) & Shape(sides[2]));
        REQUIRE(solver.emptiness.refute(f).has_value() == (sign <= 0));
        if (sign > 0) CHECK(support::is_in_all(sides, solver.emptiness.opening()[Z]));
        CHECK(solver.is_empty(solver.formulas.sign(Z, Form::disk(Real(1, 3), 0))));
    }
}

TEST_CASE("an unknown prevents a proof only where it matters, and gives no certain opening") {
    for (const bool line : {false, true}) {
        Solver solver({.line = line}, {});
        const auto in_disk = [&](const Real& centre) { return solver.formulas.sign(Z, Form::disk(centre, 1)); };
        CHECK(solver.is_empty({in_disk(0), in_disk(2), Formula::Unknown}));
        CHECK_FALSE(solver.is_empty({in_disk(0), in_disk(2 - hair()), Formula::Unknown}));
        CHECK_FALSE(solver.emptiness.opening_is_certain());
    }
}

TEST_CASE("a search that gives up at its depth limit claims nothing, and can be repeated") {
    Solver solver({}, {});
    std::vector<Formula> disks;
    for (const Form& disk : support::three_disks(0)) disks.push_back(solver.formulas.sign(Z, disk));
    const Formula f = solver.formulas.all_of(disks);
    CHECK_FALSE(solver.emptiness.refute(f, Order::ZFirst, 2));
    CHECK_FALSE(solver.emptiness.opening_is_certain());
    const std::optional<StepId> step = solver.emptiness.refute(f);
    REQUIRE(step);
    CHECK(solver.emptiness.refute(f) == step);
}

TEST_CASE("there is no search with a moving atom, and no opening after a proof") {
    Solver solver({}, {});
    CHECK_THROWS_AS(solver.emptiness.refute(solver.moving.ge({0, 1, 0})), std::logic_error);
    REQUIRE(solver.emptiness.refute(Formula::False));
    CHECK_THROWS_AS(solver.emptiness.opening(), std::logic_error);
}
