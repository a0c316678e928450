// Keeps the regions of a file within the limits on their number, depth, size and numbers.
#pragma once

#include "certificates/statement.hpp"

namespace arcproof::language {

class RegionLimits {
public:
    // Looks at the regions added since the last call. Throws ValueError.
    void check(const Regions& regions);

private:
    std::uint64_t size_with_sharing(const Regions& regions, RegionId id) const;

    // For each region, a bound on the number of its parts. A part counts again for each image that holds it.
    std::vector<std::uint64_t> sizes_;
};

} // namespace arcproof::language
