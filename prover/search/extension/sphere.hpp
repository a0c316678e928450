// A spherical metric in floating point that suits a map, wherever in the plane the map has been put.
#pragma once

#include "geometry/shapes/inexact_mobius.hpp"

namespace arcproof::dual {

// A sphere is given by its equator. Its metric is |dw| over this, up to a constant factor.
inline double spherical_unit(const FloatDisk& equator, FloatPoint w) {
    return 1 + dot(w - equator.centre, w - equator.centre) / (equator.radius * equator.radius);
}

// About the one that the maps distort least. If they are conjugated by a Möbius map, it moves along.
FloatDisk balanced_sphere(const std::vector<FloatMobius>& maps);

} // namespace arcproof::dual
