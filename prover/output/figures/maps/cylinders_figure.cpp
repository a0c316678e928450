// The cylinders of a map, by the piece or the family that they belong to.
#include <fmt/format.h>

#include "prover/output/canvas/typeset.hpp"
#include "prover/output/figures/kinds.hpp"
#include "prover/output/figures/maps/cells.hpp"
#include "prover/output/figures/maps/cylinders.hpp"

namespace arcproof::figures {
namespace {

constexpr double cylinders_side = 210;

Pen edge_of(const Cylinder& cylinder) { return {.width = cylinder.is_large ? 0.45 : 0.2}; }

void fill_crowd(Panel& panel, const Cylinders& cylinders) {
    panel.fill({cylinders.crowd, colours::ink.tinted(), "all larger digits"}, {.width = 0.1});
}

Drawing by_piece_panel(Scene& scene, const Pieces& pieces, const Cylinders& cylinders, double side) {
    Panel panel(scene.home_view(), side);
    for (const Patch& piece : tinted(pieces.patches)) panel.fill(piece, {piece.colour, 0.2});
    fill_crowd(panel, cylinders);
    for (const Cylinder& cylinder : cylinders.listed) {
        scene.check_time();
        panel.outline(cylinder.shape, edge_of(cylinder));
        if (!scene.has_digit_rules() || !cylinder.is_large) continue;
        panel.label_briefly(panel.path_of(cylinder.shape), labels_of(scene.digit_family(), cylinder.branch.digit), 7.5,
                            5.5);
    }
    for (const Patch& piece : pieces.patches) panel.tick_ends(piece.shape);
    return std::move(panel).finish(scene.has_digit_rules() ? math("K_{i,a}") : plain("the cylinders, by piece"));
}

Drawing by_family_panel(Scene& scene, const Cylinders& cylinders, double side) {
    const std::vector<BranchFamily>& families = scene.families();
    Panel panel(scene.home_view(), side);
    fill_crowd(panel, cylinders);
    const std::vector<Cylinder>& listed = cylinders.listed;
    std::vector<Patch> patches;
    for (const Cylinder& cylinder : listed) {
        const auto& [family, digit] = cylinder.branch;
        patches.push_back({cylinder.shape, family_colour(family).tinted(), formula_of(families[family], digit)});
    }
    const std::vector<Path> paths = panel.paths_of(patches);
    scene.check_time();
    for (std::size_t k = 0; k < listed.size(); ++k)
        panel.fill(paths[k], patches[k].colour, edge_of(listed[k]), patches[k].name);
    for (std::size_t k = 0; k < listed.size(); ++k) {
        const auto& [branch, shape, is_large] = listed[k];
        if (!scene.is_map()) panel.stroke(without_cuts(paths[k]), edge_of(listed[k])); // they may hide each other
        if (!is_large) continue;
        panel.label_briefly(paths[k], labels_of(families[branch.family], branch.digit), 9, 5.5);
        if (panel.length_of(shape) > 20) panel.tick_ends(shape);
    }
    panel.outline(scene.domain(), {.width = 0.7});
    panel.tick_ends(scene.domain());
    return std::move(panel).finish(plain("the cylinders, by branch"));
}

Drawing images_panel(Scene& scene, const Pieces& pieces) {
    const BranchFamily& family = scene.digit_family();
    Panel panel(scene.image_view(), cylinders_side);
    for (const Patch& piece : pieces.patches) {
        panel.fill({piece.shape.image(family.mobius), piece.colour.tinted(), "S(" + piece.name + ")"}, {.width = 0.2});
    }
    const Shape image = family.source.image(family.mobius);
    const bool cells_show = panel.view().radius < scene.cell_size() * (scene.space().line ? 100 : 20);
    for (const Patch& cell : cells_show ? cells_in(scene, panel.view().box()) : std::vector<Patch>{}) {
        panel.outline(cell.shape & image, {.width = 0.6});
        panel.label(panel.path_of(cell.shape & image), math(cell.name), 7, 4.5);
    }
    return std::move(panel).finish(math("S(K_{i,a})"));
}

Figure digit_cylinders(Scene& scene, const Pieces& pieces, const Cylinders& cylinders) {
    Drawing both = panel_grid({by_piece_panel(scene, pieces, cylinders, cylinders_side), images_panel(scene, pieces)},
                              2, scene.space());
    return {"cylinders", "The cylinders and their images",
            fmt::format("First, the sets K(i, a) = K[i] ∩ ⟨a⟩ for {}, coloured by piece; the cylinders of large digits "
                        "crowd into the dark spot. Second, their images under S, in the cells of their digits.",
                        pieces.description),
            with_legend(std::move(both), legend_of(tinted(pieces.patches)))};
}

Figure branch_cylinders(Scene& scene, const Pieces& pieces, const Cylinders& cylinders) {
    const double side = scene.space().line ? cylinders_side : 320;
    std::vector<Drawing> panels{
        with_legend(by_family_panel(scene, cylinders, side), family_legend(scene.families(), true))};
    std::string caption =
        "The set on which each branch applies, named by its formula or by the values of its variables.";
    if (!scene.system().decider().is_empty(cylinders.crowd)) caption += " Further ones crowd into the dark spot.";
    if (!scene.is_map()) caption += " The branches are not known to be a map, so these sets may overlap or leave gaps.";
    if (pieces.patches.size() > 1) {
        panels.push_back(
            with_legend(by_piece_panel(scene, pieces, cylinders, side), legend_of(tinted(pieces.patches))));
        caption += " The second panel shows them over " + pieces.description + ".";
    }
    return {"cylinders", "The cylinders", caption + scene.unbounded_remark(),
            panel_grid(std::move(panels), 2, scene.space())};
}

} // namespace

Figure cylinders_figure(Scene& scene, const Pieces& pieces) {
    const Cylinders cylinders = cylinders_in(scene, scene.home_view());
    return scene.has_digit_rules() ? digit_cylinders(scene, pieces, cylinders)
                                   : branch_cylinders(scene, pieces, cylinders);
}

} // namespace arcproof::figures
