// Sets of lattice points that keep away from 0, such as the large digits of a map, in a form in which they can be
// summed over.
#pragma once

#include <functional>

#include "base/context.hpp"
#include "prover/dynamics/digit_family.hpp"

namespace arcproof::transfer {

// The points apex + Σ n_k·steps[k], for the integers n_k >= 0 of which the greatest is at least `start`. There are one
// or two steps.
struct LatticeCone {
    // The distance is at least this many times the largest of the doubling_shifts(). The error of a sum over the cone
    // then falls by the factor 2/7 with each order.
    static constexpr int shifts_in_distance = 7;

    Complex apex;
    std::vector<Complex> steps;
    std::int64_t start = 0;
    Real distance{}; // no point is nearer to 0

    // Calls visit(point) for those points of the whole cone whose greatest n_k is at least `from` and below `to`.
    void visit_layers(std::int64_t from, std::int64_t to, const std::function<void(const Complex&)>& visit) const;
    // The points from the layer 2·start on are the numbers 2·(b + shift), for the points b and these shifts.
    std::vector<Complex> doubling_shifts() const;
    // Whether `start` and `distance` can be shown to be as large as is said above.
    bool is_far() const;
};

// The union of these parts, which are disjoint.
struct FarPoints {
    std::vector<Complex> points;
    std::vector<LatticeCone> cones;

    bool is_empty() const { return points.empty() && cones.empty(); }
    // A positive number that no point is smaller than, and that is not much smaller than need be. It must not be empty.
    Real distance() const;
};

struct NearAndFar {
    std::vector<Complex> near;
    FarPoints far;
};

// Divides the points lattice.at(v), for v in the sets, into those that are smaller than the radius and the others.
// Without a radius all are near, and the sets must be finite. A radius must be positive. Throws LimitReached.
NearAndFar divide_by_size(const DigitSets& sets, const Offset& lattice, const std::optional<Real>& radius,
                          Budget& budget);

} // namespace arcproof::transfer
