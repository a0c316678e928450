#include "prover/tools/figures/products.hpp"

#include <algorithm>

#include "prover/tools/figures/cells.hpp"
#include "prover/tools/figures/typeset.hpp"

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

Drawing product_rows(Subject& subject, const Pieces& pieces, std::vector<Drawing> duals, double side) {
    std::vector<Drawing> pairs;
    for (std::size_t k = 0; k < duals.size(); ++k) {
        const Patch& piece = pieces.patches[k];
        Panel panel(subject.home_view(), side);
        panel.outline(subject.algorithm().source, {colours::grey, 0.4});
        panel.fill(piece);
        panel.ring_if_tiny(piece);
        panel.tick_ends(piece.shape);
        const double middle = panel.half_size().imag();
        Drawing& pair = pairs.emplace_back();
        pair.place(std::move(panel).finish(math(piece.name)), {0, 0});
        pair.labels.push_back({math("×"), {pair.width - 1, -18 - middle}, 12});
        const double indent = pair.width + (subject.space().line ? -16 : 2);
        pair.place(std::move(duals[k]), {indent, 0});
    }
    return grid(std::move(pairs), subject.space().line ? 1 : Sheet(pieces.patches.size()).pairs,
                subject.space().line ? 0 : 10);
}

Fibres::Fibres(Subject& subject, std::vector<Patch> pieces, const std::vector<Patch>& duals)
    : algorithm_(subject.algorithm()), pieces_(std::move(pieces)), inverted_(duals), reach_(Box::point(0)) {
    const Box stand_in = Box::square(subject.cell_size() * 6, subject.space());
    for (Patch& dual : inverted_) {
        dual.shape = dual.shape.image(algorithm_.mobius);
        const std::optional<Box> box = subject.model().decider().bounding_box(dual.shape);
        complete_ = complete_ && box;
        reach_ = hull(reach_, box.value_or(stand_in));
    }
}

std::vector<Patch> Fibres::over(const Complex& z, const Box& box, const std::optional<Complex>& digit) const {
    std::vector<Complex> digits = digits_in(algorithm_, reach_ + -box + Box::point(z));
    if (digit && std::ranges::find(digits, *digit) == digits.end()) digits.push_back(*digit);
    const Mobius back = algorithm_.mobius.inverse();
    std::vector<Patch> tiles;
    for (const Complex& a : digits) {
        const std::optional<Complex> source = back.apply(z + a);
        if (!source || algorithm_.target(a).contains(z) != true) continue;
        for (std::size_t j = 0; j < pieces_.size(); ++j) {
            if (pieces_[j].shape.contains(*source) != true) continue;
            tiles.push_back({inverted_[j].shape.translated(-a), pieces_[j].colour.tinted(),
                             "S(" + inverted_[j].name + ") - (" + number_formula(a) + ")"});
        }
    }
    return tiles;
}

} // namespace arcproof::figures
