// Finds the digits whose cells a line or circle may cut, in time that follows their number.
#pragma once

#include "prover/tools/discover/domains.hpp"

namespace arcproof {

// In the plane. Digits are named by their coordinates v in BranchFamily::lattice.
class DigitScan {
public:
    DigitScan(const BranchFamily& algorithm, const Domains& domains, Budget& budget);

    // A bound for |m| and |n|. A digit past it whose cell is cut by one of the curves looks, with its domain and its
    // side of every curve, just like some digit within it.
    Real reach(const std::vector<Form>& curves) const;
    // Within that bound, every digit a for which the curve takes both signs on a + cell_box.
    std::vector<Index> along(const Form& curve, const Real& reach) const;

private:
    std::array<Affine, 2> strip(const Form& line) const;
    Real reach_of_circle(const Form& circle) const;
    Real reach_of_line(const Form& line, const std::vector<Affine>& walls, const Real& least) const;
    void scan_row(const Form& curve, const Real& n, const Real& reach, std::vector<Index>& found) const;
    std::array<Real, 2> rows_of(const Form& curve, const Real& reach) const;

    const BranchFamily& algorithm_;
    const Domains& domains_;
    Budget& budget_;
    std::vector<Affine> walls_;
};

} // namespace arcproof
