// The branches that cover each piece of a building partition, for stepping backwards under the natural extension.
#pragma once

#include "prover/dynamics/branch_table.hpp"
#include "prover/dynamics/float_map.hpp"

namespace arcproof::dual {

// A branch that takes a part of the piece `source` onto the whole of some piece.
struct Arrow {
    std::size_t family;
    Site site; // the coordinates of the digit in the family's frame
    FloatPoint digit;
    std::size_t source;
};

// It is immutable. The map that it was made from must outlive it.
class ArrowTable {
public:
    // Throws Undecided if the pieces are not building.
    explicit ArrowTable(BranchTable& table);

    const PiecewiseMap& map() const { return map_; }
    std::size_t piece_count() const { return pieces_.size(); }
    const Shape& piece(std::size_t index) const { return pieces_[index]; }
    const Complex& point_in(std::size_t piece) const { return points_[piece]; }

    // The families with several digits that apply somewhere in the piece.
    std::vector<std::size_t> lattice_families_on(std::size_t piece) const;
    const FloatLattice& lattice(std::size_t family) const { return families_[family].lattice; }
    const FloatMobius& mobius(std::size_t family) const { return families_[family].mobius; }
    const FloatMobius& inverse(std::size_t family) const { return families_[family].inverse; }

    // The arrows onto the piece whose digit a has |w + a| <= radius, and those of all families with a single digit.
    std::vector<Arrow> onto(std::size_t piece, FloatPoint w, double radius) const;
    // The preimage of the disk or half-plane under the arrow's Möbius map.
    Form before(const Form& disk, const Arrow& arrow) const;

private:
    static constexpr std::uint32_t no_source = UINT32_MAX;

    struct FamilyArrows {
        Offset frame;
        FloatLattice lattice;
        FloatMobius mobius, inverse;
        std::vector<Decomposition> images{}; // of each piece
        // The sources of the sites whose coordinates are at most `near` are tabulated, row by row.
        Site near{};
        std::vector<std::vector<std::uint32_t>> near_sources{};

        std::vector<std::uint32_t> sources_at(const Site& site) const; // for each piece
        std::uint32_t source(std::size_t piece, const Site& site) const;
    };

    const PiecewiseMap& map_;
    std::vector<Shape> pieces_;
    std::vector<Complex> points_;
    std::vector<FamilyArrows> families_;
};

} // namespace arcproof::dual
