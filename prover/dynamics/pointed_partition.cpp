#include "prover/dynamics/pointed_partition.hpp"

#include <set>
#include <unordered_map>

#include "base/parallel.hpp"
#include "geometry/shapes/intervals.hpp"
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

PointedPartition::PointedPartition(PiecewiseMap map, std::vector<Shape> pieces, const Context& context,
                                   const PartitionHints& hints)
    : map_(std::move(map)), pieces_(std::move(pieces)), points_(pieces_.size()), is_building_(hints.is_building) {
    for (const BranchFamily& family : map_.families) frames_.push_back(frame_for(family, hints.digit_rules));
    parallel_for(pieces_.size(), [&](std::size_t k) {
        const std::optional<Complex> point = Decider(map_.space, context).find_point(pieces_[k]);
        if (!point) throw Undecided("a piece is empty");
        points_[k] = *point;
    });
    if (map_.space.line) divide_line();
}

Shape PointedPartition::union_of(const PieceSet& pieces) const {
    std::vector<Shape> parts;
    parts.reserve(pieces.size());
    for (const std::size_t piece : pieces) parts.push_back(pieces_[piece]);
    return Shape::any_of(std::move(parts));
}

void PointedPartition::divide_line() {
    std::set<QuadraticSurd> ends;
    for (const Shape& piece : pieces_) {
        for (const auto& [lo, hi] : surd_intervals_of(piece)) {
            if (lo) ends.insert(*lo);
            if (hi) ends.insert(*hi);
        }
    }
    ends_.assign(ends.begin(), ends.end());
    for (const Shape& piece : pieces_) {
        const std::vector<Share> shares = shares_of_gaps(piece);
        std::vector<std::size_t>& gaps = gaps_.emplace_back();
        for (std::size_t gap = 0; gap < shares.size(); ++gap) {
            if (shares[gap] == Share::Whole) gaps.push_back(gap);
        }
    }
}

std::vector<PointedPartition::Share> PointedPartition::shares_of_gaps(const Shape& shape) const {
    std::vector<Share> shares(ends_.size() + 1);
    for (const auto& [lo, hi] : surd_intervals_of(shape)) {
        const auto first = lo ? std::ranges::upper_bound(ends_, *lo) - ends_.begin() : 0;
        const auto last = hi ? std::ranges::lower_bound(ends_, *hi) - ends_.begin() : std::ssize(ends_);
        std::fill(shares.begin() + first, shares.begin() + last + 1, Share::Whole);
        if (lo && (first == 0 || ends_[first - 1] != *lo)) shares[first] = Share::Part;
        if (hi && (last == std::ssize(ends_) || ends_[last] != *hi)) shares[last] = Share::Part;
    }
    return shares;
}

Overlap PointedPartition::overlap_on_line(const Shape& shape) const {
    const std::vector<Share> shares = shares_of_gaps(shape);
    std::vector<Share> remainder = shares;
    Overlap out;
    for (std::size_t k = 0; k < pieces_.size(); ++k) {
        const auto is_all = [&](Share share) {
            return std::ranges::all_of(gaps_[k], [&](std::size_t gap) { return shares[gap] == share; });
        };
        if (is_all(Share::Whole)) {
            out.covered.push_back(k);
            for (const std::size_t gap : gaps_[k]) remainder[gap] = Share::None;
        } else if (!is_all(Share::None)) {
            out.cut.push_back(k);
        }
    }
    out.has_remainder = std::ranges::max(remainder) != Share::None;
    return out;
}

Overlap PointedPartition::overlap(const Shape& shape, Decider& decider) const {
    if (map_.space.line) return overlap_on_line(shape);
    // If the shape is a union of pieces, one point of each tells which.
    Overlap out;
    for (std::size_t k = 0; k < pieces_.size(); ++k) {
        const std::optional<bool> inside = shape.contains(points_[k]);
        if (inside ? *inside : decider.subset(pieces_[k], shape)) out.covered.push_back(k);
    }
    if (is_building_ || decider.equal(shape, union_of(out.covered))) return out;

    out.has_remainder = true;
    std::erase_if(out.covered, [&](std::size_t k) { return !decider.subset(pieces_[k], shape); });
    for (std::size_t k = 0; k < pieces_.size(); ++k) {
        if (!std::ranges::binary_search(out.covered, k) && !decider.is_empty(pieces_[k] & shape)) out.cut.push_back(k);
    }
    return out;
}

DigitSet PointedPartition::in_frame(std::size_t family, DigitSet set) const {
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

std::vector<Transition> PointedPartition::transitions(std::size_t family, const Shape& shape,
                                                      const Context& context) const {
    Solver solver(map_.space, context);
    solver.budget = Budget(context);
    Decider decider(map_.space, context);
    std::vector<Transition> out;
    const auto position_of = [&](const Shape& image) -> std::size_t {
        const Overlap found = overlap(image, decider);
        for (std::size_t k = 0; k < out.size(); ++k) {
            if (found == out[k] && (!found.has_remainder || decider.equal(image, out[k].image))) return k;
        }
        out.push_back({found, family, {}, image});
        return out.size() - 1;
    };
    std::unordered_map<const void*, std::size_t> known;
    for (const auto& [digits, image] : branch_images(map_.families.at(family), shape, solver)) {
        const auto [place, is_new] = known.try_emplace(image.identity());
        if (is_new) place->second = position_of(image);
        out[place->second].digits.push_back(in_frame(family, digits));
    }
    std::erase_if(out, [](const Overlap& image) { return image == Overlap(); });
    return out;
}

} // namespace arcproof
