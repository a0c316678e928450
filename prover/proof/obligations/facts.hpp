// What has been established about a statement, and so may be used to translate its regions.
#pragma once

#include <map>

#include "certificates/census.hpp"

namespace arcproof {

// A family of branches x ↦ mobius(x) − a: a BranchRule, or the inversion with a lattice that holds every digit.
struct KnownFamily {
    KnownFamily(const Mobius& map, Family family) : mobius(map), inverse(map.inverse()), digits(std::move(family)) {}

    Mobius mobius, inverse;
    Family digits;
    std::optional<Box> target_box{}; // around its targets, if they are bounded
    Census members{};                // of a BranchRule
};

// The fields match the facts of docs/certificates.md.
struct Facts {
    explicit Facts(const Statement& statement)
        : space(statement.space), inversion(statement.inversion), regions(statement.regions), digits(statement.digits),
          null_sets(statement.null_sets) {}

    bool has_branches() const { return digits.kind == Digits::Kind::Branches; }
    // These are for digit rules: once the lattice is known, and once the cells are known to tile.
    const Family& lattice() const { return families.at(0).digits; }
    std::optional<Box> cell_box() const {
        return has_branches() || families.empty() ? std::nullopt : families[0].target_box;
    }

    Space space;
    Mobius inversion;
    Regions regions; // the statement's, followed by the hints
    Digits digits;
    std::vector<Form> null_sets;

    std::map<RegionId, Box> bounds; // of the body of each union
    std::vector<DigitRule> table;
    std::vector<KnownFamily> families;
    std::optional<RegionId> fundamental;
    std::map<RegionId, RegionId> images; // G(X) for X
};

} // namespace arcproof
