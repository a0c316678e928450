#include <fmt/format.h>

#include "prover/output/canvas/typeset.hpp"
#include "prover/output/canvas/unicode.hpp"
#include "prover/output/figures/kinds.hpp"
#include "prover/output/figures/refutations/comparison.hpp"

namespace arcproof::figures {
namespace {

constexpr Colour fault_colour = colours::vermilion, both_colour = colours::pale;
constexpr Colour pale_left = left_colour.mixed(colours::white, 0.45),
                 pale_right = right_colour.mixed(colours::white, 0.45);

constexpr Colour unlisted_colour = colours::ink.tinted();
constexpr const char* unlisted_name = "further branches, not shown";

double side_in(const Space& space) { return space.line ? 200 : 150; }

Drawing finish(Panel panel, const Comparison& comparison, const std::string& title) {
    for (const Comparison::Spot& spot : comparison.spots) panel.mark(spot.at, math(spot.name));
    return std::move(panel).finish(math(title));
}

Drawing side_panel(const Comparison& comparison, const Sides& sides, const View& view, bool left) {
    Panel panel(view, side_in(view.space));
    const std::vector<Patch>& patches = left ? sides.left : sides.right;
    panel.fill_labelled(patches, {.width = 0.4}, 9, left && comparison.label_left ? 4 : Bounds::far);
    if (left) panel.fill({sides.unlisted, unlisted_colour, unlisted_name}, {.width = 0.1});
    for (const Patch& patch : patches) {
        if (patches.size() > 1 && !view.space.line)
            panel.outline(patch.shape, {.width = 0.3}); // they may hide each other
        panel.tick_ends(patch.shape);
    }
    return finish(std::move(panel), comparison, left ? comparison.left : comparison.right);
}

Drawing difference_panel(const Comparison& comparison, const View& view, const std::string& title) {
    const Sides sides = comparison.sides_within(view.box());
    const Shape left = union_of(sides.left);
    const Shape right = union_of(sides.right);
    Panel panel(view, side_in(view.space));
    const Pen edge{colours::grey, 0.4};
    panel.fill({(left & right) - sides.fault, both_colour, "both sides"}, edge);
    panel.fill({left - right - sides.fault, pale_left, "the left side only"}, edge);
    panel.fill({right - left - sides.fault - sides.unlisted, pale_right, "the right side only"}, edge);
    panel.fill({sides.unlisted, unlisted_colour, unlisted_name}, {.width = 0.1});
    panel.fill({sides.fault, fault_colour, comparison.fault}, {fault_colour.mixed(colours::black, 0.4), 0.5});
    panel.tick_ends(sides.fault);
    return finish(std::move(panel), comparison, title);
}

Drawing base_panel(Scene& scene, const Comparison& comparison) {
    Panel panel(scene.home_view().holding(*comparison.base), side_in(scene.space()));
    panel.fill_labelled(tinted(comparison.pieces), {.width = 0.4}, 9);
    for (const Patch& piece : comparison.pieces) panel.tick_ends(piece.shape);
    panel.mark(*comparison.base, math("z"));
    return std::move(panel).finish(math("z in the partition"));
}

// The legend of the colours that the panels have used.
std::vector<LegendEntry> legend_for(const Drawing& drawing, const Comparison& comparison) {
    std::vector<LegendEntry> entries{{fault_colour, math(comparison.fault)},
                                     {both_colour, plain("in both")},
                                     {unlisted_colour, plain(unlisted_name)},
                                     {pale_left, plain("only in ") + math(comparison.left)},
                                     {pale_right, plain("only in ") + math(comparison.right)}};
    std::erase_if(entries, [&](const LegendEntry& entry) {
        return std::ranges::none_of(drawing.marks, [&](const Mark& mark) { return mark.fill == entry.colour; });
    });
    return entries;
}

std::string witness_formula(const Comparison& comparison) {
    std::string formula = comparison.remark;
    const auto add = [&](const std::string& name, const Complex& point) {
        const std::string value = number_formula(point);
        formula += (formula.empty() ? "" : ",   ") + name + (value.starts_with("≈") ? " " : " = ") + value;
    };
    if (comparison.base) add("z", *comparison.base);
    for (const Comparison::Spot& spot : comparison.spots) add(spot.name, spot.at);
    return formula;
}

Drawing region_panel(Scene& scene, RegionId region, const std::string& name) {
    View view{scene.space(), 0, Real(15, 4)};
    if (!scene.statement().regions[region].has_union) {
        view = fitted_view(scene.system().shape(region), view.space, scene.system().decider()).value_or(view);
    }
    const Shape shape = scene.system().shape_within(region, view.box());
    Panel panel(view, 110);
    panel.fill({shape, left_colour, name});
    panel.tick_ends(shape);
    return std::move(panel).finish(math(name));
}

} // namespace

Figure claim_figure(Scene& scene, std::size_t claim) {
    const Comparison comparison = comparison_of(scene, claim);
    const View view = overview_of(comparison, scene.space());
    const Sides sides = comparison.sides_within(view.box());
    std::vector<Drawing> panels;
    if (comparison.base) panels.push_back(base_panel(scene, comparison));
    for (const bool left : {true, false}) panels.push_back(side_panel(comparison, sides, view, left));
    panels.push_back(difference_panel(comparison, view, "both together"));
    for (const Comparison::Spot& spot : comparison.spots) {
        if (const std::optional<View> closer = closer_view(comparison, spot, view)) {
            panels.push_back(difference_panel(comparison, *closer, "magnified around " + spot.name));
        }
    }
    const std::size_t columns = panels.size() == 4 ? 2 : 3;
    Drawing body = panel_grid(std::move(panels), columns, scene.space());
    const std::vector<LegendEntry> legend = legend_for(body, comparison);

    const Outcome& outcome = scene.system().outcome(claim);
    const std::string& name = scene.statement().claims[claim].name;
    const std::string verdict = to_string(outcome.verdict);
    std::vector<Drawing> rows{text_line(plain("“" + shortened(name, 70) + "”: " + verdict), 11)};
    if (const std::string formula = witness_formula(comparison); !formula.empty()) {
        rows.push_back(text_line(math(shortened(formula, 160)), 9));
    }
    rows.push_back(with_legend(std::move(body), legend));
    return {fmt::format("claim-{}", claim + 1),
            name + ": " + verdict,
            outcome.witness ? outcome.witness->explanation : "The two sides of the claim, as far as they are in view.",
            column(std::move(rows), 0),
            false,
            claim};
}

Figure regions_figure(Scene& scene) {
    constexpr std::size_t most = 48;
    const auto& names = scene.statement().names;
    if (names.empty()) throw NotApplicable("the file names no region");
    std::vector<Drawing> panels;
    for (std::size_t k = 0; k < std::min(names.size(), most); ++k) {
        const std::string name = shortened(names[k].first, 30);
        try {
            panels.push_back(region_panel(scene, names[k].second, name));
        } catch (const Undecided&) {
            scene.check_time();
            panels.push_back(text_line(math(name) + plain(": too intricate to draw"), 8));
        }
    }
    return {"regions", "The named regions",
            names.size() <= most
                ? "Each region that the file names, at its own scale."
                : fmt::format("The first {} regions that the file names, each at its own scale.", most),
            panel_grid(std::move(panels), 4, scene.space())};
}

} // namespace arcproof::figures
