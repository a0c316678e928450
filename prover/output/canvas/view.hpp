// The window through which a figure looks at the plane or the line.
#pragma once

#include "geometry/solver/decide.hpp"
#include "prover/output/canvas/path.hpp"

namespace arcproof::figures {

// A square, or an interval, with an exact centre and size. Its own coordinates run from -1 to 1. Forms and points are
// moved and scaled exactly before they are rounded, so a view may be as small or as far away as one likes.
struct View {
    Space space;
    Complex centre;
    Real radius; // half the side
    // The view shows all of the line, with −∞ at -1 and ∞ at 1: the point centre + u·radius is at squeezed(u).
    bool whole_line = false;

    // Centred on a bounded box, and just holding it.
    static View around(const Box& box, const Space& space);

    // These need a view that is not of the whole line. The chart takes the view to the square from -1 to 1.
    Box box() const;
    Shape shape() const;
    Mobius chart() const;
    // In the view's coordinates, with y still counted in units of √d.
    Form local(const Form& form) const;
    FloatPoint locate(const Complex& z) const;
    // A short exact point within 1/1000 of the given coordinates.
    Complex point_at(FloatPoint coordinates) const;
    // Widened, if need be, until the point is in it.
    View holding(const Complex& z) const;
    View scaled(const Real& factor) const { return {space, centre, radius * factor}; }
};

inline double squeezed(double u) { return u / (1 + std::abs(u)); }

// The box around the part of the shape that is in view, in the view's coordinates.
Bounds bounds_in(const Shape& shape, const View& view);

// A view that the shape fills but for a small margin; nothing if it is empty or unbounded.
std::optional<View> fitted_view(const Shape& shape, const Space& space, Decider& decider);

// On the line: the view without the empty stretches to either side of the shape. In the plane it stays as it is.
View trimmed_to(const Shape& shape, const View& view);

// A bounded box that holds the circles that bound the shapes, and a point of each of their lines. On the line it holds
// their finite ends.
Box features_of(const std::vector<Shape>& shapes, const Space& space, Decider& decider);
// For unbounded sets with these features: a view with room to see them run on, and a view of the whole line.
View roomy_view(const Box& features, const Space& space);
View whole_line_view(const Box& features, const Space& space);

// A sentence for a caption if one of the views is of the whole line, with a space in front.
std::string squeezing_remark(const std::vector<View>& views);

// A rational within 1/2000.
Real nearby_rational(double value);

} // namespace arcproof::figures
