#include "prover/ergodic/orbits/orbit.hpp"

#include <algorithm>

#include "prover/language/evaluate/regions/written_boundaries.hpp"

namespace arcproof::expand {

Mobius step_mobius(const PiecewiseMap& map, const Branch& branch, std::size_t index) {
    return index == 0 && map.has_digit_rules() ? Mobius::translation(-branch.digit) : map.mobius_of(branch);
}

Orbit::Orbit(System& system, OrbitPoint start)
    : statement_(system.statement()), decider_(system.decider()), map_(system.map()),
      written_cells_(map_.families.front()), point_(std::move(start)) {
    // Cells tile the whole space, so nothing needs to be known about the point but its image.
    if (map_.has_digit_rules()) map_.families.front().source = Shape::all();
    written_cells_.table.clear();
    for (const DigitRule& rule : statement_.digits.rules) written_cells_.table.push_back({rule.family, {}});
}

const ConstructiblePoint* Orbit::state() const { return is_before_first_digit() ? nullptr : point_.short_point(); }

OrbitStep Orbit::advance() {
    if (map_.has_digit_rules()) map_.families.front().mobius = is_at_start_ ? Mobius() : statement_.inversion;
    const auto allows = [&](const Branch& branch, LocatedPoint& point) { return is_allowed(branch, point); };
    OrbitStep step = step_at(map_, point_, allows, decider_);
    if (step.kind != OrbitStep::Kind::Taken) return step;
    point_ = point_.image(map_.family_of(step.branch).mobius)->moved(Mobius::translation(-step.branch.digit));
    is_at_start_ = false;
    return step;
}

bool Orbit::is_allowed(const Branch& branch, LocatedPoint& point) const {
    const BranchFamily& family = map_.family_of(branch);
    const auto may_hold_point = [&](RegionId region) {
        return language::contains_as_written(statement_, region, [&](const Form& f) { return point.sign(f); }) != false;
    };
    const auto may_hold_image = [&](RegionId region) {
        const auto sign = [&](const Form& f) { return point.image(family.mobius)->sign(f.shifted(-branch.digit)); };
        return language::contains_as_written(statement_, region, sign) != false;
    };
    const Digits& digits = statement_.digits;
    if (const std::optional<BranchRule>& rule = family.rule) {
        return may_hold_point(digits.domain) && may_hold_point(rule->source) && may_hold_image(digits.domain) &&
               may_hold_image(rule->target);
    }
    if (digits.kind != Digits::Kind::Regions) return true;
    return std::ranges::any_of(written_cells_.entries_of(branch.digit),
                               [&](std::size_t entry) { return may_hold_image(digits.rules[entry].region); });
}

} // namespace arcproof::expand
