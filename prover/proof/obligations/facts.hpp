// What has been established about a statement, and so may be used to translate its regions.
#pragma once

#include <map>

#include "certificates/statement.hpp"
#include "geometry/shapes/box.hpp"

namespace arcproof {

// The fields match the facts of docs/certificates.md.
struct Facts {
    explicit Facts(const Statement& statement)
        : space(statement.space), inversion(statement.inversion), regions(statement.regions), digits(statement.digits) {
    }

    Space space;
    Mobius inversion;
    Regions regions; // the statement's, followed by the hints
    Digits digits;

    std::map<RegionId, Box> bounds; // of the body of each union
    std::vector<DigitRule> table;
    Family lattice;
    std::optional<Box> cell_box; // once the cells are known to tile
    std::optional<RegionId> fundamental;
    std::map<RegionId, RegionId> images; // G(X) for X
};

} // namespace arcproof
