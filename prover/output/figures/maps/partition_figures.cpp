// The digit cells and the partitions of a map.
#include <fmt/format.h>

#include "prover/output/figures/kinds.hpp"
#include "prover/output/figures/maps/cells.hpp"

namespace arcproof::figures {
namespace {

constexpr double side = 210;

Figure circles_figure(Scene& scene, const Pieces& pieces) {
    const Shape& whole = scene.domain();
    Panel panel(scene.home_view(), 640);
    for (const Form& circle : pieces.circles) panel.outline(Shape(circle) & whole, {.width = 0.15});
    return {"partition", "The partition",
            fmt::format("The {} circles and lines whose arcs bound {}.", pieces.circles.size(), pieces.description),
            std::move(panel).finish({})};
}

} // namespace

Figure cells_figure(Scene& scene) {
    View view{scene.space(), 0, Real(15, 4)};
    std::optional<Shape> fundamental;
    try {
        fundamental = scene.digit_family().source;
        view = scene.digit_view();
    } catch (const Undecided&) {
        scene.check_time(); // otherwise the cells do not tile, and can still be shown
    }
    Panel panel(view, view.space.line ? side : 280);
    const std::vector<Patch> cells = cells_in(scene, view.box());
    panel.fill_labelled(cells, {}, 9, 5);
    for (const Patch& cell : cells) {
        panel.tick_ends(cell.shape);
        if (!fundamental && !view.space.line) panel.outline(cell.shape, {});
    }
    if (fundamental) panel.outline(*fundamental, {colours::black, 1.2, true});
    return {"cells", "The digit cells",
            std::string("The regions in which the digit is constant, each labelled by its digit. ") +
                (fundamental ? "The dashed line bounds the fundamental set K."
                             : "They are not known to tile, and a `nearest` digit is shown up to distance 1."),
            std::move(panel).finish({})};
}

Figure partition_figure(Scene& scene, const Pieces& pieces) {
    if (pieces.patches.empty()) return circles_figure(scene, pieces);
    const std::size_t count = pieces.patches.size();
    const bool few = count <= 24;
    std::vector<Patch> patches = pieces.patches;
    for (std::size_t k = 0; k < count && !few; ++k) patches[k].name = index_of(pieces.patches, k);
    Panel panel(scene.domain_view(), scene.space().line ? side : few ? 240 : 640);
    const Pen edge{.width = few ? 0.6 : pieces.are_few() ? 0.3 : 0.1};
    const bool call_out = count <= 200 && !scene.space().line;
    const std::vector<Patch> small = panel.fill_labelled(patches, edge, few ? 13 : 11, few || call_out ? 4 : 2);
    const std::size_t unlabelled = call_out ? panel.call_out(small) : small.size();
    for (const Patch& patch : patches) panel.tick_ends(patch.shape);
    std::string caption = fmt::format("The {} K, cut into {}.{}",
                                      scene.has_digit_rules() ? "fundamental set" : "domain", pieces.description,
                                      scene.space().line ? squeezing_remark({panel.view()}) : scene.unbounded_remark());
    if (unlabelled > 0) caption += fmt::format(" Pieces too small for a label: {}.", unlabelled);
    Drawing drawing = std::move(panel).finish({});
    if (unlabelled > 0) drawing = with_legend(std::move(drawing), legend_of(patches));
    return {"partition", "The partition", caption, std::move(drawing)};
}

} // namespace arcproof::figures
