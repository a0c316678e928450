#include "geometry/solver/bounds.hpp"

#include "tests/geometry/solver/near_degenerate.hpp"

using namespace arcproof;
using support::hair;
using support::half_plane;

namespace {

// The shape's box, once it is confirmed to have an interior and to hold the shape.
std::optional<Box> confirmed_box(const Shape& shape, const Space& space = {}) {
    Solver solver(space, {});
    const Formula f = solver.formulas.of_shape(shape);
    std::optional<Box> box = bounding_box(solver, f);
    if (box) {
        REQUIRE(box->is_bounded());
        REQUIRE_FALSE(solver.is_empty(solver.inside(Z, *box)));
        REQUIRE(solver.is_empty({f, !solver.inside(Z, *box)}));
    }
    return box;
}

Shape beside(const Real& p, const Real& q, const Real& c) { return Shape(half_plane(p, q, c)); }

} // namespace

TEST_CASE("the box of a polygon is exact, and that of a disk nearly so") {
    CHECK(confirmed_box(beside(1, 1, 1) & beside(1, -1, 1) & beside(-1, 1, 1) & beside(-1, -1, 1)) ==
          Box::square(1, {}));
    CHECK(confirmed_box(Shape(Form::disk(5, hair() * hair()))) == Box::point(5) + Box::square(hair(), {}));
    const Box box = confirmed_box(Shape(Form::disk(0, 2)), {false, 3}).value();
    CHECK(*box.x.hi < Real(3, 2));
    CHECK(*box.y.hi < Real(7, 8));
}

TEST_CASE("a strip is unbounded, unless one side leans in by a hair") {
    for (const int sign : {-1, 0, 1}) {
        CAPTURE(sign);
        const auto box = confirmed_box(beside(1, 0, 0) & beside(0, 1, 0) & beside(hair() * sign, -1, 1));
        REQUIRE(box.has_value() == (sign < 0));
        if (box) CHECK(*box->x.hi == 1 / hair());
    }
}

TEST_CASE("a set whose formula does not show that it is bounded gets a close box") {
    // Each side of this triangle is hidden in a union with a smaller half-plane.
    const Real far = 1'000'000;
    const Shape triangle = (beside(1, 0, -far) | beside(1, 0, -far - 1)) & (beside(0, 1, 0) | beside(0, 1, -1)) &
                           (beside(-1, -1, far + 2) | beside(-1, -1, far + 1));
    const Box box = confirmed_box(triangle).value();
    CHECK(*box.x.hi - *box.x.lo < 3);
    CHECK(*box.y.hi - *box.y.lo < 3);
    CHECK(confirmed_box(beside(1, 0, 0) ^ beside(1, 0, -hair()), {.line = true}));
    CHECK_FALSE(confirmed_box(beside(1, 0, 0) ^ beside(1, 0, -hair())));
}

TEST_CASE("a null set has a box with an interior") {
    CHECK(confirmed_box(Shape()));
    CHECK(confirmed_box(Shape(Form::disk(7, 0))));
    CHECK(confirmed_box(Shape(Form::disk(0, 1)) & Shape(Form::disk(2, 1))));
    CHECK(confirmed_box(beside(1, 1, 0) & beside(-1, -1, -hair())));
}

TEST_CASE("an unknown may be true, and a moving atom has no box") {
    Solver solver({}, {});
    const Formula disk = solver.formulas.sign(Z, Form::disk(0, 1));
    CHECK(bounding_box(solver, solver.formulas.all_of({disk, Formula::Unknown})) == Box::square(1, {}));
    CHECK_FALSE(bounding_box(solver, solver.formulas.any_of({disk, Formula::Unknown})));
    CHECK_FALSE(bounding_box(solver, solver.formulas.sign(W, Form::disk(0, 1))));
    CHECK_THROWS_AS(bounding_box(solver, solver.moving.ge({0, 1, 0})), std::logic_error);
}
