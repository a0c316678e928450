// A line passes infinitely many cells. Their digits lie in a strip of rational slope, on finitely many rows
// v + t·step. Once a row has left all circles behind, and crossed the strips of the other lines and the walls of the
// table of images, it repeats itself.
#include "prover/search/partition/closure/digit_scan.hpp"

#include "base/precondition.hpp"
#include "prover/search/partition/closure/circle_set.hpp"

namespace arcproof {
namespace {

// The larger of |m| and |n| where the two zero sets meet, or 0 if they are parallel.
Real reach_of_crossing(const Affine& f, const Affine& g) {
    const Real area = f.dm * g.dn - f.dn * g.dm;
    if (area.is_zero()) return 0;
    return (std::max((f.dn * g.c - f.c * g.dn).abs(), (f.c * g.dm - f.dm * g.c).abs()) / area.abs()).ceil();
}

// The values of k for which start + k·step + cell meets the range; step > 0.
std::array<Real, 2> steps_meeting(const Range& range, const Real& start, const Real& step, const Range& cell) {
    return {((*range.lo - start - *cell.hi) / step).ceil(), ((*range.hi - start - *cell.lo) / step).floor()};
}

Range around(const Real& centre, const Real& squared_radius) {
    const Real radius = squared_radius.sign() > 0 ? squared_radius.sqrt_above() : 0;
    return {centre - radius, centre + radius};
}

} // namespace

DigitScan::DigitScan(const BranchFamily& family, const ImageTable& images, Budget& budget)
    : family_(family), images_(images), budget_(budget), walls_(images.walls()) {
    ARCPROOF_EXPECTS(!family.space.line && (family.has_single_digit() || family.target_box.is_bounded()));
    walls_.push_back({0, 1, 0}); // so that every row crosses some wall
    walls_.push_back({0, 0, 1});
}

// The least and the greatest value of the form on a + target_box.
std::array<Affine, 2> DigitScan::strip(const Form& line) const {
    const Offset& lattice = family_.lattice;
    const Range range = range_of(line.shifted(lattice.base), family_.target_box, family_.space);
    const Real per_m = line.at(lattice.p) - line.c;
    const Real per_n = line.at(lattice.q) - line.c;
    return {Affine{*range.lo, per_m, per_n}, Affine{*range.hi, per_m, per_n}};
}

Real DigitScan::reach_of_circle(const Form& circle) const {
    const auto& [base, p, q] = family_.lattice;
    const Complex centre = circle.centre(family_.space) - base;
    const Real squared_radius = circle.squared_radius(family_.space);
    const Box disk{around(centre.x, squared_radius), around(centre.y, squared_radius / family_.space.d)};
    const Box digits = disk + -family_.target_box;
    const Range n = (1 / q.y) * digits.y;
    const Range m = (1 / p.x) * (digits.x + (-q.x) * n);
    return std::max({m.lo->abs(), m.hi->abs(), n.lo->abs(), n.hi->abs()}).ceil();
}

Real DigitScan::reach_of_line(const Form& line, const std::vector<Affine>& walls, const Real& least) const {
    const std::array<Affine, 2> sides = strip(line);
    Real reach = least;
    budget_.spend(1 + walls.size() / 16);
    for (const Affine& side : sides) {
        for (const Affine& wall : walls) reach = std::max(reach, reach_of_crossing(side, wall));
    }
    const Real common = gcd(sides[0].dm, sides[0].dn);
    const Index step{-sides[0].dn / common, sides[0].dm / common};
    return reach + images_.period(step) * std::max(step[0].abs(), step[1].abs());
}

Real DigitScan::reach(const std::vector<Form>& curves) const {
    if (family_.has_single_digit()) return 0;
    Real circles = 0;
    std::vector<Affine> walls = walls_;
    for (const Form& curve : curves) {
        if (curve.is_line()) {
            for (const Affine& side : strip(curve)) walls.push_back(side);
        } else {
            circles = std::max(circles, reach_of_circle(curve));
        }
    }
    Real reach = circles;
    for (const Form& curve : curves) {
        if (curve.is_line()) reach = std::max(reach, reach_of_line(curve, walls, circles));
    }
    return reach;
}

std::array<Real, 2> DigitScan::rows_of(const Form& curve, const Real& reach) const {
    if (curve.is_line()) return {-reach, reach};
    const Space& space = family_.space;
    const Real& step = family_.lattice.q.y;
    const Range heights = around(curve.centre(space).y, curve.squared_radius(space) / space.d);
    const auto [first, last] = steps_meeting(heights, family_.lattice.base.y, step.abs(), family_.target_box.y);
    return step.sign() > 0 ? std::array{first, last} : std::array{-last, -first};
}

// Bisects the row, and drops each run of cells on which the curve has one sign. `widths` holds the x of a circle.
void DigitScan::scan_row(const Form& curve, const Real& n, const Range& widths, const Real& reach,
                         std::vector<Index>& found) const {
    const Complex start = family_.lattice.at({0, n});
    const Box row = Box::point(start) + family_.target_box;
    const std::array<Real, 2> ends = curve.is_line()
                                         ? std::array{-reach, reach}
                                         : steps_meeting(widths, start.x, family_.lattice.p.x, family_.target_box.x);
    const std::size_t cost = 1 + bits_of(curve) / 4;
    // In this unit the ends of the cells are integers, which are the fastest numbers.
    const Real unit = gcd(gcd(*row.x.lo, *row.x.hi), gcd(family_.lattice.p.x, 1));
    const Real step = family_.lattice.p.x / unit;
    const Range cell = (1 / unit) * row.x;
    const Real linear = curve.p / unit;
    const Range level = (-1 / (unit * unit)) *
                        (quadratic_range(curve.a * family_.space.stretch(), curve.q, row.y) + Range::point(curve.c));
    std::vector<std::array<Real, 2>> runs{ends};
    while (!runs.empty()) {
        const auto [first, last] = runs.back();
        runs.pop_back();
        budget_.spend(cost);
        if (first > last) continue;
        const Range values = quadratic_range(curve.a, linear, {*cell.lo + first * step, *cell.hi + last * step});
        if (*values.lo >= *level.hi || *values.hi <= *level.lo) continue;
        if (first == last) {
            found.push_back({first, n});
            continue;
        }
        const Real middle = ((first + last) / 2).floor();
        runs.push_back({middle + 1, last});
        runs.push_back({first, middle});
    }
}

std::vector<Index> DigitScan::along(const Form& curve, const Real& reach) const {
    if (family_.has_single_digit()) return {Index{0, 0}};
    std::vector<Index> found;
    const auto [first, last] = rows_of(curve, reach);
    const Space& space = family_.space;
    const Range widths = curve.is_line() ? Range() : around(curve.centre(space).x, curve.squared_radius(space));
    // Paid in advance, so that a vast circle is refused at once.
    budget_.spend(std::max<Real>(last - first, 0).to_int().value_or(INT64_MAX));
    for (Real n = first; n <= last; n += 1) scan_row(curve, n, widths, reach, found);
    return found;
}

} // namespace arcproof
