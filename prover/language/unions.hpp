// Brings unions over the integers into the shapes that a Statement has.
#pragma once

#include <functional>

#include "certificates/statement.hpp"

namespace arcproof::language {

// The union of region(v) over the v that meet the family's condition, as unions of translates. The family's offset is
// not used. `uninvert` gives the preimage of a region under S. Throws Inexpressible.
RegionId union_of(Regions& regions, const Space& space, const Family& family, RegionId region,
                  const std::function<RegionId(RegionId)>& uninvert);

// The parts of nested intersections. Those that pass `keep_whole` are not taken apart.
std::vector<RegionId> conjuncts(const Regions& regions, RegionId id,
                                const std::function<bool(RegionId)>& keep_whole = {});

// Why a family is not regular, for messages.
constexpr const char* irregular_family =
    "an offset does not take independent steps in its variables; use one variable for each direction";

} // namespace arcproof::language
