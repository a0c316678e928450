// The points where two disjoint shapes in the plane touch, and whether they leave the mass of the product finite.
#pragma once

#include "geometry/shapes/boundary.hpp"

namespace arcproof::measure {

// The points that both boundaries hold, or nothing if one of them gives the product of the shapes an infinite mass.
// Each boundary must be cut by the curves of the other shape.
std::optional<std::set<SurdPoint>> finite_contacts(const std::vector<BoundaryArc>& first,
                                                   const std::vector<BoundaryArc>& second, const Space& space);

} // namespace arcproof::measure
