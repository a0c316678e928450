#include "prover/dynamics/transition_graph.hpp"

#include <unordered_map>

#include "prover/dynamics/images.hpp"

namespace arcproof {
namespace {

int rank_in(const Space& space) { return space.line ? 1 : 2; }

Offset frame_for(const BranchFamily& family, const std::vector<DigitRule>& digit_rules) {
    const int rank = rank_in(family.space);
    const auto covers_lattice = [&](const Family& digits) {
        return digits.arity == rank && digits.is_regular() && spans(digits.offset, family.lattice, rank);
    };
    if (family.rule && covers_lattice(family.rule->digits)) return family.rule->digits.offset;
    for (const DigitRule& rule : digit_rules) {
        if (covers_lattice(rule.family)) return rule.family.offset;
    }
    return family.lattice;
}

} // namespace

bool holds(const DigitSets& sets, const Site& v) {
    const Index index{v[0], v[1]};
    return std::ranges::any_of(sets, [&](const DigitSet& set) { return holds(set, index); });
}

TransitionGraph::TransitionGraph(const PiecewiseMap& map, const std::vector<Shape>& pieces, Decider& decider,
                                 const Context& context, const std::vector<DigitRule>& digit_rules)
    : map_(map), decider_(decider), context_(context), solver_(map.space, context), piece_count_(pieces.size()) {
    for (const BranchFamily& family : map.families) frames_.push_back(frame_for(family, digit_rules));
    for (const Shape& piece : pieces) add_tile(piece);
}

void TransitionGraph::add_tile(const Shape& shape) {
    const auto point = decider_.find_point(shape);
    if (!point) throw Undecided("a piece is empty");
    tiles_.push_back(shape);
    points_.push_back(*point);
}

Shape TransitionGraph::union_of(const Body& body) const {
    std::vector<Shape> parts;
    for (const std::size_t tile : body) parts.push_back(tiles_[tile]);
    return Shape::any_of(std::move(parts));
}

Body TransitionGraph::body_of(const Shape& shape) {
    // If the shape is a union of pieces, one point of each tells which.
    Body body;
    for (std::size_t k = 0; k < piece_count_; ++k) {
        const auto inside = shape.contains(points_[k]);
        if (inside ? *inside : decider_.subset(tiles_[k], shape)) body.push_back(k);
    }
    if (decider_.equal(shape, union_of(body))) return body;

    std::erase_if(body, [&](std::size_t k) { return !decider_.subset(tiles_[k], shape); });
    const Shape rest = shape - union_of(body);
    std::size_t tile = piece_count_;
    while (tile < tiles_.size() && !decider_.equal(rest, tiles_[tile])) ++tile;
    if (tile == tiles_.size()) add_tile(decider_.simplify(rest));
    body.push_back(tile);
    return body;
}

DigitSet TransitionGraph::in_frame(std::size_t family, DigitSet set) const {
    const Offset& lattice = map_.families[family].lattice;
    const Offset& frame = frames_[family];
    const int rank = rank_in(map_.space);
    set.base = *coordinates(lattice.at(set.base) - frame.base, frame, rank);
    for (Index& step : set.step) step = *coordinates(lattice.along(step), frame, rank);
    if (rank == 1) { // the second variable means nothing on the line
        set.step[1] = {0, 1};
        set.range[1] = Range::point(0);
    }
    return set;
}

Decomposition TransitionGraph::decompose(std::size_t family, const Shape& shape) {
    solver_.budget = Budget(context_);
    const std::vector<BranchImage> branches = branch_images(map_.families.at(family), shape, solver_);
    std::unordered_map<const void*, Body> bodies;
    Decomposition out;
    for (const BranchImage& branch : branches) {
        const auto [place, is_new] = bodies.try_emplace(branch.image.identity());
        if (is_new) place->second = body_of(branch.image);
        if (!place->second.empty()) out[place->second].push_back(in_frame(family, branch.digits));
    }
    return out;
}

} // namespace arcproof
