// Arcs and disks in floating point, and the largest disks that fit between arcs.
#pragma once

#include "geometry/shapes/inexact_mobius.hpp"

namespace arcproof::dual {

// A point of a curve that stands for a stretch of it.
struct CurvePoint {
    FloatPoint at;
    FloatPoint normal; // of length 1
    double length;     // of the stretch
};

// An arc on the sphere, as the quotient of two linear functions of t from 0 to 1. Möbius maps act linearly on these,
// and neither ∞ nor a straight arc is a special case.
class FloatArc {
public:
    // The three points must be finite and distinct.
    FloatArc(FloatPoint from, FloatPoint through, FloatPoint to);

    FloatArc image(const NumericMobius<FloatPoint>& map) const;
    FloatPoint at(double t) const;
    // The middle of one of `count` stretches into which it is divided.
    CurvePoint sample(int index, int count) const;
    bool meets(const FloatDisk& disk) const;

private:
    std::array<FloatPoint, 2> above_, below_; // at t = 0 and t = 1
};

// The largest disk that touches the curve at this point, on the side of its normal, and holds none of the obstacles.
// Those must be sorted from left to right. Its radius is at most `largest`.
FloatDisk touching_disk(const CurvePoint& point, const std::vector<FloatPoint>& obstacles, double largest);

// The largest disk inside this one, with the same centre, that meets none of the arcs. It may touch them.
FloatDisk shrunk_to_fit(FloatDisk disk, const std::vector<FloatArc>& arcs);

// A disk with small integer coefficients that lies in this one, and holds all that is more than `slack` inside it.
// The slack must be positive and less than the radius. Nothing if the coefficients would be huge.
std::optional<Form> simple_disk_inside(const FloatDisk& disk, double slack, const Space& space);

} // namespace arcproof::dual
