#include "prover/dynamics/branch_table.hpp"

#include <unordered_map>

namespace arcproof::derive {
namespace {

Offset frame_for(const Digits& digits, const Offset& lattice, int rank) {
    for (const DigitRule& rule : digits.rules) {
        const Family& family = rule.family;
        if (family.arity == rank && family.is_regular() && spans(family.offset, lattice, rank)) return family.offset;
    }
    return lattice;
}

} // namespace

bool holds(const DigitSets& sets, const Site& v) {
    const Index index{v[0], v[1]};
    return std::ranges::any_of(sets, [&](const DigitSet& set) { return holds(set, index); });
}

BranchTable::BranchTable(const Statement& statement, Model& model, const std::vector<RegionId>& pieces)
    : model_(model), rank_(statement.space.line ? 1 : 2),
      frame_(frame_for(statement.digits, model.map().families[0].lattice, rank_)), piece_count_(pieces.size()) {
    for (const RegionId piece : pieces) add_tile(model.shape(piece));
}

void BranchTable::add_tile(const Shape& shape) {
    const auto point = model_.decider().find_point(shape);
    if (!point) throw Undecided("a piece is empty");
    tiles_.push_back(shape);
    points_.push_back(*point);
}

Shape BranchTable::union_of(const Body& body) const {
    std::vector<Shape> parts;
    for (const std::size_t tile : body) parts.push_back(tiles_[tile]);
    return Shape::any_of(std::move(parts));
}

Body BranchTable::body_of(const Shape& shape) {
    Decider& decider = model_.decider();
    Body body;
    for (std::size_t k = 0; k < piece_count_; ++k) {
        const auto inside = shape.contains(points_[k]);
        if (inside ? *inside : decider.subset(tiles_[k], shape)) body.push_back(k);
    }
    if (decider.equal(shape, union_of(body))) return body;

    std::erase_if(body, [&](std::size_t k) { return !decider.subset(tiles_[k], shape); });
    const Shape rest = shape - union_of(body);
    std::size_t tile = piece_count_;
    while (tile < tiles_.size() && !decider.equal(rest, tiles_[tile])) ++tile;
    if (tile == tiles_.size()) add_tile(decider.simplify(rest));
    body.push_back(tile);
    return body;
}

DigitSet BranchTable::in_frame(DigitSet set) const {
    const Offset& lattice = model_.map().families[0].lattice;
    set.base = *coordinates(lattice.at(set.base) - frame_.base, frame_, rank_);
    for (Index& step : set.step) step = *coordinates(lattice.along(step), frame_, rank_);
    if (rank_ == 1) { // the second variable means nothing on the line
        set.step[1] = {0, 1};
        set.range[1] = Range::point(0);
    }
    return set;
}

Decomposition BranchTable::decompose(const Shape& x) {
    const std::vector<BranchImage> branches = model_.images(0, x);
    std::unordered_map<const void*, Body> bodies;
    Decomposition out;
    for (const BranchImage& branch : branches) {
        const auto [place, is_new] = bodies.try_emplace(branch.image.identity());
        if (is_new) place->second = body_of(branch.image);
        if (!place->second.empty()) out[place->second].push_back(in_frame(branch.digits));
    }
    return out;
}

} // namespace arcproof::derive
