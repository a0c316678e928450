#include "tests/prover/output/figures/helpers.hpp"

using namespace arcproof;
using namespace arcproof::figures;
using namespace arcproof::figures::testing;

namespace {

Figure density_of(const Loaded& file) { return find(file.draw({"density"}, 600'000), "density"); }

// The mean height of the graph over the columns near this share of the width, in pixels.
double height_near(const Bitmap& bitmap, double share) {
    const auto middle = static_cast<std::size_t>(share * static_cast<double>(bitmap.columns));
    double painted = 0;
    for (std::size_t k = 0; k < bitmap.pixels.size(); ++k) {
        const std::size_t column = k % bitmap.columns;
        if (column + 10 >= middle && column < middle + 10 && bitmap.pixels[k] != colours::white) ++painted;
    }
    return painted / 20;
}

} // namespace

TEST_CASE("the density of the Gauss map falls as 1/(1 + x), and is called approximate") {
    const Figure figure = density_of(Loaded::example("literature/gauss.cf"));
    const Bitmap& bitmap = figure.drawing.bitmaps.at(0);
    // The view is 1.08 times as wide as K.
    const auto height_at = [&](double x) { return height_near(bitmap, 0.5 + (x - 0.5) / 1.08); };
    CHECK(height_at(0.1) / height_at(0.9) == doctest::Approx(1.9 / 1.1).epsilon(0.03));
    CHECK(figure.experiment);
    CHECK(says(figure, "approximate invariant density"));
    CHECK(has(figure.caption, "not a proof"));
}

TEST_CASE("doubling has a constant density, although it uses up the bits of a number") {
    const Figure figure = density_of(Loaded::text("space line\ndomain interval(0, 1)\nbranch 2*z - n for n"));
    const Bitmap& bitmap = figure.drawing.bitmaps.at(0);
    CHECK(height_near(bitmap, 0.5) / height_near(bitmap, 0.35) == doctest::Approx(1).epsilon(0.03));
}

TEST_CASE("the heat map fills the domain and no more, and its scale is that of a probability density") {
    const Figure figure = density_of(Loaded::example("paper/diamond.cf"));
    const std::vector<Colour>& pixels = figure.drawing.bitmaps.at(0).pixels;
    const auto blank = static_cast<double>(std::ranges::count(pixels, colours::white));
    CHECK(1 - blank / static_cast<double>(pixels.size()) == doctest::Approx(0.5 / 1.08 / 1.08).epsilon(0.01));
    // The legend has seven values, and comes last. The mean over K is 1/2.
    const std::vector<Label>& labels = figure.drawing.labels;
    CHECK(std::stod(words_of(labels.at(labels.size() - 7).text)) < 0.5);
    CHECK(std::stod(words_of(labels.back().text)) > 0.5);
}
