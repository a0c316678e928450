// A partition of a map's domain with a point in each piece, and how the images of a set lie among the pieces.
//
// The answers are exact and cover all digits, but no checker has seen them: only prove() may say "proved".
#pragma once

#include "geometry/numbers/quadratic_surd.hpp"
#include "geometry/solver/decide.hpp"
#include "prover/dynamics/digit_family.hpp"
#include "prover/dynamics/map.hpp"

namespace arcproof {

// Positions of pieces, in increasing order.
using PieceSet = std::vector<std::size_t>;

// How a set lies among the pieces.
struct Overlap {
    PieceSet covered{};         // the pieces that it holds
    PieceSet cut{};             // those that it only meets
    bool has_remainder = false; // whether it is more than the union of the covered pieces

    bool operator==(const Overlap&) const = default;
};

// The branches of these digits all take their part of one set onto the same image, which is not empty.
struct Transition : Overlap {
    std::size_t family; // a position in PiecewiseMap::families
    DigitSets digits;   // in the family's frame
    Shape image;
};

struct PartitionHints {
    std::vector<DigitRule> digit_rules{}; // that the map was given by; they only suggest frames
    bool is_building = false;             // if that is proved, no remainder is looked for
};

// Immutable, and safe to share between threads. Everything throws Undecided at a limit.
class PointedPartition {
public:
    // Throws Undecided if a piece is empty.
    PointedPartition(PiecewiseMap map, std::vector<Shape> pieces, const Context& context,
                     const PartitionHints& hints = {});

    const PiecewiseMap& map() const { return map_; }
    // A lattice that holds the digits of the family. Its coordinates are the variables that the user wrote, if those
    // cover the whole lattice.
    const Offset& frame(std::size_t family) const { return frames_.at(family); }

    std::size_t piece_count() const { return pieces_.size(); }
    const Shape& piece(std::size_t index) const { return pieces_[index]; }
    // A short rational point, on none of the piece's lines and circles.
    const Complex& point_in(std::size_t piece) const { return points_[piece]; }
    Shape union_of(const PieceSet& pieces) const;

    // These take a shape in the domain. No two transitions have the same image, and a digit that is in none applies
    // nowhere in the shape.
    Overlap overlap(const Shape& shape, Decider& decider) const;
    std::vector<Transition> transitions(std::size_t family, const Shape& shape, const Context& context) const;

private:
    // On the line, the ends of the pieces divide it into gaps. Comparing ends is much quicker than asking a Decider.
    enum class Share : char { None, Part, Whole };
    void divide_line();
    std::vector<Share> shares_of_gaps(const Shape& shape) const;
    Overlap overlap_on_line(const Shape& shape) const;
    DigitSet in_frame(std::size_t family, DigitSet set) const;

    PiecewiseMap map_;
    std::vector<Shape> pieces_;
    std::vector<Complex> points_;
    std::vector<Offset> frames_;
    bool is_building_;
    std::vector<QuadraticSurd> ends_;            // in order; the gap k lies just before ends_[k]
    std::vector<std::vector<std::size_t>> gaps_; // of each piece
};

} // namespace arcproof
