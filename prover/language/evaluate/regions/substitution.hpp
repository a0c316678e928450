// Substitutions in regions and conditions, and the elimination of a variable from a family that has one too many.
#pragma once

#include "certificates/statement.hpp"

namespace arcproof::language {

// The region or condition that is, at v, what the given one is at values(v). It has a meaning only for those v at
// which both values are integers.
RegionId substituted(Regions& regions, RegionId region, const std::array<Affine, 2>& values);

// The region with `domain` in the place of `fundamental`.
RegionId with_domain(Regions& regions, RegionId region, RegionId domain);

// The condition on m that the given one holds for some integer n. Throws Inexpressible if that would be very long.
RegionId for_some_n(Regions& regions, RegionId condition);

// Whether any integers meet the condition. Throws Inexpressible like for_some_n().
bool is_satisfiable(Regions& regions, RegionId condition);

// The union of offset + body over a family.
struct FamilyOfTranslates {
    Family family;
    RegionId body = Regions::all;
};

// The same translates as a regular family with one variable, if the two steps are rational multiples of each other,
// as in `m + 2*n` or when a variable is unused, and values with the same offset have the same body.
std::optional<FamilyOfTranslates> with_one_variable(Regions& regions, const FamilyOfTranslates& translates);

} // namespace arcproof::language
