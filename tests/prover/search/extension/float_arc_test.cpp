#include <doctest/doctest.h>

#include "prover/search/trapping/float_arc.hpp"

using namespace arcproof;
using namespace arcproof::dual;

TEST_CASE("a disk meets an arc at its ends or in between, and not on the rest of its circle") {
    const FloatArc upper(1, {0, 1}, -1);
    CHECK(upper.meets({{0, 1.4}, 0.5}));
    CHECK_FALSE(upper.meets({{0, 1.6}, 0.5}));
    CHECK(upper.meets({{1, -0.4}, 0.5}));
    CHECK_FALSE(upper.meets({{0, -1}, 0.5}));
    CHECK_FALSE(upper.meets({0, 0.999}));
}

TEST_CASE("the image of an arc may pass through infinity") {
    // 1/w takes the segment to the real axis outside it, and a mirror takes the upper half circle to the lower.
    const FloatArc rays = FloatArc(-1, 0.25, 1).image(float_matrix(Mobius::inversion(1, false)));
    CHECK(rays.meets({{100, 0.5}, 1}));
    CHECK(rays.meets({-100, 1}));
    CHECK_FALSE(rays.meets({0, 0.9}));
    const FloatArc lower = FloatArc(1, {0, 1}, -1).image(float_matrix(Mobius::conjugation()));
    CHECK(lower.at(0.5).imag() == doctest::Approx(-1));
}

TEST_CASE("a disk grows until it reaches an obstacle, and shrinks until it clears the arcs") {
    const CurvePoint origin{0, {0, 1}, 0.01};
    CHECK(touching_disk(origin, {{-3, 1}, {0, -1}, {1, 1}, {5, 0}}, 10).radius == doctest::Approx(1));
    CHECK(touching_disk(origin, {{0, -1}}, 10).radius == 10);
    const std::vector<FloatArc> arcs{{1, {0, 1}, -1}};
    CHECK(shrunk_to_fit({{0, 3}, 5}, arcs).radius == doctest::Approx(2));
    CHECK(shrunk_to_fit({{0, 3}, 2}, arcs).radius == 2);
}

TEST_CASE("a rounded disk lies inside the given one, loses no more than the slack, and is exact if it can be") {
    for (const std::int64_t d : {1, 3, 11}) {
        const Space space{false, d};
        const FloatDisk disk{{0.318309886, -1.414213562}, 0.0577215665};
        const Form form = simple_disk_inside(disk, 1e-4, space).value();
        const double moved = std::abs(to_point(form.centre(space)) - disk.centre);
        const double radius = std::sqrt(form.squared_radius(space).to_double());
        CHECK(form.a.sign() < 0);
        CHECK(radius + moved <= disk.radius + 1e-10);
        CHECK(radius - moved >= disk.radius - 1e-4);
    }
    CHECK(simple_disk_inside({{-1, 0.5}, 0.5}, 1e-3, {}) == Form::disk({-1, Real(1, 2), 1}, Real(1, 4)).primitive());
}
