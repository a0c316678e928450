#include "geometry/solver/decide.hpp"

#include "geometry/solver/solver.hpp"
#include "tests/geometry/random.hpp"

using namespace arcproof;

namespace {

Shape disk(const Complex& centre, const Real& squared_radius = 1) { return Shape(Form::disk(centre, squared_radius)); }

Shape inside(const Box& box, const Space& space) {
    Shape out = Shape::all();
    for (const Form& side : box.sides(space)) out = out & Shape(side);
    return out;
}

} // namespace

TEST_CASE("touching is not overlapping, however close") {
    Decider decider({});
    const Real tiny = 1 / Real::parse("1" + std::string(80, '0'));
    CHECK(decider.is_empty(disk(0) & disk(2)));
    const Shape sliver = disk(0) & disk(2 - tiny);
    CHECK(sliver.contains(*decider.find_point(sliver)) == true);
}

TEST_CASE("a random sign condition has a point, or else no sample meets it") {
    support::Random random(6);
    int with_products = 0;
    int inhabited = 0;
    for (int k = 0; k < 8000; ++k) {
        const Space space{false, random.pick(std::array{1, 1, 2, 3})};
        Shape cell = Shape::all();
        for (int j = random.between(2, 7); j > 0; --j) cell = cell & Shape(random.form());
        Solver solver(space, {});
        if (!solver.is_empty(solver.formulas.of_shape(cell))) {
            REQUIRE(cell.contains(solver.emptiness.opening()[Z]) == true);
            ++inhabited;
            continue;
        }
        for (int j = 0; j < 60; ++j) REQUIRE(cell.contains(random.point(space.d, 20, 9)) != true);
        for (StepId step = 0; step < solver.proof.size(); ++step)
            with_products += solver.proof[step].rule == Rule::Product ? 1 : 0;
    }
    CHECK(inhabited > 300);
    CHECK(with_products > 10);
}

TEST_CASE("Boolean and Möbius laws hold") {
    support::Random random(7);
    for (int k = 0; k < 150; ++k) {
        const std::int64_t d = random.pick(std::array{1, 3});
        Decider decider({false, d});
        const Shape a = random.shape(2);
        const Shape b = random.shape(1);
        const Shape c = random.shape(1);
        const Mobius m = random.map(d);
        REQUIRE(decider.equal(a & (b | c), (a & b) | (a & c)));
        REQUIRE(decider.equal(~(a | b), ~a & ~b));
        REQUIRE(decider.equal((a - b).image(m), a.image(m) - b.image(m)));
        REQUIRE(decider.is_empty(a.image(m)) == decider.is_empty(a));
    }
}

TEST_CASE("simplifying keeps the set, and a bounding box holds it") {
    support::Random random(8);
    const Space space{false, 2};
    Decider decider(space);
    for (int k = 0; k < 300; ++k) {
        const Shape shape = random.shape(3);
        const Shape simple = decider.simplify(shape);
        REQUIRE(decider.equal(shape, simple));
        REQUIRE(simple.forms().size() <= shape.forms().size());
        const auto box = decider.bounding_box(shape);
        REQUIRE(decider.subset(shape, inside(box.value_or(Box::square(1000, space)), space)) == box.has_value());
    }
    CHECK(decider.simplify(disk(0) & disk(0, 4) & ~disk(5)).forms().size() == 1);
}

TEST_CASE("on the line, end points may be irrational") {
    Decider decider({true, 5});
    const Real root = Real::quadratic(0, 1, 5);
    const Shape above(Form{0, 1, 0, -root});
    CHECK(decider.equal(~disk(0, 5) & Shape(Form{0, 1, 0, 0}), above));
    const Shape sliver = above & Shape(Form{0, -1, 0, Real(2236068, 1000000)});
    CHECK(sliver.contains(*decider.find_point(sliver)) == true);
}

TEST_CASE("a question that needs more than the limit is not answered") {
    Shape row;
    for (int k = 0; k < 50; ++k) row = row | disk(k);
    const Shape strip = inside({{0, 49}, {Real(-1, 2), Real(1, 2)}}, {});
    CHECK(Decider({}).subset(strip, row));
    CHECK_THROWS_AS(Decider({}, {.work = 100}).subset(strip, row), LimitReached);
}
