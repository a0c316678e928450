#include <fmt/format.h>

#include "prover/tools/figures/kinds.hpp"
#include "prover/tools/figures/products.hpp"
#include "prover/tools/figures/typeset.hpp"

namespace arcproof::figures {
namespace {

std::string status_of(const Domain& domain) {
    switch (domain.kind) {
    case Claim::Kind::Bijective: return "Ĝ is proved to be bijective on their union Ω.";
    case Claim::Kind::System: return "Ĝ is proved to map their union Ω onto itself, but not to be bijective on it.";
    default: return "Their union Ω is proved to be a trapping region, but not to be a bijectivity domain.";
    }
}

// It holds every S(L_i), if they are bounded.
View inverted_view(Subject& subject, const Domain& domain) {
    const Shape inverted = union_of(domain.duals).image(subject.statement().inversion);
    return fitted_view(inverted, subject.space(), subject.model().decider()).value_or(subject.digit_view());
}

Drawing rectangles_panel(Subject& subject, const Domain& domain, const View& up, const Mobius& map, const char* title) {
    Panel panel(subject.home_view(), up, 210);
    for (std::size_t k = 0; k < domain.duals.size(); ++k) {
        const Patch& piece = domain.pieces.patches[k];
        const Shape dual = domain.duals[k].shape.image(map);
        const Path path = panel.path_of(piece.shape, dual);
        panel.fill(path, piece.colour, {}, piece.name + " × " + domain.duals[k].name);
        for (const Contour& rectangle : path) panel.label({rectangle}, math(index_of(domain.pieces.patches, k)), 9);
        panel.tick_ends(piece.shape, dual);
    }
    return std::move(panel).finish(math(title));
}

} // namespace

Figure products_figure(Subject& subject, const Domain& domain) {
    constexpr double side = 96;
    const Sheet sheet(domain.duals.size());
    const View view = inverted_view(subject, domain);
    std::vector<Drawing> panels;
    for (std::size_t k = 0; k < sheet.shown; ++k) {
        const Patch inverted{domain.duals[k].shape.image(subject.statement().inversion),
                             domain.pieces.patches[k].colour, "S(" + domain.duals[k].name + ")"};
        Panel panel(view, side);
        panel.fill(inverted);
        panel.tick_ends(inverted.shape);
        panels.push_back(std::move(panel).finish(math(inverted.name)));
    }
    return {
        "products", "The products K[i] × S(L[i])",
        fmt::format("The products K[i] × L[i] for {} and the sets {} to {}, with S applied to the second factor. {}{}",
                    domain.pieces.description, domain.duals.front().name, domain.duals.back().name, status_of(domain),
                    sheet.remark(domain.duals.size())),
        product_rows(subject, domain.pieces, std::move(panels), side)};
}

Figure unions_figure(Subject& subject, const Domain& domain) {
    const Sheet sheet(domain.duals.size());
    const Fibres fibres(subject, domain.pieces.patches, domain.duals);
    const View view = subject.image_view();
    std::vector<Drawing> panels;
    std::vector<Patch> key = tinted(domain.pieces.patches);
    for (std::size_t k = 0; k < sheet.shown; ++k) {
        subject.check_time();
        const Complex z = subject.generic_point(domain.pieces.patches[k].shape);
        Panel panel(view, view.space.line ? 200 : sheet.side);
        for (const Patch& tile : fibres.over(z, view.box())) panel.fill(tile, {.width = 0.3});
        panel.outline(domain.duals[k].shape, {colours::black, 0.9});
        panel.tick_ends(domain.duals[k].shape);
        panels.push_back(std::move(panel).finish(math(domain.duals[k].name)));
        key[k].name = "j = " + index_of(domain.pieces.patches, k);
    }
    std::string caption = fmt::format("The sets {} to {} (thick line), and in each the sets T^(−a) S L[j] that Ĝ puts "
                                      "there, coloured by j. ",
                                      domain.duals.front().name, domain.duals.back().name);
    caption += domain.kind == Claim::Kind::Bijective ? "They are proved to tile it."
               : domain.kind == Claim::Kind::System
                   ? "They are proved to cover it, and may overlap."
                   : "They are proved to lie inside it, and may overlap or leave gaps.";
    if (!fibres.is_complete()) caption += " Some S(L[j]) is unbounded, and the sets of far digits are left out.";
    if (!domain.pieces.building)
        caption += " They are taken over one point of each piece, as no claim proves the partition building.";
    return {
        "unions", "Each L[i] as a union", caption + sheet.remark(domain.duals.size()),
        with_legend(panel_grid(std::move(panels), view.space.line ? 1 : sheet.singles, view.space), legend_of(key))};
}

Figure rectangles_figure(Subject& subject, const Domain& domain) {
    const Drawing direct = rectangles_panel(subject, domain, subject.image_view(), {}, "Ω in the coordinates (x, w)");
    const Drawing inverted = rectangles_panel(subject, domain, inverted_view(subject, domain),
                                              subject.statement().inversion, "Ω in the coordinates (x, S(w))");
    return {"rectangles", "The rectangles of Ω",
            fmt::format("The rectangles K[i] × L[i] for {}, numbered by i, and beside them K[i] × S(L[i]). {}",
                        domain.pieces.description, status_of(domain)),
            grid({direct, inverted}, 2)};
}

} // namespace arcproof::figures
