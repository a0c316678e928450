#include "prover/output/canvas/formats.hpp"
#include "prover/output/figures/orbits/orbits.hpp"
#include "tests/prover/output/figures/helpers.hpp"

using namespace arcproof;
using namespace arcproof::figures;
using namespace arcproof::figures::testing;

TEST_CASE("orbits stay in a proved domain, and reach every piece") {
    for (const char* name : {"paper/nearest-even.cf", "paper/diamond.cf", "paper/disk.cf", "paper/real.cf"}) {
        INFO(std::string(name));
        const Loaded file = Loaded::example(name);
        System system = file.system();
        Scene scene(system);
        const Domain domain = scene.domains().at(0);
        std::vector<FloatShape> duals;
        for (const Patch& dual : domain.duals) duals.emplace_back(dual.shape, scene.space());
        std::vector<int> inside(duals.size());
        int outside = 0;
        Orbits(scene, domain.pieces, domain.pieces.building ? Orbits::Kind::Shared : Orbits::Kind::Plain)
            .run(7, 0, [&](const OrbitPoint& point) {
                ++(duals[point.piece].contains(point.w) ? inside[point.piece] : outside);
            });
        CHECK(outside == 0);
        CHECK(std::ranges::min(inside) > 100);
    }
}

TEST_CASE("a cloud fills the set that is known exactly, and nothing else") {
    const Loaded file = Loaded::example("paper/disk.cf");
    const Figure figure = find(file.draw({"clouds"}, 1'500'000), "cloud-products");
    // S(L[1]) is a square, so the cloud should fill its bounds.
    const Bitmap& bitmap = figure.drawing.bitmaps.at(0);
    Bounds bounds;
    double hits = 0;
    for (std::size_t k = 0; k < bitmap.pixels.size(); ++k) {
        if (bitmap.pixels[k] == colours::white) continue;
        const std::size_t row = k / bitmap.columns;
        bounds.add({static_cast<double>(k % bitmap.columns), static_cast<double>(row)});
        ++hits;
    }
    // It stands on a corner, and so takes up half of them.
    CHECK(hits / (bounds.size().real() * bounds.size().imag()) == doctest::Approx(0.5).epsilon(0.03));
}

TEST_CASE("an unbounded cloud does not shrink the others") {
    const Loaded file = Loaded::example("paper/shifted-hurwitz.cf");
    const Gallery gallery = file.draw({"clouds"}, 300'000);
    for (const Bitmap& bitmap : find(gallery, "cloud-products").drawing.bitmaps) {
        CHECK(std::ranges::count_if(bitmap.pixels, [](Colour pixel) { return pixel != colours::white; }) > 3000);
    }
}

TEST_CASE("clouds depend on the seed alone, show progress, and say that they are experiments") {
    const support::Scratch scratch;
    const std::string draw = "arcproof draw $EXAMPLES/discover/nearest-odd.cf --only clouds --points 200000 ";
    const support::Run run =
        scratch.run(draw + "--out a -j 1 && " + draw + "--out b -j 4 && " + draw + "--out c --seed 2");
    REQUIRE_MESSAGE(run.exit == 0, run.err);
    CHECK(has(run.err, "iterating orbits, 50%"));
    for (const std::string name : {"/nearest-odd-cloud-products.png", "/nearest-odd-cloud-unions.png"}) {
        const std::string first = scratch.read("a" + name);
        CHECK((first == scratch.read("b" + name)));
        CHECK((decode_png(first).pixels != decode_png(scratch.read("c" + name)).pixels));
        CHECK(has(first, "An experiment, not a proof"));
    }
    const Gallery gallery = Loaded::example("discover/golden.cf").draw({"clouds"});
    CHECK(says(gallery.figures.at(0), "EXPERIMENT, NOT A PROOF: about 40000 steps in floating point, seed 1"));
}

TEST_CASE("a cloud has the outline of a trapping region only if that is proved") {
    const auto cloud_with = [](const std::string& set) {
        const std::string map = "space line\ndomain interval(0, 1)\nbranch 1/z - n for n\n";
        return Loaded::text(map + "claim \"c\": trapping interval(0, 1), " + set).draw({"clouds"}).figures.at(0);
    };
    const auto outlines = [](const Figure& figure) {
        return std::ranges::count_if(figure.drawing.marks, [](const Mark& mark) {
            return !mark.fill && mark.pen && mark.pen->colour == colours::black;
        });
    };
    const std::string banner = "The black outlines bound a proved trapping region";
    const Figure proved = cloud_with("interval(inf, 0)"), refuted = cloud_with("interval(inf, -2)");
    CHECK(says(proved, banner));
    CHECK_FALSE(says(refuted, banner));
    CHECK(outlines(proved) == outlines(refuted) + 2);

    const Gallery hurwitz = Loaded::example("paper/nearest-integer.cf").draw({"clouds"});
    CHECK(says(find(hurwitz, "cloud-products"), banner));
    CHECK(outlines(find(hurwitz, "cloud-unions")) == 12);
}
