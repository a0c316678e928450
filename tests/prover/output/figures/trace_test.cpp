#include <numbers>
#include <random>

#include "tests/prover/output/figures/helpers.hpp"

using namespace arcproof;
using namespace arcproof::figures;

namespace {

constexpr double pi = std::numbers::pi;

Shape shape_of(const std::string& region, const std::string& preamble = "") {
    const Document document = load_text(preamble + "\nX = " + region);
    return System(document.statement).shape(document.statement.names.back().second);
}

double area(const Path& path) { return Polygon(path, 1e-7).area(); }

Real power_of_ten(int exponent) { return Real::parse("1" + std::string(static_cast<std::size_t>(exponent), '0')); }

Shape random_shape(std::mt19937& random, int depth) {
    const auto small = [&] { return Real(static_cast<int>(random() % 5) - 2); };
    if (depth == 0) {
        const Form form{small(), small(), small(), small()};
        return form.is_constant() ? Shape::all() : Shape(form);
    }
    const Shape a = random_shape(random, depth - 1);
    const Shape b = random_shape(random, depth - 1);
    const auto choice = random() % 3;
    return choice == 0 ? a & b : choice == 1 ? a | b : a ^ b;
}

} // namespace

TEST_CASE("a traced shape has the right area, and no more arcs than it needs") {
    struct Case {
        const char* region;
        double area;
        std::size_t segments;
    };
    const View view{{}, 0, 4};
    for (const Case& test :
         std::vector<Case>{{"empty", 0, 0},
                           {"all", 64, 4},
                           {"B(0)", pi, 4},
                           {"not B(0)", 64 - pi, 8},
                           {"B(0, 4)", 16 * pi, 4},                                       // it touches the frame
                           {"B(0) or B(2)", 2 * pi, 8},                                   // they touch outside
                           {"B(0) minus B(1/2, 1/2)", 0.75 * pi, 8},                      // they touch inside
                           {"B(0) and B(1 + i)", pi / 2 - 1, 2},                          // a lens
                           {"(B(0) and { Im z > 0 }) or (B(0) and { Im z < 0 })", pi, 4}, // a shared edge
                           {"(B(0, 2) minus B(0)) or B(0)", 4 * pi, 4},                   // a shared circle
                           {"B(1) and B(i) and B((-3 - 4i)/5)", 0, 0},                    // three through one point
                           {"{ |Re z| + |Im z| < 4 }", 32, 4}, // its corners are on the frame
                           {"{ Re z > Im z }", 32, 3},         // through the frame's corners
                           {"B(10^60, 10^60)", 32, 4}}) {
        INFO(std::string(test.region));
        const Path path = trace(shape_of(test.region), view);
        CHECK(16 * area(path) == doctest::Approx(test.area).epsilon(1e-4));
        std::size_t segments = 0;
        for (const Contour& contour : path) segments += contour.segments.size();
        CHECK(segments == test.segments);
    }
}

TEST_CASE("circles stay round in other fields") {
    const Path path = trace(shape_of("B(sqrt(-11)/4)"), {{false, 11}, 0, 2});
    CHECK(4 * area(path) == doctest::Approx(pi).epsilon(1e-4));
    CHECK(Polygon(path, 1e-6).bounds().high.imag() == doctest::Approx((std::sqrt(11) / 4 + 1) / 2).epsilon(1e-4));
}

TEST_CASE("a view may be tiny or far away") {
    const Real tiny = 1 / power_of_ten(60);
    const Shape lens = shape_of("B(0) and B(2 - 1/10^60)");
    CHECK(area(trace(lens, {{}, 1, tiny * 2})) == doctest::Approx(1));
    CHECK(area(trace(lens, {{}, 1, 2})) == doctest::Approx(0));
    CHECK(area(trace(shape_of("B(10^400 + i/2, 1/2)"), {{}, power_of_ten(400), 1})) ==
          doctest::Approx(pi / 4).epsilon(1e-4));
}

TEST_CASE("random shapes with tiny coefficients agree with exact membership") {
    std::mt19937 random(5);
    int compared = 0;
    for (int round = 0; round < 600; ++round) {
        const View view{{false, round % 3 == 0 ? 3 : 1}, 0, 1 + round % 2};
        const Shape shape = random_shape(random, 3);
        const Polygon polygon(trace(shape, view), 1e-5);
        for (int sample = 0; sample < 40; ++sample) {
            const auto coordinate = [&] { return static_cast<double>(random() % 2000) / 1010 - 0.99; };
            const Complex z = view.point_at({coordinate(), coordinate()});
            const FloatPoint at = view.locate(z);
            const auto is_close = [&](const Polygon::Edge& edge) { return edge.distance_to(at) < 1e-4; };
            if (!shape.contains(z) || std::ranges::any_of(polygon.edges(), is_close)) continue;
            INFO("round ", round, " at ", z.str());
            REQUIRE(polygon.contains(at) == *shape.contains(z));
            ++compared;
        }
    }
    CHECK(compared > 23'000);
}

TEST_CASE("the frame is no part of an outline") {
    const Path outline = without_cuts(trace(shape_of("{ Re z > 0 }"), {{}, 0, 1}));
    REQUIRE(outline.size() == 1);
    CHECK(outline[0].segments.size() == 1);
    CHECK_FALSE(outline[0].closed);
}

TEST_CASE("a label goes where there is most room") {
    const Anchor anchor = Polygon(trace(shape_of("B(0) minus B(-1/2, 1/2)"), {{}, 0, 1}), 1e-4).anchor();
    CHECK(anchor.clearance > 0.48);
    CHECK(std::abs(anchor.at - 0.5) < 0.2);
}

TEST_CASE("on the line, intervals keep their exact ends") {
    const Shape shape = shape_of("interval(2, -sqrt(5)) or interval(0, 1/2) or interval(1/2, 1)", "space line");
    const std::vector<Span> found = spans(shape, {{true, 5}, 0, 4});
    REQUIRE(found.size() == 3);
    CHECK_FALSE(found[0].lo.exact);
    CHECK(found[0].hi.exact == Real::quadratic(0, -1, 5));
    CHECK(found[1].lo.exact == Real(0));
    CHECK(found[1].hi.exact == Real(1));
    CHECK(found[2].lo.at == 0.5);
}

TEST_CASE("a fitted view closes in on its shape") {
    Decider decider({});
    const std::optional<View> view = fitted_view(shape_of("B(0) and B(1.9)"), {}, decider);
    REQUIRE(view);
    CHECK(view->radius.to_double() == doctest::Approx(0.337).epsilon(0.01));
    CHECK_FALSE(fitted_view(shape_of("not B(0)"), {}, decider));
    CHECK_FALSE(fitted_view(shape_of("B(0) and B(2)"), {}, decider));
}
