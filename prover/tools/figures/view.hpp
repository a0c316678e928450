// The window through which a figure looks at the plane or the line.
#pragma once

#include "geometry/solver/decide.hpp"
#include "prover/tools/figures/path.hpp"

namespace arcproof::figures {

// A square, or an interval, with an exact centre and size. Its own coordinates run from -1 to 1. Forms and points are
// moved and scaled exactly before they are rounded, so a view may be as small or as far away as one likes.
struct View {
    Space space;
    Complex centre;
    Real radius; // half the side

    // Centred on a bounded box, and just holding it.
    static View around(const Box& box, const Space& space);

    Box box() const;
    // In the view's coordinates, with y still counted in units of √d.
    Form local(const Form& form) const;
    FloatPoint locate(const Complex& z) const;
    // A short exact point within 1/1000 of the given coordinates.
    Complex point_at(FloatPoint coordinates) const;
    View scaled(const Real& factor) const { return {space, centre, radius * factor}; }
};

// Of the part of the shape that is in view, in the view's coordinates.
Bounds bounds_in(const Shape& shape, const View& view);

// A view that the shape fills but for a small margin; nothing if it is empty or unbounded.
std::optional<View> fitted_view(const Shape& shape, const Space& space, Decider& decider);

// A rational within 1/2000.
Real nearby_rational(double value);

} // namespace arcproof::figures
