#include "prover/proof/obligations/map_facts.hpp"

namespace arcproof {
namespace {

// Near its pole, a family with infinitely many members needs the chart in which they are translations.
std::vector<LocalChart> charts_at_poles(const Facts& facts) {
    std::vector<LocalChart> charts;
    for (const KnownFamily& family : facts.families) {
        if (!family.members.box) continue;
        charts.push_back({family.members.support, family.inverse});
        if (family.members.support == Regions::all) break;
    }
    return charts;
}

} // namespace

Obligation members_obligation(const Facts& facts, std::size_t family, const Census& census) {
    Obligation out = about_family(facts, family);
    out.formula = [family, census](Translator& translator) {
        const MovingBranch branch = any_branch(translator, family);
        const PointId z = translator.point(Z);
        Formulas& formulas = translator.formulas();
        const Formula confined = census.box
                                     ? formulas.all_of({translator.in(*census.box, z),
                                                        translator.in(census.support, preimage(translator, branch, z))})
                                     : Formula::False;
        return formulas.all_of({lands(translator, branch, z), !in_range(translator, branch, census.range), !confined});
    };
    return out;
}

std::vector<Obligation> map_obligations(const Facts& facts) {
    const auto applying = [](Translator& translator) { return applying_branches(translator); };
    Obligation gap{.has_variables = false,
                   .charts = charts_at_poles(facts),
                   .cause = Witness::Cause::NoBranch,
                   .branches = applying};
    Obligation overlap = gap;
    gap.formula = [](Translator& translator) {
        const Formula in_domain = translator.in(translator.facts().digits.domain, translator.point(Z));
        return translator.formulas().all_of(
            {in_domain, !translator.formulas().any_of(formulas_of(applying_branches(translator)))});
    };
    const auto twice = [](bool optimistic) {
        return [optimistic](Translator& translator) {
            return translator.formulas().two_of(formulas_of(applying_branches(translator, optimistic)));
        };
    };
    overlap.formula = twice(false);
    overlap.cause = Witness::Cause::ManyBranches;
    if (std::ranges::any_of(facts.families, [](const KnownFamily& family) { return !family.members.proved; }))
        overlap.stronger = twice(true);
    return {gap, overlap};
}

Formula is_reached(Translator& translator, std::optional<RegionId> region, const MovingBranch& branch) {
    const PointId z = translator.point(Z);
    if (!region) return in_target(translator, branch, z);
    return translator.formulas().all_of(
        {in_image(translator, branch, std::nullopt, z), in_image(translator, branch, region, z)});
}

std::vector<Obligation> image_obligations(const Facts& facts, std::optional<RegionId> region, RegionId hint,
                                          const std::vector<MovingBranch>& listed) {
    std::vector<Obligation> out;
    for (std::size_t family = 0; family < facts.families.size(); ++family) {
        out.emplace_back(about_family(facts, family)).formula = [=](Translator& translator) {
            return translator.formulas().all_of({is_reached(translator, region, any_branch(translator, family)),
                                                 !translator.in(hint, translator.point(Z))});
        };
    }
    const auto extra = [=](Translator& translator) {
        std::vector<Formula> parts{translator.in(hint, translator.point(Z))};
        for (const MovingBranch& branch : listed) parts.push_back(!is_reached(translator, region, branch));
        return translator.formulas().all_of(parts);
    };
    out.push_back({.formula = extra, .support = Support::InBox, .box = box_of_targets(facts), .has_variables = false});
    return out;
}

std::optional<Box> box_of_targets(const Facts& facts) {
    std::optional<Box> out;
    for (const KnownFamily& family : facts.families) {
        if (family.target_box) out = out ? hull(*out, *family.target_box) : *family.target_box;
    }
    return out;
}

} // namespace arcproof
