// Finds the digits of a family whose cells a line or circle may cut, in time that follows their number. The cell of the
// digit a is a + target(a): the points that the family's Möbius map must reach for that branch to apply.
#pragma once

#include "prover/search/partition/closure/cylinder_images.hpp"

namespace arcproof {

// For the plane only. Digits are named by their coordinates v in BranchFamily::lattice.
class DigitScan {
public:
    // All three must outlive it.
    DigitScan(const BranchFamily& family, const ImageTable& images, Budget& budget);

    // A bound for |m| and |n|. A digit past it whose cell is cut by one of the curves looks, with its image and its
    // side of every curve, just like some digit within it.
    Real reach(const std::vector<Form>& curves) const;
    // Within that bound, every digit a for which the curve takes both signs on a + target_box. If the family
    // has a single digit, always that one. Throws LimitReached.
    std::vector<Index> along(const Form& curve, const Real& reach) const;

private:
    std::array<Affine, 2> strip(const Form& line) const;
    Real reach_of_circle(const Form& circle) const;
    Real reach_of_line(const Form& line, const std::vector<Affine>& walls, const Real& least) const;
    void scan_row(const Form& curve, const Real& n, const Range& widths, const Real& reach,
                  std::vector<Index>& found) const;
    std::array<Real, 2> rows_of(const Form& curve, const Real& reach) const;

    const BranchFamily& family_;
    const ImageTable& images_;
    Budget& budget_;
    std::vector<Affine> walls_;
};

} // namespace arcproof
