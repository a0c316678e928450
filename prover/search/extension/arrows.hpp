// The branches that cover each piece of a building partition, for stepping backwards under the natural extension.
#pragma once

#include "prover/dynamics/float_map.hpp"
#include "prover/dynamics/transition_graph.hpp"

namespace arcproof::dual {

// A branch that takes a part of the piece `source` onto the whole of some piece.
struct Arrow {
    std::size_t family;
    Site site; // the coordinates of the digit in the family's frame
    FloatPoint digit;
    std::size_t source;
};

// The source of an arrow is found in floating point, by stepping back from one point of the piece. That is right for
// the whole piece because the partition is building. The table is immutable. The map that it was made from must outlive
// it.
class ArrowTable {
public:
    // If the pieces are not building, the arrows mean nothing.
    explicit ArrowTable(const TransitionGraph& table);

    const PiecewiseMap& map() const { return map_; }
    std::size_t piece_count() const { return pieces_.size(); }
    const Shape& piece(std::size_t index) const { return pieces_[index]; }
    const Complex& point_in(std::size_t piece) const { return points_[piece]; }

    // The families with several digits that apply somewhere in the piece.
    const std::vector<std::size_t>& lattice_families_on(std::size_t piece) const { return lattice_families_[piece]; }
    const FloatLattice& lattice(std::size_t family) const { return families_[family].lattice; }
    const FloatMobius& mobius(std::size_t family) const { return families_[family].mobius; }
    const FloatMobius& inverse(std::size_t family) const { return families_[family].inverse; }

    // The arrows onto the piece whose digit a has |w + a| <= radius, and those of all families with a single digit.
    std::vector<Arrow> onto(std::size_t piece, FloatPoint w, double radius) const;
    // Calls visit(arrow) for the same arrows.
    template <class Visit>
    void visit_onto(std::size_t piece, FloatPoint w, double radius, const Visit& visit) const {
        for (std::size_t k = 0; k < families_.size(); ++k) {
            const FamilyArrows& family = families_[k];
            const auto visit_site = [&](const Site& site) {
                const std::uint32_t from =
                    family.is_near(site) ? family.near_source(piece, site) : far_source(k, piece, site);
                if (from != no_source) visit(Arrow{k, site, family.lattice.at(site), from});
            };
            if (family.has_single_digit) {
                visit_site({0, 0});
            } else {
                family.lattice.visit_within(-w, radius, visit_site);
            }
        }
    }
    // The preimage of the disk or half-plane under the arrow's Möbius map.
    Form before(const Form& disk, const Arrow& arrow) const;

private:
    static constexpr std::uint32_t no_source = UINT32_MAX;

    struct FamilyArrows {
        Offset frame;
        FloatLattice lattice;
        FloatMobius mobius, inverse;
        FloatShape source;
        bool has_single_digit;
        std::vector<std::vector<bool>> in_target{}; // for each entry of the family's table, and each piece
        // The sources of the sites whose coordinates are at most `near` are tabulated, row by row, for each piece.
        Site near{};
        std::vector<std::vector<std::uint32_t>> near_sources{};

        bool is_near(const Site& site) const { return std::abs(site[0]) <= near[0] && std::abs(site[1]) <= near[1]; }
        std::uint32_t near_source(std::size_t piece, const Site& site) const {
            return near_sources[(site[0] + near[0]) * (2 * near[1] + 1) + site[1] + near[1]][piece];
        }
    };

    // One branch, and the pieces that its cylinder has been seen to meet. They are few, so they are tried first.
    struct SourceSearch {
        const FamilyArrows& family;
        FloatPoint digit;
        std::vector<std::size_t> entries; // of the family's table that hold the digit
        std::vector<std::uint32_t> sources{};
    };

    void add_family(const Offset& frame);
    void note_where_it_applies(std::size_t family);
    SourceSearch cylinder(std::size_t family, const Site& site) const;
    std::uint32_t source_in(SourceSearch& cylinder, std::size_t piece) const;
    std::uint32_t far_source(std::size_t family, std::size_t piece, const Site& site) const;

    const PiecewiseMap& map_;
    std::vector<Shape> pieces_;
    std::vector<Complex> points_;
    std::vector<FloatShape> float_pieces_;
    std::vector<FloatPoint> samples_; // one in each piece, and on no simple circle
    std::vector<FamilyArrows> families_;
    std::vector<std::vector<std::size_t>> lattice_families_; // for each piece
};

} // namespace arcproof::dual
