#include "geometry/shapes/track.hpp"
#include "tests/geometry/solver/near_degenerate.hpp"

#include "geometry/shapes/boundary.hpp"
#include "geometry/shapes/intervals.hpp"
#include "geometry/solver/decide.hpp"
#include "tests/geometry/random.hpp"

using namespace arcproof;

namespace {

const Real sliver = support::hair();

std::size_t count_edges(const Form& curve, const std::vector<Form>& circles,
                        Track::Tangents tangents = Track::Tangents::Ignored) {
    std::size_t edges = 0;
    for (Track& track : Track::along(curve, circles, {}, tangents)) {
        track.for_each_edge([&](const Track::Edge&) { ++edges; });
    }
    return edges;
}

// Some have no points, and one comes twice.
std::vector<Form> random_curves(support::Random& random) {
    std::vector<Form> curves;
    while (curves.size() < 5) curves.push_back(random.form());
    curves.push_back(Real(random.coin() ? 1 : -1, 2) * random.pick(curves));
    return curves;
}

// By the decider, which shares no code with the walk in the plane.
std::vector<std::vector<bool>> decided_sign_vectors(const std::vector<Form>& curves, Decider& decider) {
    std::vector<std::pair<std::vector<bool>, Shape>> faces{{{}, Shape::all()}};
    for (const Form& curve : curves) {
        for (const auto& [signs, face] : std::exchange(faces, {})) {
            for (const bool positive : {false, true}) {
                const Shape part = face & Shape(positive ? curve : -curve);
                if (!decider.is_empty(part)) faces.emplace_back(signs, part).first.push_back(positive);
            }
        }
    }
    std::vector<std::vector<bool>> out;
    out.reserve(faces.size());
    for (const auto& face : faces) out.push_back(face.first);
    return out;
}

} // namespace

TEST_CASE("circles that nearly touch are told from circles that touch") {
    const Form unit = Form::disk(0, 1);
    CHECK(meeting(unit, Form::disk(2 + sliver, 1), {}) == Meeting::Apart);
    CHECK(meeting(unit, Form::disk(2, 1), {}) == Meeting::Tangent);
    CHECK(meeting(unit, Form::disk(2 - sliver, 1), {}) == Meeting::Crossing);
    CHECK(meeting(unit, Real(-3) * unit, {}) == Meeting::Same);
    CHECK(meeting({0, 1, 0, 0}, {0, 1, 0, sliver}, {}) == Meeting::Tangent);
}

TEST_CASE("a track is cut by what crosses it, and by what touches it only on request") {
    const Form unit = Form::disk(0, 1);
    const auto level = [](const Real& y) { return Form{0, 0, 1, -y}; };
    CHECK(count_edges(unit, {unit, level(1 - sliver)}) == 4);
    CHECK(count_edges(unit, {level(1)}) == 2);
    CHECK(count_edges(unit, {level(1)}, Track::Tangents::Kept) == 3);
    CHECK(count_edges(unit, {level(1 + sliver)}, Track::Tangents::Kept) == 2);
    CHECK(count_edges(unit, {level(0)}) == 2);
    CHECK(count_edges(level(1 - sliver), {unit}) == 3);
    CHECK(count_edges(level(1), {unit}) == 1);
    CHECK(count_edges(level(1), {unit}, Track::Tangents::Kept) == 2);
    CHECK(count_edges(Form::disk(0, 0), {level(0)}) == 0);
}

TEST_CASE("circles through one point are told from circles that nearly are") {
    const Form diagonal{0, 1, -1, 0};
    const auto edges = [&](const Real& shift) {
        return count_edges(diagonal, {Form::disk(0, 1), Form::disk({1, -1, 1}, 3 + shift)});
    };
    CHECK(edges(0) == 3);
    CHECK(edges(sliver) == 5);
    CHECK(edges(Real(1, 1'000'000'000'000'000)) == 5);
}

TEST_CASE("the ends of an edge lie on both of their curves, in order") {
    support::Random random(8);
    for (int round = 0; round < 60; ++round) {
        const Space space{false, 1 + round % 3};
        const std::vector<Form> curves = random_curves(random);
        for (Track& track : Track::along(curves[0], curves, space, Track::Tangents::Kept)) {
            track.for_each_edge([&](const Track::Edge& edge) {
                if (!edge.to) return;
                const SurdPoint end = track.end_of(edge);
                CHECK(end.lies_on(curves[0]));
                CHECK(end.lies_on(curves[edge.to->circle]));
                if (track.half() == 0) return;
                CHECK(track.start_of(edge) < end);
                CHECK((end.y() > QuadraticSurd{curves[0].centre(space).y}) == (track.half() > 0));
            });
        }
    }
}

TEST_CASE("the walk finds the same sign vectors as the decider") {
    support::Random random(9);
    for (int round = 0; round < 45; ++round) {
        const Space space{false, 1 + round % 3};
        Decider decider(space);
        const std::vector<Form> curves = random_curves(random);
        CAPTURE(round);
        REQUIRE(sign_vectors(curves, space) == decided_sign_vectors(curves, decider));
    }
    CHECK(sign_vectors(std::vector<Form>{{1, 0, 0, 1}}, {}) == std::vector<std::vector<bool>>{{true}});
}

TEST_CASE("a boundary leaves out shared edges, and is cut where a cutter touches it") {
    Budget budget;
    const Shape disk(Form::disk(0, 1));
    const Shape right(Form{0, 1, 0, 0});
    const std::vector<BoundaryArc> arcs = boundary_of(~((disk & right) | (disk - right)), {}, budget, {{0, 3, 4, -5}});
    REQUIRE(arcs.size() == 5);
    const SurdPoint contact{{Real(3, 5), Real(4, 5), 1}};
    CHECK(arcs[0].from == SurdPoint{-1});
    CHECK(arcs[2].to == contact);
    for (std::size_t k = 0; k < arcs.size(); ++k) {
        CHECK(arcs[k].side == -1);
        CHECK(continues(arcs[k], arcs[(k + 1) % arcs.size()]));
    }
    CHECK(joined_arcs(arcs).size() == 2);
    CHECK(joined_arcs(arcs, {contact}).size() == 3);
}

TEST_CASE("a lens of any thinness has a boundary") {
    Budget budget;
    const auto arcs = [&](const Real& distance) {
        return boundary_of(Shape(Form::disk(0, 1)) & Shape(Form::disk({0, distance, 1}, 1)), {}, budget).size();
    };
    CHECK(arcs(2 - sliver) == 2);
    CHECK(arcs(2) == 0);
}

TEST_CASE("intervals that touch are joined, and the least gap is kept") {
    const Space line{.line = true};
    const auto beyond = [](const Real& x) { return Shape(Form{0, 1, 0, -x}); };
    const Shape unit(Form::disk(0, 1));
    using Ranges = std::vector<Range>;
    CHECK(intervals_of(unit | beyond(1), line) == Ranges{{-1, {}}});
    CHECK(intervals_of(unit | beyond(1 + sliver), line) == Ranges{{-1, 1}, {1 + sliver, {}}});
    CHECK(intervals_of(~unit, line) == Ranges{{{}, -1}, {1, {}}});
    CHECK(intervals_of(unit & beyond(1), line).empty());
    CHECK(intervals_of(Shape(Form{1, -2, 0, 1}), line) == Ranges{{}});
    CHECK(intervals_of(Shape(), line).empty());
}

TEST_CASE("an end outside the field is a surd, and matters only if it is an end") {
    const Space line{true, 5};
    const Real root_5 = Real::quadratic(0, 1, 5);
    const Shape wide(Form::disk(root_5, 2));
    const std::vector<SurdInterval> found = surd_intervals_of(wide);
    REQUIRE(found.size() == 1);
    CHECK(found[0].lo == QuadraticSurd{root_5, -1, 2});
    CHECK_THROWS_AS(intervals_of(wide, line), Undecided);
    CHECK(intervals_of(wide & Shape(Form::disk(root_5, 1)), line) == std::vector<Range>{{root_5 - 1, root_5 + 1}});
    CHECK(roots_of(Form::disk(1, 5), line) == std::vector<Real>{1 - root_5, 1 + root_5});
}
