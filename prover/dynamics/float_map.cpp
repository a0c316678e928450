#include "prover/dynamics/float_map.hpp"

#include "base/precondition.hpp"

namespace arcproof {
namespace {

// In steps of the lattice. A double holds about eight digits of what is left after subtracting a digit this large.
constexpr double largest_float_digit = 1e8;

} // namespace

FloatLattice::FloatLattice(const Offset& lattice, const Space& space)
    : base_(to_point(lattice.base)), p_(to_point(lattice.p)),
      q_(space.line ? p_ * FloatPoint(0, 1) : to_point(lattice.q)) {
    ARCPROOF_EXPECTS(!lattice.p.is_zero() && (space.line || !lattice.q.is_zero()));
    const FloatPoint turn = FloatPoint(0, 1) / cross(p_, q_);
    dual_basis_ = {-turn * q_, space.line ? FloatPoint() : turn * p_};
    dual_lengths_ = {std::abs(dual_basis_[0]), std::abs(dual_basis_[1])};
}

std::array<Site, 2> FloatLattice::sites_around(FloatPoint centre, double radius) const {
    std::array<Site, 2> out{};
    for (std::size_t axis = 0; axis < 2; ++axis) {
        const double middle = dot(centre - base_, dual_basis_[axis]);
        out[0][axis] = static_cast<std::int64_t>(std::ceil(middle - radius * dual_lengths_[axis]));
        out[1][axis] = static_cast<std::int64_t>(std::floor(middle + radius * dual_lengths_[axis]));
    }
    return out;
}

FloatMap::FloatFamily::FloatFamily(const BranchFamily& family)
    : exact(&family), mobius(family.mobius), inverse(family.mobius.inverse()), lattice(family.lattice, family.space),
      source(family.source, family.space) {
    for (const BranchFamily::Entry& entry : family.table) targets.emplace_back(entry.target, family.space);
    if (family.has_single_digit()) return;
    const auto& [x, y] = family.target_box;
    const FloatPoint low = to_point({*x.lo, *y.lo, family.space.stretch()});
    const FloatPoint high = to_point({*x.hi, *y.hi, family.space.stretch()});
    target_centre = (low + high) / 2.0;
    target_radius = std::abs(high - low) / 2;
}

FloatMap::FloatMap(const PiecewiseMap& map) : families_(map.families.begin(), map.families.end()) {}

std::optional<FloatMap::Branch> FloatMap::branch_at(FloatPoint z) {
    for (std::size_t k = 0; k < families_.size(); ++k) {
        const FloatFamily& family = families_[k];
        if (!family.source.contains(z)) continue;
        const FloatPoint image = family.mobius(z);
        std::optional<Branch> found;
        const auto try_digit = [&](const Site& site) {
            const Branch branch{k, site, family.lattice.at(site)};
            if (!found && in_target(branch, image - branch.digit)) found = branch;
        };
        if (family.exact->has_single_digit()) {
            if (!is_infinite(image)) try_digit({0, 0});
        } else if (std::abs(image) < largest_float_digit * family.lattice.spacing()) {
            family.lattice.visit_within(image - family.target_centre, family.target_radius, try_digit);
        }
        if (found) return found;
    }
    return std::nullopt;
}

bool FloatMap::in_target(const Branch& branch, FloatPoint z) {
    FloatFamily& family = families_.at(branch.family);
    const auto [known, is_new] = family.entries.try_emplace(branch.site);
    if (is_new) known->second = family.exact->entries_of(family.exact->lattice.at({branch.site[0], branch.site[1]}));
    return std::ranges::any_of(known->second, [&](std::size_t entry) { return family.targets[entry].contains(z); });
}

} // namespace arcproof
