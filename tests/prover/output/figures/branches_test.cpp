// Figures of maps that are given by their branches.
#include "prover/output/figures/maps/cylinders.hpp"
#include "prover/output/figures/maps/products.hpp"
#include "prover/output/figures/orbits/orbits.hpp"
#include "tests/prover/output/figures/helpers.hpp"

using namespace arcproof;
using namespace arcproof::figures;
using namespace arcproof::figures::testing;

namespace {

// The length or the area of the part in view, in the view's coordinates.
double size_in(const Shape& shape, const View& view) {
    return view.space.line ? Panel(view, 1).length_of(shape) : Polygon(trace(shape, view), 1e-6).area();
}

const Mark& mark_of(const Figure& figure, const std::string& note) {
    const auto found = std::ranges::find(figure.drawing.marks, note, &Mark::note);
    REQUIRE_MESSAGE(found != figure.drawing.marks.end(), note);
    return *found;
}

} // namespace

TEST_CASE("each kind of figure but the cells is drawn for maps given by branches") {
    const std::string exact = "partition cylinders graph stages products unions rectangles";
    draw_and_check({"literature/gauss.cf", exact + " claim-4 density"});
    draw_and_check({"literature/slow.cf", exact + " density"});
    draw_and_check({"literature/rosen-5.cf", exact + " density"});
    const Gallery schmidt =
        draw_and_check({"literature/schmidt.cf", "partition cylinders stages products unions density"});
    CHECK(says(find(schmidt, "cylinders"), "z − i"));
    CHECK(has(find(schmidt, "partition").caption, "unbounded"));

    const Gallery cells = Loaded::example("literature/gauss.cf").draw({"cells"});
    CHECK(cells.figures.empty());
    CHECK_FALSE(cells.omissions.at(0).undecided);
}

TEST_CASE("the cylinders and their crowd fill the domain once") {
    for (const std::string source :
         {"space line\ndomain interval(0, 1/2)\nbranch |1/z - n| for n",
          "space line\ndomain interval(-1, 1)\nbranch 1/z - n for n if n > 0 into { z > 0 }\nbranch -z on { z < 0 }",
          "space line\ndomain interval(1000, 1001)\nbranch 3000000/z - n for n",
          "space line\ndomain { z > 0 }\nbranch z - n for n if n > 0 into interval(0, 1)\nbranch 1/z on { z < 1 }",
          "domain { 0 < Re z < 1, 0 < Im z < 1 }\nbranch 2*z - m - n*i for m, n"}) {
        INFO(source);
        const Loaded file = Loaded::text(source);
        System system = file.system();
        Scene scene(system);
        const View& view = scene.home_view();
        const Cylinders cylinders = cylinders_in(scene, view, 8);
        double listed = 0;
        for (const Cylinder& cylinder : cylinders.listed) listed += size_in(cylinder.shape, view);
        const double whole = size_in(scene.domain(), view);
        CHECK(listed + size_in(cylinders.crowd, view) == doctest::Approx(whole).epsilon(1e-4));
        CHECK(listed > 0.7 * whole);
    }
}

TEST_CASE("the graph follows each branch") {
    const Figure figure = Loaded::example("literature/gauss.cf").draw({"graph"}).figures.at(0);
    CHECK(says(figure, "1/z − 1"));
    const Bounds square = Polygon(figure.drawing.marks.front().path, 1).bounds();
    for (const int digit : {1, 2, 7}) {
        const Polygon curve(mark_of(figure, "1/z - " + std::to_string(digit)).path, 0.01);
        CHECK(curve.bounds().size().imag() == doctest::Approx(square.size().imag()));
        for (const Polygon::Edge& edge : curve.edges()) {
            const FloatPoint at = (edge.to - square.low) / square.size().real();
            CHECK(at.real() == doctest::Approx(1 / (digit + at.imag())).epsilon(3e-4));
        }
    }
}

TEST_CASE("an unbounded Ω is shown whole, and also in the coordinates of the literature") {
    const Figure gauss = Loaded::example("literature/gauss.cf").draw({"rectangles"}).figures.at(0);
    CHECK(says(gauss, "−∞"));
    CHECK(says(gauss, "Ω in the coordinates (x, −1/w)"));

    const View line = whole_line_view({{-1, 1}, Range::point(0)}, {true, 1});
    const Panel panel(line, 100);
    CHECK(panel.length_of(Shape::all()) == doctest::Approx(200));
    CHECK(panel.length_of(~Shape(Form::disk(0, 9))) == doctest::Approx(50));
    CHECK(panel.locate(-3).real() == doctest::Approx(-75));
}

TEST_CASE("the images of the sets L_j under the branches tile each L_i") {
    for (const std::string name : {"nakada", "flipped", "slow", "schmidt", "unbounded-dual"}) {
        INFO(name);
        const Loaded file = Loaded::example("literature/" + name + ".cf");
        System system = file.system();
        Scene scene(system);
        const Domain domain = scene.domains().at(0);
        const Fibres fibres(scene, domain.pieces.patches, domain.duals);
        CHECK(fibres.is_complete());
        const View view = scene.image_view();
        for (std::size_t k = 0; k < domain.duals.size(); ++k) {
            double size = 0;
            for (const auto& tile : fibres.over(scene.generic_point(domain.pieces.patches[k].shape), view.box())) {
                size += size_in(tile.patch.shape, view);
            }
            CHECK(size == doctest::Approx(size_in(domain.duals[k].shape, view)).epsilon(1e-4));
        }
    }
}

TEST_CASE("the orbits of a map given by branches stay near its proved domain") {
    for (const std::string name : {"folded-nearest", "two-digits", "slow", "schmidt"}) {
        INFO(name);
        const Loaded file = Loaded::example("literature/" + name + ".cf");
        System system = file.system();
        Scene scene(system);
        const Domain domain = scene.domains().at(0);
        std::vector<FloatShape> duals;
        for (const Patch& dual : domain.duals) duals.emplace_back(dual.shape, scene.space());
        int inside = 0, outside = 0;
        Orbits(scene, domain.pieces, Orbits::Kind::Shared).run(7, 0, [&](const OrbitPoint& point) {
            ++(duals[point.piece].contains(point.w) ? inside : outside);
        });
        CHECK(inside > 3000);
        CHECK(outside * 100 < inside); // an orbit of ∞ may run along the boundary
    }
}

TEST_CASE("a map of affine branches has no cloud") {
    const Gallery gallery = Loaded::text("space line\ndomain interval(0, 1)\nbranch 2*z - n for n").draw();
    CHECK(names_of(gallery) == "partition cylinders graph stages density");
    CHECK(gallery.omissions.empty());
}

TEST_CASE("branches that are no map still have cylinders and a graph") {
    const Gallery gallery = Loaded::example("literature/overlap.cf").draw();
    CHECK(names_of(gallery) == "cylinders graph claim-1");
    CHECK(has(find(gallery, "graph").caption, "not known to be a map"));
}
