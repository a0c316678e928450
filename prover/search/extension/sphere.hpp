// A spherical metric in floating point that suits a map, wherever in the plane the map has been put.
#pragma once

#include "prover/dynamics/float_map.hpp"

namespace arcproof::dual {

// The equator is the circle with this centre and radius.
struct Sphere {
    FloatPoint centre = 0;
    double radius = 1;

    // The metric is |dw| over this, up to a constant factor.
    double unit_at(FloatPoint w) const { return 1 + dot(w - centre, w - centre) / (radius * radius); }
};

// About the one that the maps distort least. If they are conjugated by a Möbius map, it moves along.
Sphere balanced_sphere(const std::vector<FloatMobius>& maps);

} // namespace arcproof::dual
