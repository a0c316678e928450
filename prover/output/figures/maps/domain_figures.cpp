// The figures of a union of products K_i × L_i that a claim has proved something about.
#include <fmt/format.h>

#include "prover/output/canvas/typeset.hpp"
#include "prover/output/figures/kinds.hpp"
#include "prover/output/figures/maps/cylinders.hpp"
#include "prover/output/figures/maps/products.hpp"

namespace arcproof::figures {
namespace {

std::string status_of(const Domain& domain) {
    switch (domain.kind) {
    case Claim::Kind::Bijective: return "Ĝ is proved to be bijective on their union Ω.";
    case Claim::Kind::System: return "Ĝ is proved to map their union Ω onto itself, but not to be bijective on it.";
    default: return "Their union Ω is proved to be a trapping region, but not to be a bijectivity domain.";
    }
}

std::vector<Shape> duals_in(const Domain& domain, const Chart& chart) {
    std::vector<Shape> shapes;
    shapes.reserve(domain.duals.size());
    for (const Patch& dual : domain.duals) shapes.push_back(dual.shape.image(chart.map));
    return shapes;
}

// For a map given by branches, inverting is only worth while if it makes the sets L_i bounded.
Chart chart_for_products(Scene& scene, const Domain& domain) {
    const Chart chart = scene.inverted_chart();
    const bool bounded = scene.system().decider().bounding_box(Shape::any_of(duals_in(domain, chart))).has_value();
    return bounded || scene.has_digit_rules() ? chart : Chart{};
}

// It shows the ends of the sets L_i, and their first few tiles.
View tiles_view(Scene& scene, const Domain& domain) {
    if (scene.has_digit_rules()) return scene.image_view();
    const Space& space = scene.space();
    const Shape all = union_of(domain.duals);
    Decider& decider = scene.system().decider();
    if (const std::optional<View> view = fitted_view(all, space, decider)) return *view;
    const View ends = View::around(features_of(shapes_of(domain.duals), space, decider), space);
    return trimmed_to(all, View::around(hull(scene.image_view().box(), ends.scaled(Real(3, 2)).box()), space));
}

Drawing rectangles_panel(Scene& scene, const Domain& domain, const View& up, const Chart& chart) {
    Panel panel(scene.domain_view(), up, 210);
    for (std::size_t k = 0; k < domain.duals.size(); ++k) {
        const Patch& piece = domain.pieces.patches[k];
        const Shape dual = domain.duals[k].shape.image(chart.map);
        const Path path = panel.path_of(piece.shape, dual);
        panel.fill(path, piece.colour, {}, piece.name + " × " + domain.duals[k].name);
        for (const Contour& rectangle : path) panel.label({rectangle}, math(index_of(domain.pieces.patches, k)), 9);
        panel.tick_ends(piece.shape, dual);
    }
    return std::move(panel).finish(math("Ω in the coordinates (x, " + chart.name_of("w") + ")"));
}

Drawing union_panel(Scene& scene, const std::vector<Fibres::Tile>& tiles, const Patch& dual, Panel panel) {
    for (const auto& [branch, patch] : tiles) {
        const Path path = panel.path_of(patch.shape);
        panel.fill(path, patch.colour, {.width = 0.3}, patch.name);
        const BranchFamily& family = scene.map().family_of(branch);
        if (!family.rule) continue;
        panel.label_briefly(path, labels_of(family, branch.digit), 8, 5);
        if (panel.length_of(patch.shape) > 20) panel.tick_ends(patch.shape);
    }
    panel.outline(dual.shape, {colours::black, 0.9});
    panel.tick_ends(dual.shape);
    return std::move(panel).finish(math(dual.name));
}

} // namespace

Figure products_figure(Scene& scene, const Domain& domain) {
    constexpr double side = 96;
    const Sheet sheet(domain.duals.size());
    const Chart chart = chart_for_products(scene, domain);
    const View view = scene.full_view(duals_in(domain, chart));
    std::vector<Drawing> panels;
    for (std::size_t k = 0; k < sheet.shown; ++k) {
        const Patch inverted =
            chart.image({domain.duals[k].shape, domain.pieces.patches[k].colour, domain.duals[k].name});
        Panel panel(view, side);
        panel.fill(inverted);
        panel.tick_ends(inverted.shape);
        panels.push_back(std::move(panel).finish(math(inverted.name)));
    }
    const std::string second =
        chart.map.is_affine() ? "" : ", with the second factor shown as " + chart.name_of("L[i]");
    return {"products", "The products K[i] × " + chart.name_of("L[i]"),
            fmt::format("The products K[i] × L[i] for {} and the sets {} to {}{}. {}{}{}", domain.pieces.description,
                        domain.duals.front().name, domain.duals.back().name, second, status_of(domain),
                        squeezing_remark({view, scene.domain_view()}), sheet.remark(domain.duals.size())),
            product_rows(scene, domain.pieces, std::move(panels), side)};
}

Figure unions_figure(Scene& scene, const Domain& domain) {
    const Sheet sheet(domain.duals.size());
    const Fibres fibres(scene, domain.pieces.patches, domain.duals);
    const View view = tiles_view(scene, domain);
    const double side = view.space.line ? 200 : !scene.has_digit_rules() && sheet.shown <= 4 ? 240 : sheet.side;
    std::vector<Drawing> panels;
    std::vector<Patch> key = tinted(domain.pieces.patches);
    for (std::size_t k = 0; k < sheet.shown; ++k) {
        scene.check_time();
        const Complex z = scene.generic_point(domain.pieces.patches[k].shape);
        panels.push_back(union_panel(scene, fibres.over(z, view.box()), domain.duals[k], {view, side}));
        key[k].name = "j = " + index_of(domain.pieces.patches, k);
    }
    std::string caption =
        fmt::format("The sets {} to {} (thick line), and in each the {} that Ĝ puts there, coloured by j. ",
                    domain.duals.front().name, domain.duals.back().name,
                    scene.has_digit_rules() ? "sets T^(−a) S L[j]" : "images of the sets L[j] under the branches");
    caption += domain.kind == Claim::Kind::Bijective ? "They are proved to tile it."
               : domain.kind == Claim::Kind::System
                   ? "They are proved to cover it, and may overlap."
                   : "They are proved to lie inside it, and may overlap or leave gaps.";
    if (!fibres.is_complete()) caption += " Some of them are unbounded, and those of far digits are left out.";
    if (!domain.pieces.building)
        caption += " They are taken over one point of each piece, as no claim proves the partition building.";
    return {
        "unions", "Each L[i] as a union", caption + sheet.remark(domain.duals.size()),
        with_legend(panel_grid(std::move(panels), view.space.line ? 1 : sheet.singles, view.space), legend_of(key))};
}

Figure rectangles_figure(Scene& scene, const Domain& domain) {
    std::vector<Chart> charts{{}, scene.inverted_chart()};
    if (!(charts.back().map == Chart::minus_reciprocal().map)) charts.push_back(Chart::minus_reciprocal());
    std::vector<View> views{scene.domain_view()};
    std::vector<Drawing> panels;
    for (const Chart& chart : charts) {
        views.push_back(scene.full_view(duals_in(domain, chart)));
        panels.push_back(rectangles_panel(scene, domain, views.back(), chart));
    }
    return {"rectangles", "The rectangles of Ω",
            fmt::format("The rectangles K[i] × L[i] for {}, numbered by i, and beside them K[i] × {}. {}{}",
                        domain.pieces.description, charts[1].name_of("L[i]"), status_of(domain),
                        squeezing_remark(views)),
            grid(std::move(panels), charts.size())};
}

} // namespace arcproof::figures
