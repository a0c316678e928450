#include <cmath>

#include "prover/output/canvas/decimal.hpp"
#include "prover/output/canvas/formats.hpp"
#include "prover/output/canvas/typeset.hpp"
#include "prover/output/canvas/unicode.hpp"
#include "tests/prover/output/figures/helpers.hpp"

using namespace arcproof;
using namespace arcproof::figures;
using namespace arcproof::figures::testing;

namespace {

// Arcs that turn both ways, a hole, and an arc too flat for TikZ.
Figure sample_figure() {
    const Shape disk(Form::disk(0, 1));
    const Shape shape = disk - disk.translated({1, 1, 1}) - Shape(Form::disk(Real(-1, 3), Real(1, 9))) -
                        Shape(Form::disk({0, -20, 1}, 370));
    Figure figure{"sample", "A sample", "", {200, 200}};
    figure.drawing.marks.push_back({transformed(trace(shape, {{}, 0, 1}), 100, {100, -100}), colours::blue, {}});
    return figure;
}

// How many points of a grid are painted wrongly, leaving out those at an edge.
int wrong_points(const Picture& picture, const Path& path, double scale, double margin) {
    const Polygon polygon(path, 0.01);
    int wrong = 0;
    for (int x = 2; x < 200; x += 3) {
        for (int y = 2; y < 200; y += 3) {
            const FloatPoint point(x, -y);
            const auto is_close = [&](const Polygon::Edge& edge) { return edge.distance_to(point) < 1.2; };
            if (std::ranges::any_of(polygon.edges(), is_close)) continue;
            if (picture.at((x + margin) * scale, (y + margin) * scale).is_dark() != polygon.contains(point)) ++wrong;
        }
    }
    return wrong;
}

// CIE L*a*b* of a colour as it is seen through a matrix of Machado, Oliveira and Fernandes (2009).
std::array<double, 3> perceived(Colour colour, const std::array<double, 9>& eye) {
    const auto times = [](const std::array<double, 9>& matrix, const std::array<double, 3>& v) {
        std::array<double, 3> product{};
        for (std::size_t k = 0; k < 9; ++k) product.at(k / 3) += matrix.at(k) * v.at(k % 3);
        for (double& value : product) value = std::clamp(value, 0.0, 1.0);
        return product;
    };
    std::array<double, 3> linear{};
    for (unsigned k = 0; k < 3; ++k) linear.at(k) = std::pow(colour.channel(k) / 255.0, 2.2);
    auto [x, y, z] = times({.434, .376, .190, .213, .715, .072, .018, .109, .873}, times(eye, linear));
    for (double* value : {&x, &y, &z}) *value = std::cbrt(*value);
    return {116 * y - 16, 500 * (x - y), 200 * (y - z)};
}

} // namespace

TEST_CASE("the colours of the pieces stay apart for colour-blind readers") {
    for (const std::array<double, 9>& eye :
         std::vector<std::array<double, 9>>{{1, 0, 0, 0, 1, 0, 0, 0, 1},
                                            {.152, 1.053, -.205, .115, .786, .099, -.004, -.048, 1.052},
                                            {.367, .861, -.228, .280, .673, .047, -.012, .043, .969},
                                            {1.256, -.077, -.179, -.078, .931, .148, .005, .691, .304}}) {
        for (std::size_t i = 0; i < colours::pieces.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                const auto a = perceived(colours::pieces.at(i), eye);
                const auto b = perceived(colours::pieces.at(j), eye);
                CHECK(std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) > 14);
            }
        }
    }
}

TEST_CASE("SVG, TikZ and PNG show the same area") {
    const Figure figure = sample_figure();
    const Path& path = figure.drawing.marks.front().path;
    const support::Scratch scratch;
    scratch.write("a.svg", to_svg(figure));
    scratch.write("b.tex", to_tikz(figure));
    CHECK(has(scratch.read("a.svg"), "A100 100 0 0 0 "));
    CHECK(has(scratch.read("b.tex"), " arc ("));
    CHECK(has(scratch.read("b.tex"), " .. controls "));
    const support::Run run = scratch.run("rsvg-convert -w 400 a.svg -o a.png && pdflatex -halt-on-error b.tex && "
                                         "pdftoppm -r 144.54 -png -singlefile b.pdf b");
    REQUIRE_MESSAGE(run.exit == 0, run.out, run.err);
    CHECK(wrong_points(decode_png(scratch.read("a.png")), path, 2, 0) == 0);
    CHECK(wrong_points(decode_png(scratch.read("b.png")), path, 2, 1) == 0);
    CHECK(wrong_points(decode_png(to_png(figure)), path, pixels_per_point, 0) == 0);
}

TEST_CASE("any text stays text in SVG and TikZ") {
    const std::string words = awkward_name + " \"\\end{document}\" \n\x01 \xFF\xED\xA0\x80 ]]> ⊂ Ω";
    Figure figure = sample_figure();
    figure.title = figure.caption = figure.drawing.marks.front().note = words;
    figure.drawing.labels.push_back({plain(words) + math(words), {100, -100}, 1.5});
    const support::Scratch scratch;
    scratch.write("a.svg", to_svg(figure));
    scratch.write("a.tex", to_tikz(figure));
    scratch.write("paper.tex",
                  R"(\documentclass{article}\usepackage{tikz}\begin{document}\input{a}\par The end.\end{document})");
    CHECK(scratch.run("xmllint --xpath 'count(//*[local-name() = \"script\" or @id])' a.svg").out == "0\n");
    CHECK(scratch.run("xmllint --xpath 'string(/*/*[1])' a.svg").out.starts_with(awkward_name));
    const support::Run run = scratch.run("pdflatex -halt-on-error paper.tex >&2 && pdftotext paper.pdf -");
    REQUIRE_MESSAGE(run.exit == 0, run.err);
    CHECK(has(run.out, "document.title"));
    CHECK(has(run.out, "[U+6570]"));
    CHECK(has(run.out, "The end."));
}

TEST_CASE("formulas are typeset") {
    const Text text = math("S(K[12]) - 10^{-3}");
    CHECK(words_of(text) == "S(K12) − 10−3");
    CHECK(text.runs.at(2).italic);
    CHECK(text.runs.at(3).level == Run::Level::Sub);
    CHECK(text.runs.back().level == Run::Level::Super);
    CHECK(words_of(math("K[1..4]")) == "K[1..4]");
}

TEST_CASE("numbers are short at any size") {
    const Real huge = Real::parse("1" + std::string(400, '0'));
    CHECK(number_formula({Real(1, 2), Real(3, 2), 3}) == "(1 + 3√-3)/2");
    CHECK(number_formula(1 - 5 / huge) == "≈ 1 - 5×10^{-400}");
    CHECK(rounded_formula(huge * 25) == "2.5×10^{401}");
    CHECK(rounded_formula(Real(1, 3)) == "0.333");
    CHECK(decimal(-0.001) == "0");
    CHECK(decimal(100) == "100");
    CHECK(shortened("αβγδ", 3) == "αβ…");
}
