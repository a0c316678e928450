#include <cmath>

#include <fmt/format.h>

#include "prover/output/canvas/decimal.hpp"
#include "prover/output/canvas/typeset.hpp"
#include "prover/output/figures/kinds.hpp"
#include "prover/output/figures/maps/cylinders.hpp"
#include "prover/output/figures/maps/refinement.hpp"

namespace arcproof::figures {
namespace {

constexpr double stage_side = 110;
constexpr Colour buildable_colour = colours::pale, unbuildable_colour = colours::vermilion;

// All of them if they are few; otherwise the first ones, and then at growing steps up to the last.
std::vector<std::size_t> stages_to_show(std::size_t count) {
    constexpr std::size_t most = 10;
    std::vector<std::size_t> shown;
    for (std::size_t k = 0; k < std::min(count, most); ++k) {
        const double spread = std::pow(static_cast<double>(count), static_cast<double>(k) / (most - 1)) - 1;
        shown.push_back(count <= most ? k : std::max(k, static_cast<std::size_t>(std::lround(spread))));
    }
    return shown;
}

Shape chosen(const Pieces& pieces, const std::vector<bool>& choice) {
    std::vector<Shape> shapes;
    for (std::size_t k = 0; k < choice.size(); ++k) {
        if (choice[k]) shapes.push_back(pieces.patches[k].shape);
    }
    return Shape::any_of(std::move(shapes));
}

Drawing parts_panel(Scene& scene, const Pieces& pieces, const Refinement::Stage& stage, std::size_t number) {
    std::vector<std::vector<Shape>> parts(stage.parts);
    for (std::size_t k = 0; k < stage.part_of.size(); ++k) parts[stage.part_of[k]].push_back(pieces.patches[k].shape);
    Panel panel(scene.home_view(), stage_side);
    for (std::size_t k = 0; k < parts.size(); ++k) {
        const Shape part = Shape::any_of(parts[k]);
        const Colour colour = colours::pieces.at(k % colours::pieces.size()).tinted();
        panel.fill({part, colour}, {.width = stage.parts <= 24 ? 0.4 : 0.2});
        panel.tick_ends(part);
    }
    panel.outline(chosen(pieces, stage.cutter), {colours::black, 1.3, true});
    return std::move(panel).finish(
        math(fmt::format("Stage {}: {} piece{}", number, stage.parts, stage.parts == 1 ? "" : "s")));
}

Text next_title(Scene& scene, const Refinement& refinement, const Refinement::Stage& stage) {
    if (!stage.branch) return plain("all buildable");
    const Branch& next = refinement.branches()[*stage.branch];
    return math("next: " + name_of(scene.map().family_of(next), next.digit));
}

// Under digit rules: S(K), in which the set X of the digit a appears as a + X.
Drawing digits_panel(Scene& scene, const Pieces& pieces, const Refinement& refinement, const Refinement::Stage& stage) {
    const BranchFamily& family = scene.digit_family();
    const std::vector<Branch>& branches = refinement.branches();
    const Complex next = stage.branch ? branches[*stage.branch].digit : 0;
    View view = scene.image_view();
    while (std::max(std::abs(view.locate(next).real()), std::abs(view.locate(next).imag())) > 0.9)
        view.radius *= Real(3, 2);

    Panel panel(view, stage_side);
    const Shape image = family.source.image(family.mobius);
    panel.fill({image, buildable_colour}, {.width = 0.25});
    for (std::size_t k = 0; k < branches.size(); ++k) {
        const Complex& digit = branches[k].digit;
        if (std::abs(view.locate(digit)) > 2) break;
        const Shape bad = chosen(pieces, refinement.unbuildable(stage, k));
        panel.fill({bad.translated(digit), unbuildable_colour, "a = " + number_formula(digit)}, {.width = 0.15});
        panel.outline(family.target(digit).translated(digit) & image, {.width = 0.25});
    }
    panel.outline(chosen(pieces, stage.cutter).translated(next), {colours::black, 1.1});
    return std::move(panel).finish(next_title(scene, refinement, stage));
}

// Families need not share a Möbius map, so here each set X is shown where it comes from, in its branch's cylinder.
Drawing branches_panel(Scene& scene, const Pieces& pieces, const Refinement& refinement,
                       const Refinement::Stage& stage) {
    const PiecewiseMap& map = scene.map();
    const std::vector<Branch>& branches = refinement.branches();
    Panel panel(scene.home_view(), stage_side);
    const auto preimage = [&](std::size_t branch, const std::vector<bool>& choice) {
        return chosen(pieces, choice).image(map.mobius_of(branches[branch]).inverse());
    };
    for (std::size_t k = 0; k < branches.size(); ++k) {
        const std::string name = formula_of(map.family_of(branches[k]), branches[k].digit);
        panel.fill({map.cylinder(branches[k]), buildable_colour, name}, {.width = 0.25});
        panel.fill({preimage(k, refinement.unbuildable(stage, k)), unbuildable_colour, name}, {.width = 0.25});
    }
    panel.outline(map.domain, {.width = 0.4});
    if (stage.branch) panel.outline(preimage(*stage.branch, stage.cutter), {colours::black, 1.1});
    return std::move(panel).finish(next_title(scene, refinement, stage));
}

} // namespace

Figure stages_figure(Scene& scene, const Pieces& pieces) {
    const Refinement refinement(scene, pieces);
    const std::vector<Refinement::Stage>& stages = refinement.stages();
    const bool by_digits = scene.has_digit_rules();
    std::vector<Drawing> panels;
    for (const std::size_t k : stages_to_show(stages.size())) {
        scene.check_time();
        panels.push_back(parts_panel(scene, pieces, stages[k], k));
        panels.push_back((by_digits ? digits_panel : branches_panel)(scene, pieces, refinement, stages[k]));
    }
    std::string caption = fmt::format(
        "The process of Proposition 3.8, always with the smallest digit a that cuts. Each stage shows the partition, "
        "with the set X that cuts it next (dashed), and beside it {}. It ends at stage {}, with {} piece{}.",
        by_digits ? "S(K), with the sets a + X that are not yet buildable"
                  : "the larger cylinders, with the parts whose images X are not yet buildable",
        stages.size() - 1, stages.back().parts, stages.back().parts == 1 ? "" : "s");
    if (stages.back().parts < pieces.patches.size()) {
        caption += fmt::format(" Only digits up to about {} were tried.", decimal(refinement.reach().to_double(), 0));
    }
    const std::string set = by_digits ? "a + X, " : "its image is ";
    return {
        "stages", "The stages of Proposition 3.8", caption + scene.unbounded_remark(),
        with_legend(panel_grid(std::move(panels), 4, scene.space()),
                    {{buildable_colour, math(set + "buildable")}, {unbuildable_colour, math(set + "not buildable")}})};
}

} // namespace arcproof::figures
