#include <numeric>

#include "prover/output/figures/maps/products.hpp"
#include "prover/output/figures/maps/refinement.hpp"
#include "prover/output/report/report.hpp"
#include "tests/prover/output/figures/helpers.hpp"

using namespace arcproof;
using namespace arcproof::figures;
using namespace arcproof::figures::testing;

TEST_CASE("each kind of figure is drawn for the paper's seven examples" * doctest::test_suite("slow")) {
    for (const Expected& example : std::vector<Expected>{
             {"paper/nearest-integer.cf", "cells partition cylinders stages products unions claim-7 claim-9 claim-12 "
                                          "claim-13 claim-17 cloud-products cloud-unions density"},
             {"paper/nearest-even.cf", "cells partition cylinders stages products unions density"},
             {"paper/nearest-odd.cf",
              "cells partition cylinders stages claim-5 claim-6 cloud-products cloud-unions density"},
             {"paper/diamond.cf", "cells partition cylinders stages products unions claim-4 claim-5 claim-14 claim-18 "
                                  "claim-20 claim-23 density"},
             {"paper/disk.cf", "cells partition cylinders stages products unions claim-4 claim-20 claim-23 density"},
             {"paper/shifted-hurwitz.cf",
              "cells partition cylinders stages claim-5 claim-7 cloud-products cloud-unions density"},
             {"paper/real.cf", "cells partition partition-2 cylinders cylinders-2 graph stages products unions "
                               "rectangles claim-4 claim-9 density"}}) {
        const Gallery gallery = draw_and_check(example);
        for (const char* piece : {"K1", "K2", "K3", "K4", "K5"}) CHECK(says(find(gallery, "partition"), piece));
    }
}

TEST_CASE("each kind of figure is drawn for a discovered partition of 139 pieces" * doctest::test_suite("slow")) {
    const Gallery gallery = draw_and_check(
        {"discover/square-6.cf", "cells partition cylinders stages cloud-products cloud-unions density"});
    CHECK(has(find(gallery, "stages").caption, "with 139 pieces"));
    CHECK(says(find(gallery, "cloud-products"), "S(L139)"));

    for (int piece = 1; piece <= 139; ++piece) CHECK(says(find(gallery, "partition"), std::to_string(piece)));

    std::vector<double> areas;
    for (const Mark& mark : find(gallery, "partition").drawing.marks) {
        if (mark.fill) areas.push_back(Polygon(mark.path, 0.001).area());
    }
    CHECK(areas.size() == 139);
    CHECK(std::accumulate(areas.begin(), areas.end(), 0.0) == doctest::Approx(std::pow(640 / 1.08, 2)).epsilon(0.005));
}

TEST_CASE("other fields, other inversions, the line and files with no digit rule are drawn" *
          doctest::test_suite("slow")) {
    for (const Expected& example : std::vector<Expected>{
             {"beyond/eisenstein.cf",
              "cells partition partition-2 cylinders cylinders-2 stages claim-6 cloud-products cloud-unions density"},
             {"beyond/golden.cf", "cells partition cylinders graph stages products unions rectangles claim-3 density"},
             {"discover/field-d2.cf", "cells partition cylinders stages cloud-products cloud-unions density"},
             {"discover/real.cf", "cells partition cylinders graph stages cloud-rectangles density"},
             {"beyond/infinite.cf",
              "claim-2 claim-3 claim-4 claim-6 claim-8 claim-9 claim-1 claim-5 claim-7 regions"}}) {
        draw_and_check(example);
    }
}

TEST_CASE("cells that do not tile are drawn, and the rest is reported") {
    const Gallery gallery = Loaded::example("beyond/bad-choice.cf").draw();
    CHECK(names_of(gallery) == "cells claim-1");
    CHECK(says(find(gallery, "cells"), "2+i"));
    REQUIRE_FALSE(gallery.omissions.empty());
    CHECK(has(gallery.omissions.front().reason.text, "tile"));
}

TEST_CASE("an algorithm whose circles do not close is drawn with K as its one piece") {
    const Gallery gallery =
        Loaded::text("digit m + n*i for m, n: 0.2371 + 0.1093i + { |Re z| < 1/2, |Im z| < 1/2 }").draw();
    CHECK(names_of(gallery) == "cells cylinders cloud-products cloud-unions density");
    CHECK(gallery.omissions.at(0).name == "partition, stages");
}

TEST_CASE("a partition that turns out to be the coarsest is drawn once") {
    const Gallery gallery = Loaded::text(R"(space line
        inversion 1/z
        digit n for n: interval(0, 1)
        K[1] = interval(0, 1)
        L[1] = interval(inf, -1)
        claim "Gauss": bijective K[1..1], L[1..1])")
                                .draw();
    CHECK(names_of(gallery) == "cells partition cylinders graph stages products unions rectangles density");
}

TEST_CASE("a domain that is not proved is not drawn as one") {
    const Gallery gallery = Loaded::text(R"(space line
        digit n for n: nearest
        K[1] = interval(-1/2, 1/2)
        L[1] = interval(2, -2)
        claim "a guess": bijective K[1..1], L[1..1])")
                                .draw({"products", "unions", "rectangles"});
    CHECK(gallery.figures.empty());
    CHECK(gallery.omissions.at(0).name == "products, unions, rectangles");
}

TEST_CASE("the sets drawn inside each L_i tile it") {
    const Loaded file = Loaded::example("paper/nearest-even.cf");
    System system = file.system();
    Scene scene(system);
    const Domain domain = scene.domains().at(0);
    const Fibres fibres(scene, domain.pieces.patches, domain.duals);
    const View view = scene.image_view();
    for (std::size_t k = 0; k < domain.duals.size(); ++k) {
        double area = 0;
        for (const Fibres::Tile& tile : fibres.over(scene.generic_point(domain.pieces.patches[k].shape), view.box())) {
            area += Polygon(trace(tile.patch.shape, view), 1e-6).area();
        }
        CHECK(area == doctest::Approx(Polygon(trace(domain.duals[k].shape, view), 1e-6).area()).epsilon(1e-4));
    }
}

TEST_CASE("the stages end at the coarsest partition, also from a finer one") {
    const Loaded file = Loaded::text(R"(space line
        digit n for n: nearest
        K[1] = interval(-1/2, 0)
        K[2] = interval(0, 1/3)
        K[3] = interval(1/3, 1/2)
        claim "fine": building K[1..3])");
    System system = file.system();
    Scene scene(system);
    REQUIRE(scene.building_partition()->patches.size() == 3);
    const Refinement refinement(scene, *scene.building_partition());
    REQUIRE(refinement.stages().size() == 2);
    const Refinement::Stage& first = refinement.stages().front();
    CHECK(refinement.branches().at(*first.branch).digit == Complex(2));
    CHECK(first.cutter == std::vector{false, true, true});
    CHECK(refinement.stages().back().part_of == std::vector<std::size_t>{0, 1, 1});
}

TEST_CASE("a gallery that is cancelled from its listener keeps the figures so far, and says why it stopped") {
    std::atomic<bool> cancelled = false;
    const Listener listener = [&](const std::string& text, bool) {
        if (text == "iterating orbits, 100%") cancelled = true;
    };
    System system(load_file(support::example("discover/golden.cf")), {.cancelled = &cancelled, .listener = &listener});
    const Gallery gallery = draw_gallery(system, {{"graph", "clouds", "density"}, {.points = 40'000}});
    CHECK(gallery.figures.at(0).name == "graph");
    CHECK(has(gallery.omissions.at(0).name, "density"));
    CHECK(gallery.shortfall.stop == Stop::Cancelled);
}

TEST_CASE("a report that is cancelled still has a page, with or without a parameter") {
    const std::atomic<bool> cancelled = true;
    for (const char* name : {"literature/gauss.cf", "families/too-wide.cf"}) {
        const Report report = make_report({{name, "stem", load_file(support::example(name))}}, "page.html", {},
                                          {.cancelled = &cancelled});
        CHECK(report.shortfall.stop == Stop::Cancelled);
        CHECK(has(report.page, "the computation was cancelled"));
    }
}
