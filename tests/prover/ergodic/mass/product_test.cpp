#include <cmath>
#include <complex>
#include <random>

#include "geometry/solver/decide.hpp"
#include "prover/ergodic/mass/integrals/product.hpp"
#include "tests/prover/ergodic/mass/numbers.hpp"

using namespace arcproof;
using namespace arcproof::measure;
using namespace arcproof::measure::testing;

namespace {

const Space gaussian{};
const Space line{.line = true};

Shape disk(const Real& x, const Real& y, const Real& squared_radius, std::int64_t d = 1) {
    return Shape(Form::disk({x, y, d}, squared_radius));
}
Shape right_of(const Real& x) { return Shape(Form{0, 1, 0, -x}); }
Shape above(const Real& y) { return Shape(Form{0, 0, 1, -y}); }
Shape columns(const Real& from, const Real& to) { return right_of(from) - right_of(to); }
Shape rows(const Real& from, const Real& to) { return above(from) - above(to); }

ComplexBall mass(const Shape& x, const Shape& y, const Space& space = gaussian) {
    return value(product_mass(x, y, space));
}

// Shapes with tiny coefficients, so that tangencies and shared points are common.
class RandomShapes {
public:
    explicit RandomShapes(const Space& space) : space_(space) {}

    Shape half() {
        if (space_.line) return columns(0, 2).image(map());
        for (;;) {
            const Form form{small(), small() * 2, small() * 2, small()};
            if (!form.is_constant()) return Shape(form);
        }
    }
    Shape shape() {
        const Shape first = half();
        const Shape second = half();
        return (random_() % 4 == 0 ? first | second : first & second) & half();
    }
    Mobius map() {
        for (;;) {
            Mobius m{point(), point(), point(), point(), random_() % 2 == 0};
            if (m.a * m.d != m.b * m.c) return m;
        }
    }
    // Two disjoint shapes that are not empty. In the plane, the first often has a cusp at ∞.
    std::pair<Shape, Shape> pair() {
        Decider decider(space_);
        for (;;) {
            const Shape x = !space_.line && random_() % 2 == 0 ? rows(0, 1) & half() : shape();
            const Shape y = shape();
            if (!decider.is_empty(x) && !decider.is_empty(y) && decider.is_empty(x & y)) return {x, y};
        }
    }

private:
    int small() { return static_cast<int>(random_() % 3) - 1; }
    Complex point() { return {small(), space_.line ? 0 : small(), space_.stretch()}; }

    Space space_;
    std::mt19937 random_{5};
};

} // namespace

TEST_CASE("two disks at inversive distance c have the mass (c/sqrt(c^2 - 1) - 1) pi^2/2") {
    const auto expected = [](const Real& c) { return pi() * pi() / 2 * (exact(c) / sqrt(exact(c * c - 1)) - 1); };
    check_equal(mass(disk(0, 0, 1), ~disk(0, 0, 4)), pi() * pi() / 3);
    check_equal(mass(disk(0, 0, 1), disk(3, 1, 1)), expected(4));
    check_equal(mass(right_of(3), disk(0, 0, 1)), expected(3));
    check_equal(mass(disk(0, 0, 1, 7), disk(1, 1, 1, 7), {.d = 7}), expected(3));
}

TEST_CASE("disks that nearly touch are told from disks that touch") {
    const Real gap = Real::parse("1/1" + std::string(60, '0'));
    const DecimalBounds huge = enclose(product_mass(disk(0, 0, 1), right_of(1 + gap), gaussian), 10);
    CHECK(huge.shortfall.empty());
    CHECK(huge.lower.starts_with("34894320998")); // π²/(2·√(2·gap))
    CHECK(huge.lower.find('.') == 31);
    CHECK_FALSE(product_mass(disk(0, 0, 1), right_of(1), gaussian));
}

TEST_CASE("a cusp has a finite mass unless it runs beside the other shape") {
    const Shape strip = rows(0, 1) & right_of(1);
    // A half-plane has the density π/(4·distance²), and a rectangle's mass follows.
    check_equal(mass(strip, ~right_of(0)), pi() / 4);
    check_equal(mass(strip.image(Mobius::inversion(1, false)), ~right_of(0)), pi() / 4);
    check_equal(mass(rows(0, 1) & columns(1, 3), ~right_of(0)), pi() / 6);
    CHECK(product_mass(strip, rows(0, 1) - right_of(0), gaussian));
    CHECK(product_mass(strip, columns(-1, 0), gaussian));

    CHECK_FALSE(product_mass(strip, above(2), gaussian));
    CHECK_FALSE(product_mass(strip, rows(2, 3), gaussian));
    CHECK_FALSE(product_mass(strip, ~rows(-1, 2), gaussian));
}

TEST_CASE("overlaps, shared edges and corners that meet have an infinite mass") {
    const Shape square = rows(0, 1) & columns(0, 1);
    CHECK_FALSE(product_mass(square, square, gaussian));
    CHECK_FALSE(product_mass(square, Shape::all(), gaussian));
    CHECK_FALSE(product_mass(square, square.translated({1, Real(1, 2), 1}), gaussian));
    CHECK_FALSE(product_mass(square, square.translated({1, 1, 1}), gaussian));
    CHECK_FALSE(product_mass(above(1) & right_of(1), ~above(0) - right_of(0), gaussian)); // at ∞
    check_equal(mass(square - right_of(0), Shape::all()), 0);
}

TEST_CASE("on the line, the mass is the logarithm of a cross-ratio") {
    check_equal(mass(columns(0, 1), ~right_of(-1), line), log_abs(exact(2)));
    check_equal(mass(columns(0, 1), ~columns(-1, 3), line), log_abs(exact(3)));
    check_equal(mass(disk(0, 0, 2), right_of(2), {.line = true, .d = 2}), log_abs(3 + 2 * sqrt(exact(2))));
    check_equal(value(fibre_mass(0, ~columns(-1, 3), line)), exact(Real(4, 3)));
    CHECK_FALSE(product_mass(columns(0, 1), right_of(1), line));
    CHECK_FALSE(product_mass(right_of(1), ~right_of(0), line));
    CHECK_FALSE(fibre_mass(1, right_of(1), line));
}

TEST_CASE("the density is the area of the inverted shape") {
    check_equal(value(fibre_mass(0, ~disk(0, 0, 4), gaussian)), pi() / 4);
    check_equal(value(fibre_mass({1, 1, 2}, disk(0, 0, 1, 2), {.d = 2})), pi() / 4);
    check_equal(value(fibre_mass(0, right_of(3), gaussian)), pi() / 36);
    check_equal(value(fibre_mass(0, right_of(3) & above(0), gaussian)), pi() / 72);
    // The four disks invert to the outside of a square.
    check_equal(value(fibre_mass(0, ~(disk(1, 0, 1) | disk(-1, 0, 1) | disk(0, 1, 1) | disk(0, -1, 1)), gaussian)), 1);
    CHECK_FALSE(fibre_mass(0, disk(0, 0, 1), gaussian));
    CHECK_FALSE(fibre_mass(0, right_of(0) - disk(0, 1, 1) - disk(0, -1, 1), gaussian));
}

TEST_CASE("random products: the mass is symmetric, additive and kept by Möbius maps") {
    for (const Space& space : {gaussian, Space{.d = 3}, line}) {
        RandomShapes random(space);
        int finite = 0;
        for (int round = 0; round < 120; ++round) {
            INFO("d = ", space.d, ", round ", round);
            const auto [x, y] = random.pair();
            const Shape knife = random.half();
            const Mobius map = random.map();
            const Mass whole = product_mass(x, y, space);
            const Mass parts = sum({product_mass(x & knife, y, space), product_mass(x - knife, y, space)});
            const Mass moved = product_mass(y.image(map), x.image(map), space);
            REQUIRE(parts.has_value() == whole.has_value());
            REQUIRE(moved.has_value() == whole.has_value());
            if (!whole) continue;
            ++finite;
            CHECK(rough(value(whole)) > 0);
            check_equal(value(parts), value(whole));
            check_equal(value(moved), value(whole));
        }
        CHECK(finite >= 15);
    }
}

TEST_CASE("random products: a seeded Monte Carlo estimate agrees") {
    RandomShapes shapes(gaussian);
    std::mt19937 random(7);
    // A point in the square of side 2 around `centre`, and whether the shape holds it.
    const auto sample = [&](const Shape& shape, int centre) {
        const auto coordinate = [&] { return Real(static_cast<std::int64_t>(random() % 2048) * 2 - 2047, 2048); };
        const Complex z{coordinate(), coordinate(), 1};
        return std::pair(std::complex(z.x.to_double() + centre, z.y.to_double()), shape.contains(z).value_or(false));
    };
    const Shape square = rows(-1, 1) & columns(-1, 1);
    for (int round = 0; round < 8; ++round) {
        const Shape x = ~shapes.shape();
        const Shape y = ~shapes.shape();
        constexpr int samples = 20000;
        double total = 0;
        double squares = 0;
        for (int k = 0; k < samples; ++k) {
            const auto [z, in_x] = sample(x, 0);
            const auto [w, in_y] = sample(y, 4);
            const double term = in_x && in_y ? 16 / std::pow(std::norm(z - w), 2) : 0;
            total += term;
            squares += term * term;
        }
        const double error = std::sqrt(squares - total * total / samples) / samples;
        CHECK(std::abs(rough(mass(x & square, (y & square).translated(4))) - total / samples) <= 4 * error);
    }
}
