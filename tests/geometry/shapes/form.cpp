#include "geometry/shapes/form.hpp"

#include "geometry/shapes/lattice.hpp"
#include "tests/geometry/random.hpp"

using namespace arcproof;

TEST_CASE("a pulled-back form has the sign of the form at the image") {
    support::Random random(2);
    for (int k = 0; k < 2000; ++k) {
        const std::int64_t d = random.pick(std::array{1, 2, 3, 11});
        const Form f = random.form();
        const Mobius m = random.map(d);
        const Complex u = random.point(d);
        if (const auto image = m.apply(u)) {
            REQUIRE(f.pulled_back(m).at(u).sign() == f.at(*image).sign());
            REQUIRE(m.inverse().apply(*image) == u);
        }
        REQUIRE(f.image(m).pulled_back(m).primitive() == f.primitive());
    }
}

TEST_CASE("maps compose") {
    support::Random random(3);
    for (int k = 0; k < 1000; ++k) {
        const Mobius outer = random.map(3);
        const Mobius inner = random.map(3);
        const Form f = random.form();
        REQUIRE(f.pulled_back(outer * inner).primitive() == f.pulled_back(outer).pulled_back(inner).primitive());
        REQUIRE(outer * outer.inverse() == Mobius());
    }
}

TEST_CASE("-1/z swaps the ends of a form") {
    CHECK(Form{2, 3, 5, 7}.image(Mobius::inversion(-1, false)) == Form{7, -3, 5, 2});
}

TEST_CASE("a disk knows its centre and radius") {
    const Space space{false, 3};
    const Complex centre(Real(1, 2), Real(-2, 3), 3);
    const Form disk = Form::disk(centre, 5).primitive();
    CHECK(disk.centre(space) == centre);
    CHECK(disk.squared_radius(space) == 5);
    CHECK(centre.str() == "1/2 - 2/3*sqrt(-3)");
}

TEST_CASE("the range of a form over a box holds every value, and its ends are reached") {
    support::Random random(4);
    const Space space{false, 2};
    for (int k = 0; k < 300; ++k) {
        const Form f = random.form();
        const Complex corner = random.point(2, 2, 1);
        const Range range = range_of(f, Box::point(corner) + Box{{0, 1}, {0, 1}}, space);
        // The vertex of each parabola is at a multiple of 1/8.
        Range seen = Range::point(f.at(corner));
        for (int j = 0; j < 81; ++j)
            seen = hull(seen, Range::point(f.at(corner + Complex(Real(j % 9, 8), Real(j / 9, 8), 2))));
        REQUIRE(range == seen);
    }
}

TEST_CASE("a common lattice holds its generators") {
    support::Random random(5);
    const Space space{false, 7};
    for (int k = 0; k < 500; ++k) {
        std::vector<Complex> generators(random.between(0, 3));
        for (Complex& generator : generators) generator = random.point(7);
        const Offset lattice = *common_lattice(generators, space);
        REQUIRE((lattice.p.x > 0 && lattice.p.y == 0 && lattice.q.y > 0));
        for (const Complex& generator : generators) {
            const Index v = Basis(lattice, space).coordinates(generator);
            REQUIRE((v[0].is_integer() && v[1].is_integer() && lattice.at(v) == generator));
        }
    }
    const Real root = Real::quadratic(0, 1, 2);
    CHECK(common_lattice({root * 4, root * -6}, {true, 2})->p == root * 2);
    CHECK_FALSE(common_lattice({root, 1}, {true, 2}));
}
