#include "geometry/solver/polytope.hpp"

#include "tests/geometry/solver/near_degenerate.hpp"

using namespace arcproof;
using support::hair;
using support::half_plane;

namespace {

using CutKind = Polytope::Cut::Kind;

void check_exclusion(const std::vector<WeightedLiteral>& sum, const std::vector<Form>& sides, const FormTable& table,
                     std::int64_t d) {
    REQUIRE_FALSE(sum.empty());
    Form total;
    for (const auto& [weight, literal] : sum) {
        REQUIRE(weight.sign() > 0);
        REQUIRE(std::ranges::find(sides, table[literal], &Form::primitive) != sides.end());
        total = total + weight * table[literal];
    }
    REQUIRE(support::is_nowhere_positive(total, d));
}

// Cuts by each side in turn until nothing is left, checks the evidence that comes with the result, and returns the kind
// of the last cut.
CutKind last_cut(const std::vector<Form>& sides, std::int64_t d = 1) {
    FormTable table;
    Polytope polytope(table, d);
    CutKind kind = CutKind::Unchanged;
    for (const Form& side : sides) {
        const Polytope::Cut cut = polytope.cut(table.literal(Z, side));
        kind = cut.kind;
        if (kind == CutKind::Excluded) {
            check_exclusion(cut.sum, sides, table, d);
            return kind;
        }
        if (kind == CutKind::Inside) {
            for (const Vector& v : cut.rest->distinct_vertices()) REQUIRE(depth(v, v, d).sign() >= 0);
            return kind;
        }
        if (kind == CutKind::Crossing) polytope = *cut.rest;
    }
    Budget budget;
    const Complex z = polytope.find_point(budget);
    // A side that changed nothing may vanish at the point, as the outside of a disk of radius 0 does.
    for (const Form& side : sides) REQUIRE(side.at(z).sign() >= 0);
    for (const Literal face : polytope.faces()) REQUIRE(table[face].at(z).sign() > 0);
    return kind;
}

} // namespace

TEST_CASE("the lift of a point is on the sphere, and forms are linear on it") {
    support::Random random(21);
    for (const std::int64_t d : {1, 2, 3, 11}) {
        std::array<Vector, 3> lifts;
        for (Vector& lift : lifts) {
            const Complex z = random.point(d);
            const Form form = random.form();
            lift = {z.norm(), z.x, z.y, 1};
            CHECK(depth(lift, lift, d).is_zero());
            CHECK(evaluate(form, lift) == form.at(z));
        }
        const Form circle = form_through(lifts[0], lifts[1], lifts[2]);
        CHECK_FALSE(circle.is_constant());
        for (const Vector& lift : lifts) CHECK(evaluate(circle, lift).is_zero());
    }
    CHECK(form_through({0, 0, 0, 1}, {1, 0, 0, 0}, {1, 0, 0, 1}) == Form{});
}

TEST_CASE("a polytope tells tangent circles from those that overlap by a hair") {
    for (const int sign : {-1, 0, 1}) {
        CAPTURE(sign);
        const Real gap = hair() * sign;
        const CutKind expected = sign < 0 ? CutKind::Crossing : CutKind::Excluded;
        CHECK(last_cut({Form::disk(0, 1), Form::disk(2 + gap, 1)}) == expected);
        CHECK(last_cut({Form::disk(1 - gap, 1), -Form::disk(0, 4)}) == expected);
        CHECK(last_cut({Form::disk(0, 3), half_plane(0, 1, -1 - gap)}, 3) == expected);
        // Parallel lines are tangent at ∞.
        CHECK(last_cut({half_plane(1, 1, 0), half_plane(-1, -1, -gap)}) == expected);
    }
}

TEST_CASE("three circles through one point leave nothing, and a hair more leaves a cell") {
    for (const int sign : {-1, 0, 1}) {
        CAPTURE(sign);
        const CutKind expected = sign > 0 ? CutKind::Crossing : CutKind::Excluded;
        CHECK(last_cut(support::three_disks(hair() * sign)) == expected);
        CHECK(last_cut({half_plane(1, 0, 0), half_plane(0, 1, 0), half_plane(-1, -1, hair() * sign)}) == expected);
    }
}

TEST_CASE("a triangle less its circumscribed disk is a polytope inside the sphere") {
    CHECK(last_cut(support::triangle_less_disk(0)) == CutKind::Inside);
    CHECK(last_cut(support::triangle_less_disk(hair())) == CutKind::Inside);
    CHECK(last_cut(support::triangle_less_disk(-hair())) == CutKind::Crossing);
}

TEST_CASE("a form with one sign keeps everything or nothing, and so does a repeated one") {
    CHECK(last_cut({Form::disk(1, 0)}) == CutKind::Excluded);
    CHECK(last_cut({-Form::disk(1, 0)}) == CutKind::Unchanged);
    CHECK(last_cut({-Form::disk(1, -1)}) == CutKind::Unchanged);
    CHECK(last_cut({Form::disk(1, hair())}) == CutKind::Crossing);
    CHECK(last_cut({Form::disk(1, 2), Form::disk(1, 2)}) == CutKind::Unchanged);
    CHECK(last_cut({Form::disk(1, 2), -Form::disk(1, 2)}) == CutKind::Excluded);
}

TEST_CASE("whether a cell has points depends neither on the order of the cuts nor on a Möbius map") {
    support::Random random(22);
    std::array<int, 2> counts{};
    for (int trial = 0; trial < 300; ++trial) {
        const std::int64_t d = 1 + trial % 3;
        const auto has_points = [&](const std::vector<Form>& sides) {
            const CutKind kind = last_cut(sides, d);
            return kind == CutKind::Crossing || kind == CutKind::Unchanged;
        };
        std::vector<Form> sides(random.between(3, 6));
        for (Form& side : sides) side = random.form();
        const bool expected = has_points(sides);
        ++counts.at(expected ? 1 : 0);
        std::ranges::reverse(sides);
        const Mobius map = random.map(d);
        for (Form& side : sides) side = side.image(map);
        CAPTURE(trial);
        REQUIRE(has_points(sides) == expected);
    }
    CHECK(std::ranges::min(counts) > 30);
}

TEST_CASE("a polytope refuses a foreign literal, and a point where it has none") {
    FormTable table;
    Polytope polytope(table, 1);
    CHECK_THROWS_AS(polytope.cut(0), std::logic_error);
    for (const Form& side : support::triangle_less_disk(0)) polytope = *polytope.cut(table.literal(Z, side)).rest;
    Budget budget;
    CHECK_THROWS_AS(polytope.find_point(budget), std::logic_error);
}
