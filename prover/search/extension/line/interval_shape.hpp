// An interval of the line as a shape.
#pragma once

#include "geometry/shapes/box.hpp"
#include "geometry/shapes/shape.hpp"

namespace arcproof::dual {

inline Shape interval_shape(const Range& range) {
    const auto right_of = [](const Real& x) { return Shape(Form{0, 1, 0, -x}); };
    return (range.lo ? right_of(*range.lo) : Shape::all()) - (range.hi ? right_of(*range.hi) : Shape());
}

} // namespace arcproof::dual
