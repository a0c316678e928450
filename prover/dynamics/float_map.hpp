// A piecewise Möbius map in floating point. It serves pictures, experiments and guesses, and never decides a claim.
#pragma once

#include <map>

#include "geometry/shapes/inexact_mobius.hpp"
#include "prover/dynamics/digit_family.hpp"
#include "prover/dynamics/map.hpp"

namespace arcproof {

// The points base + m·p + n·q. On the line, n is 0.
class FloatLattice {
public:
    // The steps must be independent; on the line, only p is used.
    FloatLattice(const Offset& lattice, const Space& space);

    FloatPoint at(const Site& site) const {
        return base_ + p_ * static_cast<double>(site[0]) + q_ * static_cast<double>(site[1]);
    }
    // The side of a square that is as large as a cell of the lattice. On the line it is the length of the step.
    double spacing() const { return std::sqrt(std::abs(cross(p_, q_))); }
    // Calls visit(site) for the points in the closed disk, by m and then by n. Their coordinates must fit in machine
    // words.
    template <class Visit>
    void visit_within(FloatPoint centre, double radius, const Visit& visit) const {
        const auto [first, last] = sites_around(centre, radius);
        for (std::int64_t m = first[0]; m <= last[0]; ++m) {
            for (std::int64_t n = first[1]; n <= last[1]; ++n) {
                const FloatPoint away = at({m, n}) - centre;
                if (dot(away, away) <= radius * radius) visit(Site{m, n});
            }
        }
    }

private:
    // The least and the greatest coordinates that a point of the disk may have.
    std::array<Site, 2> sites_around(FloatPoint centre, double radius) const;

    FloatPoint base_, p_, q_;
    std::array<FloatPoint, 2> dual_basis_; // the coordinates of z are its dot products with these
    std::array<double, 2> dual_lengths_;
};

// Finds the branch that applies at a point. It remembers the digits that it has met, so give each thread its own copy.
class FloatMap {
public:
    // The branch z ↦ mobius(z) − digit of one family.
    struct Branch {
        std::size_t family; // a position in PiecewiseMap::families
        Site site;          // the coordinates of the digit in that family's lattice
        FloatPoint digit;
    };

    // The map must outlive this.
    explicit FloatMap(const PiecewiseMap& map);

    // Nothing if z is outside the domain, if rounding has left it without a branch, or if it is so close to a pole
    // that its image would have no correct digits.
    std::optional<Branch> branch_at(FloatPoint z);
    // Whether z is in the branch's target, which holds all of its images.
    bool in_target(const Branch& branch, FloatPoint z);

    // One step of an orbit of G is z ↦ apply(*branch_at(z), z). The natural extension applies the same branch to w.
    // Both functions take any point of the sphere.
    FloatPoint apply(const Branch& branch, FloatPoint z) const { return mobius(branch.family)(z) - branch.digit; }
    FloatPoint apply_inverse(const Branch& branch, FloatPoint z) const {
        return families_[branch.family].inverse(z + branch.digit);
    }
    const FloatMobius& mobius(std::size_t family) const { return families_[family].mobius; }

private:
    struct FloatFamily {
        explicit FloatFamily(const BranchFamily& family);

        const BranchFamily* exact;
        FloatMobius mobius, inverse;
        FloatLattice lattice;
        FloatShape source;
        std::vector<FloatShape> targets;                  // one for each entry of the table
        FloatPoint target_centre;                         // of a disk around all the targets,
        double target_radius = 0;                         // unless there is a single digit
        std::map<Site, std::vector<std::size_t>> entries; // of the digits met so far
    };

    std::vector<FloatFamily> families_;
};

} // namespace arcproof
