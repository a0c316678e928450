// The transition graph of a building partition in floating point, read backwards: the branches that cover each piece.
// It serves pictures and guesses, and needs none of the exact edges, which take much longer to find.
#pragma once

#include "prover/dynamics/float_map.hpp"
#include "prover/dynamics/pointed_partition.hpp"

namespace arcproof {

// A branch that takes a part of the piece `source` onto the whole of some piece.
struct Arrow {
    std::size_t family;
    Site site; // the coordinates of the digit in the family's frame
    FloatPoint digit;
    std::size_t source;
};

// The source of an arrow is found in floating point, by stepping back from one point of the piece. That is right for
// the whole piece because the partition is building. Immutable, and safe to share between threads.
class FloatGraph : public PointedPartition {
public:
    // If the pieces are not building, the arrows mean nothing.
    explicit FloatGraph(PointedPartition partition);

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
    // For each piece, the one from which the branch brings it.
    std::vector<std::optional<std::size_t>> sources_under(const Branch& branch) const;
    Complex digit(const Arrow& arrow) const { return frame(arrow.family).at({arrow.site[0], arrow.site[1]}); }
    Mobius branch(const Arrow& arrow) const { return map().families[arrow.family].branch(digit(arrow)); }
    // The preimage of the disk or half-plane under the arrow's Möbius map.
    Form before(const Form& disk, const Arrow& arrow) const;

private:
    static constexpr std::uint32_t no_source = UINT32_MAX;

    struct FamilyArrows {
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

    void add_family(std::size_t position);
    void note_where_it_applies(std::size_t family);
    SourceSearch cylinder(std::size_t family, const Site& site) const;
    std::uint32_t source_in(SourceSearch& cylinder, std::size_t piece) const;
    std::uint32_t far_source(std::size_t family, std::size_t piece, const Site& site) const;

    std::vector<FloatShape> float_pieces_;
    std::vector<FloatPoint> samples_; // a generic point of each piece
    std::vector<FamilyArrows> families_;
    std::vector<std::vector<std::size_t>> lattice_families_; // for each piece
};

} // namespace arcproof
