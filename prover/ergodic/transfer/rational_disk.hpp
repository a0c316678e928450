// Disks with short rational coordinates around shapes. On the line, a disk is an interval.
#pragma once

#include "geometry/shapes/floating.hpp"
#include "geometry/solver/decide.hpp"

namespace arcproof::transfer {

struct RationalDisk {
    Complex centre;
    Real radius;

    // The affine map that takes the unit disk onto this one.
    Mobius chart() const { return {radius, centre, 0, 1}; }
};

// A disk that is about one percent larger than the given one. Throws Undecided if doubles cannot tell its points apart.
RationalDisk rounded_disk(FloatPoint centre, double radius, const Space& space);

// A disk that holds the shape, and is nearly the least such. The shape must be bounded and not empty. Throws Undecided.
RationalDisk enclosing_disk(const Shape& shape, const Space& space, Decider& decider, const Context& context);

} // namespace arcproof::transfer
