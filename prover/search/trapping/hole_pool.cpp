// A piece is always a hole over itself: the partition is building, so M⁻¹(K_i + a) lies in K_j for each branch M − a
// from K_j onto K_i. This adds a large pool of disks over every piece, and takes away each disk D for which some M⁻¹(D
// + a) is not covered by what is left over K_j, until none is. It then keeps a disk near the pole for each piece, and
// only those others that are needed to cover their preimages in turn.
#include <deque>

#include "geometry/shapes/inexact_mobius.hpp"
#include "prover/search/extension/guess.hpp"
#include "prover/search/trapping/holes.hpp"

namespace arcproof::dual {
namespace {

constexpr int grid = 4;                     // centres of disks for each unit of length
constexpr double farthest_sifted_digit = 8; // in units of length; prove() covers the others
constexpr int most_decisions = 100'000;     // exact ones

struct Candidate {
    Form form;
    FloatDisk disk;
};

// The grid lies around the pole of the map's first inversion, and has its scale.
struct PoolGrid {
    Complex pole = 0;
    Real unit = 1;
};

PoolGrid grid_for(const PiecewiseMap& map) {
    for (const BranchFamily& family : map.families) {
        const Mobius& mobius = family.mobius;
        if (mobius.is_affine()) continue;
        const Complex pole = -mobius.d / mobius.c;
        return {mobius.mirror ? pole.conj() : pole, MobiusScale(mobius, map.space).unit};
    }
    return {};
}

// The largest first.
std::vector<Candidate> pool_for(const PoolGrid& around, const Space& space) {
    const auto& [pole, unit] = around;
    std::vector<Candidate> out;
    const int rows = space.line ? 0 : grid;
    for (int share = 1; share <= grid * grid; share *= space.line ? 4 : 2) {
        for (int x = -grid; x <= grid; ++x) {
            for (int y = -rows; y <= rows; ++y) {
                const Complex centre = pole + Complex(Real(x, grid), Real(y, grid), space.stretch()) * unit;
                out.push_back({Form::disk(centre, unit * unit / share).primitive(),
                               {to_point(centre), unit.to_double() / std::sqrt(share)}});
            }
        }
    }
    return out;
}

class Sieve {
public:
    Sieve(const FloatGraph& table, const PoolGrid& around, const Context& context)
        : table_(table), pole_(to_point(around.pole)), decider_(table.map().space, context),
          left_(table.piece_count(), pool_for(around, table.map().space)), largest_(table.piece_count()) {
        for (std::size_t piece = 0; piece < left_.size(); ++piece) {
            arrows_.push_back(table.onto(piece, 0, farthest_sifted_digit * around.unit.to_double()));
            std::ranges::stable_sort(arrows_.back(), {}, [](const auto& arrow) { return std::norm(arrow.digit); });
            largest_[piece] = left_[piece];
        }
    }

    // False if it takes too long.
    bool settle() {
        for (bool changed = true; changed;) {
            changed = false;
            for (std::size_t piece = 0; piece < left_.size(); ++piece) {
                changed = sift(piece) || changed;
                if (decisions_ > most_decisions) return false;
            }
        }
        return true;
    }

    // After settle(): few of the disks, which are enough for each other.
    std::vector<std::vector<Form>> select() {
        std::vector<std::vector<Form>> kept(left_.size());
        std::deque<std::pair<std::size_t, Form>> open;
        const auto keep = [&](std::size_t piece, const Form& disk) {
            kept[piece].push_back(disk);
            open.emplace_back(piece, disk);
        };
        for (std::size_t piece = 0; piece < left_.size(); ++piece) {
            const auto off_centre = [&](const Candidate& candidate) {
                return std::norm(candidate.disk.centre - pole_);
            };
            if (!left_[piece].empty()) keep(piece, std::ranges::min(left_[piece], {}, off_centre).form);
        }
        for (; !open.empty(); open.pop_front()) {
            const auto& [piece, hole] = open.front();
            for (const auto& arrow : arrows_[piece]) {
                const Shape bare =
                    Shape(table_.before(hole, arrow)) - table_.piece(arrow.source) - union_of(kept[arrow.source]);
                if (decider_.is_empty(bare)) continue;
                for (const Form& disk : fewest_covering(bare, simplest_first(arrow.source), decider_))
                    keep(arrow.source, disk);
            }
        }
        return kept;
    }

    // After settle(): at least those of the disks that lie in no other.
    std::vector<Form> simplest_first(std::size_t piece) const {
        std::vector<Form> out;
        for (const Candidate& candidate : largest_[piece]) out.push_back(candidate.form);
        std::ranges::stable_sort(out, {}, [](const Form& disk) { return disk.a.abs(); });
        return out;
    }

private:
    static bool in_one_of(const std::vector<Candidate>& candidates, const FloatDisk& disk) {
        return std::ranges::any_of(candidates, [&](const Candidate& candidate) { return candidate.disk.holds(disk); });
    }

    bool sift(std::size_t piece) {
        std::vector<Candidate> largest;
        const auto fails = [&](const Candidate& candidate) {
            if (in_one_of(largest, candidate.disk)) return false;
            const auto is_covered = [&](const auto& arrow) { return covered(candidate, arrow); };
            if (!std::ranges::all_of(arrows_[piece], is_covered)) return true;
            largest.push_back(candidate);
            return false;
        };
        const bool changed = std::erase_if(left_[piece], fails) > 0;
        largest_[piece] = std::move(largest);
        return changed;
    }

    bool covered(const Candidate& hole, const Arrow& arrow) {
        const auto before =
            FloatDisk{hole.disk.centre + arrow.digit, hole.disk.radius}.image(table_.inverse(arrow.family));
        if (!before) return false;
        const std::vector<Candidate>& there = largest_[arrow.source];
        if (in_one_of(there, *before)) return true;
        std::vector<Shape> cover{table_.piece(arrow.source)};
        for (const Candidate& candidate : there) {
            if (candidate.disk.meets(*before)) cover.emplace_back(candidate.form);
        }
        ++decisions_;
        return decider_.subset(Shape(table_.before(hole.form, arrow)), Shape::any_of(std::move(cover)));
    }

    const FloatGraph& table_;
    FloatPoint pole_;
    Decider decider_;
    std::vector<std::vector<Arrow>> arrows_;
    std::vector<std::vector<Candidate>> left_, largest_; // the second holds at least those that lie in no other
    int decisions_ = 0;
};

} // namespace

std::optional<Guess> sift_holes(const FloatGraph& table, const NamedSets& pieces, const Context& context) {
    Sieve sieve(table, grid_for(table.map()), context);
    if (!sieve.settle()) return std::nullopt;
    const std::vector<std::vector<Form>> holes = sieve.select();
    if (std::ranges::all_of(holes, &std::vector<Form>::empty)) return std::nullopt;
    Decider decider(table.map().space, context);
    Guess guess;
    for (std::size_t k = 0; k < holes.size(); ++k) {
        const bool is_covered = decider.subset(table.piece(k), union_of(holes[k]));
        const std::vector<Form> disks = fewest_covering(is_covered ? Shape::all() : ~table.piece(k), holes[k], decider);
        const WrittenSet piece{table.piece(k), pieces.label(k)};
        guess.push_back(complement_of(disks, table.map().space, is_covered ? nullptr : &piece));
    }
    return guess;
}

std::optional<std::vector<std::vector<Form>>> sifted_disks(const FloatGraph& table, const Context& context) {
    Sieve sieve(table, grid_for(table.map()), context);
    if (!sieve.settle()) return std::nullopt;
    std::vector<std::vector<Form>> disks;
    disks.reserve(table.piece_count());
    for (std::size_t piece = 0; piece < table.piece_count(); ++piece) disks.push_back(sieve.simplest_first(piece));
    return disks;
}

} // namespace arcproof::dual
