#include <cmath>

#include <fmt/format.h>

#include "geometry/shapes/floating.hpp"
#include "prover/tools/figures/cells.hpp"
#include "prover/tools/figures/kinds.hpp"
#include "prover/tools/figures/typeset.hpp"

namespace arcproof::figures {
namespace {

constexpr double side = 210;

Figure circles_figure(Subject& subject, const Pieces& pieces) {
    const Shape& whole = subject.algorithm().source;
    Panel panel(subject.home_view(), 640);
    for (const Form& circle : pieces.circles) panel.outline(Shape(circle) & whole, {.width = 0.15});
    return {"partition", "The partition",
            fmt::format("The {} circles and lines whose arcs bound {}.", pieces.circles.size(), pieces.description),
            std::move(panel).finish({})};
}

// The largest digits whose cylinders are still about a point wide.
Real visible_reach(Subject& subject) {
    const double cell = subject.cell_size().to_double();
    const double numerator = std::abs(to_point(subject.statement().inversion.b));
    const double points = subject.space().line ? 2 * side : side;
    return subject.cell_size() * nearby_rational(std::min(24.0, std::sqrt(numerator * points / 1.8) / cell));
}

Drawing cylinders_panel(Subject& subject, const Pieces& pieces) {
    const BranchFamily& algorithm = subject.algorithm();
    Panel panel(subject.home_view(), side);
    for (const Patch& piece : tinted(pieces.patches)) panel.fill(piece, {piece.colour, 0.2});
    const Real reach = visible_reach(subject);
    const Mobius back = algorithm.mobius.inverse();
    const Shape far = ~Shape(Form::disk(0, reach * reach));
    panel.fill({far.image(back) & algorithm.source, colours::ink.tinted(), "all larger digits"}, {.width = 0.1});
    for (const Complex& digit : digits_in(algorithm, View{subject.space(), 0, reach}.box())) {
        subject.check_time();
        const Shape cylinder = (algorithm.target(digit).translated(digit) - far).image(back) & algorithm.source;
        const bool large = digit.norm() * 8 < reach * reach;
        panel.outline(cylinder, {.width = large ? 0.45 : 0.2});
        if (large) panel.label(panel.path_of(cylinder), math("⟨" + digit_formula(digit) + "⟩"), 7.5, 5.5);
    }
    for (const Patch& piece : pieces.patches) panel.tick_ends(piece.shape);
    return std::move(panel).finish(math("K_{i,a}"));
}

Drawing images_panel(Subject& subject, const Pieces& pieces) {
    const BranchFamily& algorithm = subject.algorithm();
    Panel panel(subject.image_view(), side);
    for (const Patch& piece : pieces.patches) {
        panel.fill({piece.shape.image(algorithm.mobius), piece.colour.tinted(), "S(" + piece.name + ")"},
                   {.width = 0.2});
    }
    const Shape image = algorithm.source.image(algorithm.mobius);
    const bool cells_show = panel.view().radius < subject.cell_size() * (subject.space().line ? 100 : 20);
    for (const Patch& cell : cells_show ? cells_in(subject, panel.view().box()) : std::vector<Patch>{}) {
        panel.outline(cell.shape & image, {.width = 0.6});
        panel.label(panel.path_of(cell.shape & image), math(cell.name), 7, 4.5);
    }
    return std::move(panel).finish(math("S(K_{i,a})"));
}

} // namespace

Figure cells_figure(Subject& subject) {
    View view{subject.space(), 0, Real(15, 4)};
    std::optional<Shape> fundamental;
    try {
        view = subject.digit_view();
        fundamental = subject.algorithm().source;
    } catch (const Undecided&) {
        subject.check_time(); // otherwise the cells do not tile, and can still be shown
    }
    Panel panel(view, view.space.line ? side : 280);
    const std::vector<Patch> cells = cells_in(subject, view.box());
    panel.fill_labelled(cells, {}, 9, 5);
    for (const Patch& cell : cells) {
        panel.tick_ends(cell.shape);
        if (!fundamental) panel.outline(cell.shape, {});
    }
    if (fundamental) panel.outline(*fundamental, {colours::black, 1.2, true});
    return {"cells", "The digit cells",
            std::string("The regions in which the digit is constant, each labelled by its digit. ") +
                (fundamental ? "The dashed line bounds the fundamental set K."
                             : "They are not known to tile, and a `nearest` digit is shown up to distance 1."),
            std::move(panel).finish({})};
}

Figure partition_figure(Subject& subject, const Pieces& pieces) {
    if (pieces.patches.empty()) return circles_figure(subject, pieces);
    const std::size_t count = pieces.patches.size();
    const bool few = count <= 24;
    std::vector<Patch> patches = pieces.patches;
    for (std::size_t k = 0; k < count && !few; ++k) patches[k].name = index_of(pieces.patches, k);
    Panel panel(subject.home_view(), subject.space().line ? side : few ? 240 : 640);
    const Pen edge{.width = few ? 0.6 : pieces.are_few() ? 0.3 : 0.1};
    const bool call_out = count <= 200 && !subject.space().line;
    const std::vector<Patch> small = panel.fill_labelled(patches, edge, few ? 13 : 11, few || call_out ? 4 : 2);
    const std::size_t unlabelled = call_out ? panel.call_out(small) : small.size();
    for (const Patch& patch : patches) panel.tick_ends(patch.shape);
    std::string caption = fmt::format("The fundamental set K, cut into {}.", pieces.description);
    if (unlabelled > 0) caption += fmt::format(" Pieces too small for a label: {}.", unlabelled);
    Drawing drawing = std::move(panel).finish({});
    if (unlabelled > 0) drawing = with_legend(std::move(drawing), legend_of(patches));
    return {"partition", "The partition", caption, std::move(drawing)};
}

Figure cylinders_figure(Subject& subject, const Pieces& pieces) {
    Drawing both = panel_grid({cylinders_panel(subject, pieces), images_panel(subject, pieces)}, 2, subject.space());
    return {"cylinders", "The cylinders and their images",
            fmt::format("First, the sets K(i, a) = K[i] ∩ ⟨a⟩ for {}, coloured by piece; the cylinders of large digits "
                        "crowd into the dark spot. Second, their images under S, in the cells of their digits.",
                        pieces.description),
            with_legend(std::move(both), legend_of(tinted(pieces.patches)))};
}

} // namespace arcproof::figures
