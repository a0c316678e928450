// Brings unions over the integers into the shapes that a Statement has.
#pragma once

#include <functional>

#include "prover/language/evaluate/regions/substitution.hpp"

namespace arcproof::language {

// What a union needs to know of the statement's map.
struct UnionSetting {
    std::function<RegionId(RegionId)> uninvert;              // the preimage of a region under S
    const std::unordered_map<RegionId, RegionId>& preimages; // X, for regions that are a written-out G(X)
};

// The union of region(v) over the v that meet the family's condition, as unions of translates. The family's offset is
// not used. Throws Inexpressible.
RegionId union_of(Regions& regions, const Space& space, const Family& family, RegionId region,
                  const UnionSetting& setting);

// The translates as a regular family. Throws Inexpressible if there is none; and also for an irregular family with
// few members, which is better written out.
FamilyOfTranslates made_regular(Regions& regions, const FamilyOfTranslates& translates);

// The parts of nested intersections. Those that pass `keep_whole` are not taken apart.
std::vector<RegionId> conjuncts(const Regions& regions, RegionId id,
                                const std::function<bool(RegionId)>& keep_whole = {});

// Throws ValueError if the step of the family is 0 for some value of the parameter.
void require_steps(const Family& family);

} // namespace arcproof::language
