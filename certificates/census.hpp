// Which of the infinitely many branches of a family can matter at a point. See "Branches" in docs/certificates.md.
#pragma once

#include "certificates/statement.hpp"
#include "geometry/shapes/box.hpp"

namespace arcproof {

// The values (m, n) of the variables from `first` to `last`, which are included. The default is empty.
struct IndexRange {
    Index first{1, 1}, last{0, 0};

    bool is_empty() const { return first[0] > last[0] || first[1] > last[1]; }
    Real size() const { return is_empty() ? 0 : (last[0] - first[0] + 1) * (last[1] - first[1] + 1); }
    std::vector<Index> all() const {
        std::vector<Index> out;
        for (Real m = first[0]; m <= last[0]; m += 1) {
            for (Real n = first[1]; n <= last[1]; n += 1) out.push_back({m, n});
        }
        return out;
    }
};

// The branches in a range may matter anywhere. Any other matters only if its digit is near the point, as the box says,
// and z is in the support. The default says nothing.
struct Census {
    IndexRange range{};
    std::optional<Box> box{}; // without one, no branch outside the range matters
    RegionId support = Regions::all;
    bool proved = false; // otherwise it only says where to look for a witness

    bool lists_all() const { return proved && !box; }
};

} // namespace arcproof
