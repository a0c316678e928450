#include "prover/search/decomposition/branch_groups.hpp"

namespace arcproof::derive {

std::vector<BranchGroup> branch_groups(const PiecewiseMap& map) {
    std::vector<BranchGroup> groups;
    for (std::size_t k = 0; k < map.families.size(); ++k) {
        const BranchFamily& family = map.families[k];
        const auto has_many_like_it = [&](const BranchFamily& other) {
            return other.mobius == family.mobius && (!other.rule || !other.has_single_digit());
        };
        BranchGroup own{family.mobius};
        if (std::ranges::none_of(map.families, has_many_like_it)) own.digit = family.lattice.base;
        const auto found = std::ranges::find_if(
            groups, [&](const BranchGroup& group) { return group.mobius == own.mobius && group.digit == own.digit; });
        (found == groups.end() ? groups.emplace_back(own) : *found).families.push_back(k);
    }
    return groups;
}

} // namespace arcproof::derive
