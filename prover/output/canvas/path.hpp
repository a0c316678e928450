// Paths of circular arcs in floating point: what a shape becomes once it is put on a page.
#pragma once

#include <limits>
#include <vector>

#include "geometry/shapes/inexact_mobius.hpp"

namespace arcproof::figures {

struct Segment {
    FloatPoint to;
    double turn = 0;  // the angle of the arc, positive to the left and at most 2π/3; 0 is straight
    bool cut = false; // it lies on the edge of the view, so it is no part of the shape's boundary
};

struct Contour {
    FloatPoint start;
    std::vector<Segment> segments;
    bool closed = true;
};

// As an area, it is what its contours wind around.
using Path = std::vector<Contour>;

// The circle of a segment that is not straight.
FloatDisk circle_of(FloatPoint from, const Segment& segment);
// How far the segment strays from its chord.
double sagitta(FloatPoint from, const Segment& segment);

struct Bounds {
    static constexpr double far = std::numeric_limits<double>::infinity();
    FloatPoint low{far, far}, high{-far, -far};

    void add(FloatPoint point);
    bool is_empty() const { return low.real() > high.real(); }
    FloatPoint centre() const { return (low + high) / 2.0; }
    FloatPoint size() const { return high - low; }
    double distance_to(const Bounds& other) const;
};

Path segment_path(FloatPoint from, FloatPoint to);
Path rectangle_path(FloatPoint low, FloatPoint high);
Path circle_path(FloatPoint centre, double radius);
Path transformed(Path path, double scale, FloatPoint shift);
// The same curves, open where a segment was cut.
Path without_cuts(const Path& path);

// A point well inside an area, and its distance from the boundary.
struct Anchor {
    FloatPoint at;
    double clearance = 0;
};

// A path as short straight edges, for questions about it.
class Polygon {
public:
    struct Edge {
        FloatPoint from, to;
        double distance_to(FloatPoint point) const;
    };

    // No edge strays further than `tolerance` from its arc.
    Polygon(const Path& path, double tolerance);

    const std::vector<Edge>& edges() const { return edges_; }
    const Bounds& bounds() const { return bounds_; }
    double area() const;
    bool contains(FloatPoint point) const;
    // Close to the centre of the largest disk inside.
    Anchor anchor() const;

private:
    double depth(FloatPoint point) const; // the distance to the boundary; negative outside

    std::vector<Edge> edges_;
    Bounds bounds_;
};

} // namespace arcproof::figures
