#include "prover/language/evaluate/region_limits.hpp"

#include <unordered_set>

#include "prover/language/evaluate/algebra/surd.hpp"
#include "prover/language/limits.hpp"

namespace arcproof::language {
namespace {

bool is_boolean(const Region& region) {
    return region.kind == Region::Kind::And || region.kind == Region::Kind::Or || region.kind == Region::Kind::Not;
}

void check_numbers(const Region& region) {
    const auto& [a, p, q, c] = region.form;
    const Offset& o = region.family.offset;
    for (const Real* number : {&a, &p, &q, &c, &region.affine.c, &region.affine.dm, &region.affine.dn, &region.bound,
                               &o.base.x, &o.base.y, &o.p.x, &o.p.y, &o.q.x, &o.q.y}) {
        check_size(*number);
        spend(number->bits() / 8);
    }
}

} // namespace

void RegionLimits::check(const Regions& regions) {
    if (regions.size() > limit::regions) {
        throw ValueError("the file makes too many regions: the limit is " + with_commas(limit::regions));
    }
    for (auto id = static_cast<RegionId>(sizes_.size()); id < regions.size(); ++id) {
        const Region& region = regions[id];
        spend(4 + region.children.size());
        check_numbers(region);
        if (region.depth > limit::region_depth) {
            throw ValueError("this region is nested too deeply: the limit is " + with_commas(limit::region_depth) +
                             " levels, through all its definitions; write a long union as `K[1..N]`");
        }
        std::uint64_t size = 1;
        for (const RegionId child : region.children) size += sizes_[child];
        if (size > limit::region_size && is_boolean(region)) size = size_with_sharing(regions, id);
        if (size > limit::region_size) {
            throw ValueError("this region is too large: the limit is " + with_commas(limit::region_size) +
                             " parts, with its definitions written out");
        }
        sizes_.push_back(size);
    }
}

std::uint64_t RegionLimits::size_with_sharing(const Regions& regions, RegionId id) const {
    std::unordered_set<RegionId> seen;
    std::uint64_t size = 0;
    for (std::vector<RegionId> open{id}; !open.empty();) {
        const RegionId next = open.back();
        open.pop_back();
        spend(1);
        if (!seen.insert(next).second) continue;
        const Region& region = regions[next];
        size += is_boolean(region) ? 1 : sizes_[next];
        if (is_boolean(region)) open.insert(open.end(), region.children.begin(), region.children.end());
    }
    return size;
}

} // namespace arcproof::language
