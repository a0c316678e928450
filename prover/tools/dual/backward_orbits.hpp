// The sets L_i in floating point, for guessing. A point w is in L_i if it has an admissible backward orbit
// w ↦ S⁻¹(w + a) along which the derivative grows without bound: it is then a limit of forward images of ∞.
#pragma once

#include "geometry/shapes/floating.hpp"
#include "prover/dynamics/branch_table.hpp"
#include "prover/proof/model.hpp"

namespace arcproof::dual {

class BackwardOrbits {
public:
    // A branch that covers a piece: it starts from the piece `source`, with the digit at `site` of the frame.
    struct Arrow {
        Site site;
        FloatPoint digit;
        std::size_t source;
    };

    // A point between the inside and the outside of some S(L_i).
    struct Edge {
        FloatPoint at;
        double error;
    };

    // The pieces must be building. Throws Undecided.
    BackwardOrbits(const Statement& statement, const std::vector<RegionId>& pieces, const Limits& limits);

    const Space& space() const { return space_; }
    const Mobius& inversion() const { return inversion_; }
    std::size_t piece_count() const { return pieces_.size(); }
    Complex digit(const Arrow& arrow) const { return frame_.at({arrow.site[0], arrow.site[1]}); }
    const Shape& piece(std::size_t index) const { return pieces_[index]; }
    Form before(const Form& disk, const Arrow& arrow) const; // S⁻¹(disk + a)
    FloatPoint invert(FloatPoint w) const;
    FloatPoint uninvert(FloatPoint v) const;

    // The branches onto the piece whose digit a has |w + a| <= radius.
    std::vector<Arrow> arrows(std::size_t piece, FloatPoint w, double radius) const;
    // Somewhat more than the largest |v| in any S(L_i). Nothing if they seem unbounded.
    std::optional<double> reach() const { return reach_; }

    // Whether v is in S(L_i). Nothing if the orbit lingers at a neutral fixed point. These need a reach().
    std::optional<bool> contains(std::size_t piece, FloatPoint v) const;
    Edge edge_between(std::size_t piece, FloatPoint inside, FloatPoint outside) const;

private:
    static constexpr std::uint32_t none = UINT32_MAX;

    std::vector<std::uint32_t> sources_at(const Site& site) const; // for each piece
    std::uint32_t source(std::size_t piece, const Site& site) const;
    std::optional<double> estimate_reach() const;

    Space space_;
    Mobius inversion_;
    Limits limits_;
    std::vector<Shape> pieces_;
    Offset frame_;
    FloatPoint numerator_, base_, p_, q_;
    std::vector<Decomposition> images_;
    Site near_; // the sources of the sites up to here are tabulated
    std::vector<std::vector<std::uint32_t>> near_sources_;
    std::optional<double> reach_;
};

} // namespace arcproof::dual
