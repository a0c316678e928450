// The evaluator's `cell`, `cylinder` and `G`, and the images of regions under Möbius maps.
// A Statement knows cells and cylinders only for digit rules. The cylinder of a branch is written out here.
#include "prover/language/evaluate/evaluator.hpp"
#include "prover/language/evaluate/regions/unions.hpp"
#include "prover/language/limits.hpp"
#include "prover/language/syntax/lexer.hpp"

namespace arcproof::language {

RegionId Evaluator::mobius_image(const Mobius& map, RegionId region, const Span& at) {
    const RegionId w = map.mirror ? regions_.conj(region) : region;
    if (map.is_affine()) return regions_.shift(map.b / map.d, regions_.scale(map.a / map.d, w));
    // The map is at_infinity + residue/(w − pole), and a Statement can invert only by its own S.
    const Complex at_infinity = map.a / map.c;
    const Complex residue = (map.b - at_infinity * map.d) / map.c;
    const Mobius& s = fixed_inversion(at);
    const RegionId centred = regions_.shift(map.d / map.c, w);
    const RegionId inverted = regions_.invert(s.mirror && !field_.is_line() ? regions_.conj(centred) : centred);
    return regions_.shift(at_infinity, regions_.scale(residue / s.b, inverted));
}

RegionId Evaluator::cell(const Node& node, const Value& digit) {
    if (has_branches()) {
        fail(node.span, "a map that is given by branches has no cells; the set on which a branch applies is its "
                        "cylinder, as in `cylinder(1/z - 2)`");
    }
    return regions_.cell(as_offset(digit, node.children[0]));
}

RegionId Evaluator::cylinder(const Node& node) {
    const Node& argument = node.children[0];
    if (!has_branches()) return regions_.cylinder(offset(argument));
    first_cylinder_ = first_cylinder_.value_or(node.span);
    const std::vector<BranchRule>& rules = statement_.digits.branches;
    std::vector<BranchCase> chosen;
    if (is_digit(argument)) {
        const Offset digit = offset(argument);
        for (const BranchRule& rule : rules) choose_branches(rule, {.digit = digit}, chosen);
        return cylinder_of(std::move(chosen), node.span);
    }
    bool is_known = rules.empty() || !statement_.digits.unsupported.empty();
    for (const BranchCase& wanted : branch_cases(argument, Regions::all)) {
        for (const BranchRule& rule : rules) {
            if (rule.mobius != wanted.mobius) {
                require_apart(rule, wanted, argument);
                continue;
            }
            is_known = true;
            choose_branches(rule, wanted, chosen);
        }
    }
    if (!is_known) {
        fail(argument.span, "no branch has the formula " + quote(clean_text(argument.span)) + ", with any digit");
    }
    return cylinder_of(std::move(chosen), node.span);
}

// Two formulas that differ as functions of the parameter may be the same for one of its values. If the rule then has
// the wanted digit too, the cylinder jumps there.
void Evaluator::require_apart(const BranchRule& rule, const BranchCase& wanted, const Node& formula) {
    const Space& space = field_.space();
    if (!space.parameter) return;
    const Mobius& f = rule.mobius;
    const Mobius& g = wanted.mobius;
    for (const IsolatedRoot& root : common_zeros({f.a.x - g.a.x, f.b.x - g.b.x, f.c.x - g.c.x, f.d.x - g.d.x})) {
        const ParameterValue value(space.real_field(), root);
        const auto there = [&](const Offset& o) {
            return Offset(value.of(o.base.x), value.of(o.p.x), value.of(o.q.x));
        };
        const Family digits{rule.digits.arity, there(rule.digits.offset), rule.digits.condition};
        const RegionId has_digit =
            membership(regions_, Space::line_over(value.adjoined.base.target), digits, there(wanted.digit));
        if (regions_.all_of({wanted.condition, has_digit}) == Regions::none) continue;
        const std::string problem = quote(clean_text(formula.span)) + " becomes a formula of the branch on line " +
                                    std::to_string(rule.line) + ", and so its cylinder jumps,";
        throw ValueError(split_advice(problem, *space.parameter, value.value()));
    }
}

// Adds the branches of the rule that have the wanted digit, within the wanted regions.
void Evaluator::choose_branches(const BranchRule& rule, const BranchCase& wanted, std::vector<BranchCase>& chosen) {
    spend(100);
    const RegionId condition =
        regions_.all_of({wanted.condition, membership(regions_, field_.space(), rule.digits, wanted.digit)});
    if (condition == Regions::none) return;
    chosen.push_back({rule.mobius, wanted.digit, condition, regions_.all_of({rule.source, wanted.source}),
                      regions_.all_of({rule.target, wanted.target})});
}

RegionId Evaluator::cylinder_of(std::vector<BranchCase> branches, const Span& at) {
    const RegionId domain = regions_.fundamental();
    std::vector<RegionId> parts;
    for (const BranchCase& branch : branches) {
        // The condition moves with the digit, so that a union over the variables sees translates.
        const RegionId moved = regions_.shift(branch.digit, regions_.all_of({branch.condition, domain, branch.target}));
        parts.push_back(regions_.all_of({domain, branch.source, mobius_image(branch.mobius.inverse(), moved, at)}));
    }
    const RegionId cylinder = regions_.any_of(std::move(parts));
    if (cylinder != Regions::none) cylinders_.emplace(cylinder, std::move(branches));
    return cylinder;
}

RegionId Evaluator::forward_image(RegionId region, const Span& at) {
    if (regions_[region].closed) return regions_.gauss(region);
    // G of a region with variables has to be written out, which needs to know the branches that apply in it.
    const auto is_cylinder = [&](RegionId id) {
        return cylinders_.contains(id) || regions_[id].kind == Region::Kind::Cylinder;
    };
    if (regions_[region].kind == Region::Kind::Or && !is_cylinder(region)) {
        std::vector<RegionId> parts = regions_[region].children;
        for (RegionId& part : parts) part = forward_image(part, at);
        return regions_.any_of(parts);
    }
    std::vector<RegionId> parts = conjuncts(regions_, region, is_cylinder);
    const auto found = std::ranges::find_if(parts, is_cylinder);
    if (found == parts.end()) throw Inexpressible("G of a region with variables needs the form G(cylinder(a) and X)");
    const RegionId cylinder = *found;
    RegionId image = Regions::none;
    if (has_branches()) {
        *found = regions_.fundamental();
        image = image_under(cylinders_.at(cylinder), regions_.all_of(std::move(parts)), at);
    } else {
        const Offset digit = regions_[cylinder].family.offset;
        image = regions_.shift(-digit, regions_.invert(region));
    }
    if (!regions_[cylinder].closed) preimages_.emplace(image, region);
    return image;
}

RegionId Evaluator::image_under(const std::vector<BranchCase>& branches, RegionId region, const Span& at) {
    std::vector<RegionId> images;
    for (const BranchCase& branch : branches) {
        const RegionId image = mobius_image(branch.mobius, regions_.all_of({region, branch.source}), at);
        images.push_back(regions_.all_of(
            {branch.condition, regions_.fundamental(), branch.target, regions_.shift(-branch.digit, image)}));
    }
    return regions_.any_of(std::move(images));
}

} // namespace arcproof::language
