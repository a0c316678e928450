// The cylinders that a view shows, and their names. A cylinder is the set on which one branch applies.
#pragma once

#include "prover/output/figures/scene.hpp"

namespace arcproof::figures {

// A finite part of the digits of one family.
struct DigitWindow {
    std::vector<Complex> digits; // by size; some of their branches may apply nowhere
    Shape beyond;                // where the family's Möbius map takes the points whose digits may be missing
};

// Every digit whose cylinder meets the view, if they all lie within about `reach` of one point. Otherwise those within
// `reach` of the digits with the largest cylinders. The view must be bounded.
DigitWindow digit_window(Scene& scene, const BranchFamily& family, const View& view, const Real& reach);

// The inverse of one branch. The family must outlive it.
class Preimages {
public:
    Preimages(const BranchFamily& family, const Complex& digit)
        : family_(family), target_(family.target(digit)), back_(family.branch(digit).inverse()) {}

    // The point that the branch takes to z.  Nothing if the branch applies to no such point.
    std::optional<Complex> of(const Complex& z) const;

private:
    const BranchFamily& family_;
    Shape target_;
    Mobius back_;
};

struct Cylinder {
    Branch branch; // of Scene::families()
    Shape shape;
    bool is_large; // it is well away from where cylinders crowd
};

struct Cylinders {
    std::vector<Cylinder> listed; // some may be empty
    Shape crowd;                  // where the others lie
};

// Those that are at least about a point wide in a panel, as far as `most_cells` cells from the largest in each family.
// The branches need not be a map.
Cylinders cylinders_in(Scene& scene, const View& view, int most_cells);
// With as many as a figure can hold.
Cylinders cylinders_in(Scene& scene, const View& view);

// These are formulas for math(). "1/z - 2" is one branch, and "n = 2" tells it from the rest of its family.
std::string formula_of(const BranchFamily& family, const Complex& digit);
std::string variables_of(const BranchFamily& family, const Complex& digit);
// "a = 2" under digit rules. Otherwise the formula, or "line 4, n = 2" if that would be long.
std::string name_of(const BranchFamily& family, const Complex& digit);
// The ways to name a branch in a small space, from the best to the shortest.
std::vector<Text> labels_of(const BranchFamily& family, const Complex& digit);

Colour family_colour(std::size_t family);
// The line and the formula of each family, tinted or not. It is empty under digit rules, or if colours would repeat.
std::vector<LegendEntry> family_legend(const std::vector<BranchFamily>& families, bool tinted);

} // namespace arcproof::figures
