#include <cmath>

#include <fmt/format.h>

#include "prover/tools/figures/decimal.hpp"
#include "prover/tools/figures/kinds.hpp"
#include "prover/tools/figures/refinement.hpp"
#include "prover/tools/figures/typeset.hpp"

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

Drawing parts_panel(Subject& subject, const Pieces& pieces, const Refinement::Stage& stage, std::size_t number) {
    std::vector<std::vector<Shape>> parts(stage.parts);
    for (std::size_t k = 0; k < stage.part_of.size(); ++k) parts[stage.part_of[k]].push_back(pieces.patches[k].shape);
    Panel panel(subject.home_view(), stage_side);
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

Drawing digits_panel(Subject& subject, const Pieces& pieces, const Refinement& refinement,
                     const Refinement::Stage& stage) {
    const BranchFamily& algorithm = subject.algorithm();
    const std::vector<Complex>& digits = refinement.digits();
    const Complex next = stage.digit ? digits[*stage.digit] : 0;
    View view = subject.image_view();
    while (std::max(std::abs(view.locate(next).real()), std::abs(view.locate(next).imag())) > 0.9)
        view.radius *= Real(3, 2);

    Panel panel(view, stage_side);
    const Shape image = algorithm.source.image(algorithm.mobius);
    panel.fill({image, buildable_colour}, {.width = 0.25});
    for (std::size_t k = 0; k < digits.size(); ++k) {
        if (std::abs(view.locate(digits[k])) > 2) break;
        const Shape bad = chosen(pieces, refinement.unbuildable(stage, k));
        panel.fill({bad.translated(digits[k]), unbuildable_colour, "a = " + number_formula(digits[k])},
                   {.width = 0.15});
        panel.outline(algorithm.target(digits[k]).translated(digits[k]) & image, {.width = 0.25});
    }
    panel.outline(chosen(pieces, stage.cutter).translated(next), {colours::black, 1.1});
    return std::move(panel).finish(math(stage.digit ? "next: a = " + number_formula(next) : "all buildable"));
}

} // namespace

Figure stages_figure(Subject& subject, const Pieces& pieces) {
    const Refinement refinement(subject, pieces);
    const std::vector<Refinement::Stage>& stages = refinement.stages();
    std::vector<Drawing> panels;
    for (const std::size_t k : stages_to_show(stages.size())) {
        subject.check_time();
        panels.push_back(parts_panel(subject, pieces, stages[k], k));
        panels.push_back(digits_panel(subject, pieces, refinement, stages[k]));
    }
    std::string caption = fmt::format(
        "The process of Proposition 3.8, always with the smallest digit a that cuts. Each stage shows the partition, "
        "with "
        "the set X that cuts it next (dashed), and beside it S(K), with the sets a + X that are not yet buildable. It "
        "ends at stage {}, with {} pieces.",
        stages.size() - 1, stages.back().parts);
    if (stages.back().parts < pieces.patches.size()) {
        caption += fmt::format(" Only digits up to about {} were tried.", decimal(refinement.reach().to_double(), 0));
    }
    return {"stages", "The stages of Proposition 3.8", caption,
            with_legend(
                panel_grid(std::move(panels), 4, subject.space()),
                {{buildable_colour, math("a + X, buildable")}, {unbuildable_colour, math("a + X, not buildable")}})};
}

} // namespace arcproof::figures
