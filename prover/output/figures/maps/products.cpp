#include "prover/output/figures/maps/products.hpp"

#include <algorithm>

#include "prover/output/canvas/typeset.hpp"
#include "prover/output/figures/maps/cells.hpp"
#include "prover/output/figures/maps/cylinders.hpp"

namespace arcproof::figures {

Sheet::Sheet(std::size_t pieces)
    : shown(std::min<std::size_t>(pieces, 160)), pairs(pieces <= 8    ? 2
                                                       : pieces <= 30 ? 3
                                                                      : 7),
      singles(pieces == 8    ? 4
              : pieces <= 9  ? 3
              : pieces <= 30 ? 4
                             : 12),
      side(pieces <= 30 ? 150 : 100) {}

std::string Sheet::remark(std::size_t pieces) const {
    return shown == pieces ? "" : " Only the first " + std::to_string(shown) + " pieces are shown.";
}

Drawing product_rows(Scene& scene, const Pieces& pieces, std::vector<Drawing> duals, double side) {
    const View view = scene.domain_view();
    std::vector<Drawing> pairs;
    for (std::size_t k = 0; k < duals.size(); ++k) {
        const Patch& piece = pieces.patches[k];
        Panel panel(view, side);
        panel.outline(scene.domain(), {colours::grey, 0.4});
        panel.fill(piece);
        panel.ring_if_tiny(piece);
        panel.tick_ends(piece.shape);
        const double middle = panel.half_size().imag();
        Drawing& pair = pairs.emplace_back();
        pair.place(std::move(panel).finish(math(piece.name)), {0, 0});
        pair.labels.push_back({math("×"), {pair.width - 1, -18 - middle}, 12});
        const double indent = pair.width + (scene.space().line ? -16 : 2);
        pair.place(std::move(duals[k]), {indent, 0});
    }
    return grid(std::move(pairs), scene.space().line ? 1 : Sheet(pieces.patches.size()).pairs,
                scene.space().line ? 0 : 10);
}

Fibres::Fibres(Scene& scene, std::vector<Patch> pieces, std::vector<Patch> duals)
    : map_(scene.map()), pieces_(std::move(pieces)), duals_(std::move(duals)) {
    for (const BranchFamily& family : map_.families) reaches_.push_back(reach_of(scene, family));
}

Fibres::Reach Fibres::reach_of(Scene& scene, const BranchFamily& family) {
    Box reach = Box::point(0);
    if (family.has_single_digit()) return {reach};
    Decider& decider = scene.system().decider();
    bool bounded = true;
    for (std::size_t j = 0; j < duals_.size(); ++j) {
        if (family.rule && decider.is_empty(pieces_[j].shape & family.source)) continue;
        const std::optional<Box> box = decider.bounding_box(duals_[j].shape.image(family.mobius));
        bounded = bounded && box;
        reach = hull(reach, box.value_or(Box::square(scene.cell_size(family) * 6, scene.space())));
    }
    if (bounded) return {reach};
    if (const std::optional<Box> box = decider.bounding_box(family.source.image(family.mobius))) return {*box, true};
    complete_ = false;
    return {reach};
}

Patch Fibres::tile(const Branch& branch, std::size_t dual) const {
    const BranchFamily& family = map_.family_of(branch);
    const std::string& name = duals_[dual].name;
    return {duals_[dual].shape.image(family.branch(branch.digit)), pieces_[dual].colour.tinted(),
            family.rule ? name + " under " + formula_of(family, branch.digit)
                        : "S(" + name + ") - (" + number_formula(branch.digit) + ")"};
}

std::vector<Fibres::Tile> Fibres::over(const Complex& z, const Box& box, const std::optional<Branch>& wanted) const {
    std::vector<Branch> branches;
    for (std::size_t k = 0; k < reaches_.size(); ++k) {
        const Box window = reaches_[k].of_domain ? reaches_[k].box : reaches_[k].box + -box + Box::point(z);
        for (const Complex& digit : digits_in(map_.families[k], window)) branches.push_back({k, digit});
    }
    if (wanted && std::ranges::find(branches, *wanted) == branches.end()) branches.push_back(*wanted);
    std::vector<Tile> tiles;
    for (const Branch& branch : branches) {
        const std::optional<Complex> source = Preimages(map_.family_of(branch), branch.digit).of(z);
        for (std::size_t j = 0; source && j < pieces_.size(); ++j) {
            if (pieces_[j].shape.contains(*source) == true) tiles.push_back({branch, tile(branch, j)});
        }
    }
    return tiles;
}

} // namespace arcproof::figures
