// Brings unions over the integers, and G of a region with variables, into the shapes that a Statement has.
#pragma once

#include <functional>

#include "certificates/statement.hpp"

namespace arcproof::language {

// Both throw Inexpressible.

// The union of region(v) over the v that meet the family's condition, as unions of translates. The family's offset is
// not used. `uninvert` gives the preimage of a region under S.
RegionId union_of(Regions& regions, const Space& space, const Family& family, RegionId region,
                  const std::function<RegionId(RegionId)>& uninvert);

RegionId gauss_image(Regions& regions, RegionId region);

// Why a family is not regular, for messages.
constexpr const char* irregular_family =
    "an offset does not take independent steps in its variables; use one variable for each direction";

} // namespace arcproof::language
