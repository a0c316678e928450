// Forms and shapes on the line: the roots of a form, and a shape as a list of intervals.
#pragma once

#include "geometry/numbers/quadratic_surd.hpp"
#include "geometry/shapes/box.hpp"
#include "geometry/shapes/shape.hpp"

namespace arcproof {

// The points where the form is 0, from left to right, with a double root twice.
// Throws Undecided if they are not in the field of the space.
std::vector<Real> roots_of(const Form& form, const Space& space);

// Its ends may be rounded, or carry more than their place. Range is the one with arithmetic.
template <class End>
struct Interval {
    End lo, hi;
};

// Its ends may lie outside the field. A missing end is infinite.
using SurdInterval = Interval<std::optional<QuadraticSurd>>;

// The intervals that make up the shape, from left to right. None is a single point, and no two touch.
std::vector<SurdInterval> surd_intervals_of(const Shape& shape);

// The same intervals, with their ends in the field of the space. Throws Undecided if an end is not in it.
std::vector<Range> intervals_of(const Shape& shape, const Space& space);

} // namespace arcproof
