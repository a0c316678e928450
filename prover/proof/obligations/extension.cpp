#include "prover/proof/obligations/extension.hpp"

#include "prover/proof/obligations/map_facts.hpp"

namespace arcproof {
namespace {

// For each family, which of its branches a point (z, w) can come from.
std::vector<Census> censuses_of(const Facts& facts, const std::vector<Reach>& reaches) {
    std::vector<Census> out;
    out.reserve(facts.families.size());
    for (const KnownFamily& family : facts.families)
        out.push_back(family.members.lists_all() ? family.members : Census());
    for (const Reach& reach : reaches) out[reach.family] = reach.census;
    return out;
}

// "(z, w) is the image of a point of Ω under the branch".
Formula comes_from(Translator& translator, const Claim& claim, const MovingBranch& branch) {
    const Formula arrives = lands(translator, branch, translator.point(Z));
    if (arrives == Formula::False) return arrives;
    const PointId z = preimage(translator, branch, translator.point(Z));
    const PointId w = preimage(translator, branch, translator.point(W));
    std::vector<Formula> products;
    products.reserve(claim.sets.size());
    for (std::size_t j = 0; j < claim.sets.size(); ++j) {
        const Formula first = translator.in(claim.sets[j], z);
        const bool is_settled = first == Formula::False && !translator.is_thorough();
        products.push_back(is_settled ? first
                                      : translator.formulas().all_of({first, translator.in(claim.duals[j], w)}));
    }
    return translator.formulas().all_of({arrives, translator.formulas().any_of_many(std::move(products))});
}

// For each j: z is in K_j, and w is inside or outside the j-th of the second sets.
std::vector<Formula> each_product(Translator& translator, const Claim& claim, const std::vector<RegionId>& seconds,
                                  bool is_inside) {
    std::vector<Formula> products;
    products.reserve(seconds.size());
    for (std::size_t j = 0; j < seconds.size(); ++j) {
        products.push_back(
            translator.formulas().all_of({translator.in(claim.sets[j], translator.point(Z)),
                                          negated_if(!is_inside, translator.in(seconds[j], translator.point(W)))}));
    }
    return products;
}

// Of the points with z in K, these are the ones outside Ω, once the pieces are known to be a partition.
Formula beside_products(Translator& translator, const Claim& claim) {
    return translator.formulas().any_of_many(each_product(translator, claim, claim.duals, false));
}

std::function<BranchList(Translator&)> sources(const Claim& claim, std::vector<Census> censuses) {
    return [&claim, censuses = std::move(censuses)](Translator& translator) {
        const auto is_source = [&](const MovingBranch& branch) { return comes_from(translator, claim, branch); };
        BranchList out;
        for (std::size_t k = 0; k < censuses.size(); ++k) {
            const BranchList found = list_branches(translator, k, censuses[k], translator.point(W), +1, is_source);
            out.insert(out.end(), found.begin(), found.end());
        }
        return out;
    };
}

Obligation counting_sources(const Claim& claim, const Facts& facts, const std::vector<Census>& censuses,
                            Witness::Cause cause) {
    return {.support = Support::UnderAny,
            .box = box_of_targets(facts),
            .has_variables = false,
            .cause = cause,
            .branches = sources(claim, censuses)};
}

} // namespace

Formula in_products(Translator& translator, const Claim& claim, const std::vector<RegionId>& seconds) {
    return translator.once(
        &seconds, [&] { return translator.formulas().any_of(each_product(translator, claim, seconds, true)); });
}

Formula in_mapped_duals(Translator& translator, std::size_t family, const std::vector<RegionId>& duals) {
    const PointId before = preimage(translator, {family, {}}, translator.point(Z));
    std::vector<Formula> parts;
    parts.reserve(duals.size());
    for (const RegionId dual : duals) parts.push_back(translator.in(dual, before));
    return translator.formulas().any_of(parts);
}

Obligation reach_obligation(const std::vector<RegionId>& duals, const Box& box) {
    const auto escapes = [=](Translator& translator) {
        return translator.formulas().all_of(
            {in_mapped_duals(translator, 0, duals), !translator.in(box, translator.point(Z))});
    };
    return {.formula = escapes, .has_variables = false};
}

Obligation fibres_obligation(const Claim& claim, const Facts& facts, std::size_t family, const Census& census) {
    Obligation out = about_family(facts, family, Support::UnderDigit);
    out.box.reset();
    out.formula = [&claim, family, census](Translator& translator) {
        const MovingBranch branch = any_branch(translator, family);
        return translator.formulas().all_of(
            {comes_from(translator, claim, branch), !in_range(translator, branch, census.range),
             !translator.in(*census.box, translator.plus(translator.point(W), branch.digit))});
    };
    return out;
}

std::vector<Obligation> spill_obligations(const Claim& claim, const Facts& facts, const std::vector<Reach>& reaches,
                                          const FaceTable* faces) {
    const std::vector<Census> censuses = censuses_of(facts, reaches);
    std::vector<Obligation> out;
    for (std::size_t family = 0; family < censuses.size(); ++family) {
        Obligation& spill = out.emplace_back(about_family(facts, family, Support::UnderDigit));
        spill.box = censuses[family].proved ? censuses[family].box : std::nullopt;
        spill.cause = Witness::Cause::Spill;
        spill.faces = faces;
        spill.formula = [&claim, family, faces](Translator& translator) {
            return translator.formulas().all_of(
                {comes_from(translator, claim, any_branch(translator, family)),
                 faces ? beside_products(translator, claim) : !in_products(translator, claim, claim.duals)});
        };
    }
    return out;
}

Obligation gap_obligation(const Claim& claim, const Facts& facts, const std::vector<Reach>& reaches,
                          const FaceTable* faces) {
    Obligation out = counting_sources(claim, facts, censuses_of(facts, reaches), Witness::Cause::Gap);
    out.faces = faces;
    out.formula = [&claim, list = out.branches, faces](Translator& translator) {
        const Formula in_domain = faces ? translator.formulas().all_of({translator.in_fundamental(translator.point(Z)),
                                                                        !beside_products(translator, claim)})
                                        : in_products(translator, claim, claim.duals);
        if (in_domain == Formula::False) return in_domain;
        return translator.formulas().all_of({in_domain, !translator.formulas().any_of(formulas_of(list(translator)))});
    };
    return out;
}

Obligation overlap_obligation(const Claim& claim, const Facts& facts, const std::vector<Reach>& reaches,
                              const FaceTable* faces) {
    const auto twice = [](const std::function<BranchList(Translator&)>& list) {
        return [list](Translator& translator) { return translator.formulas().two_of(formulas_of(list(translator))); };
    };
    std::vector<Census> censuses = censuses_of(facts, reaches);
    Obligation out = counting_sources(claim, facts, censuses, Witness::Cause::Overlap);
    out.faces = faces;
    out.formula = twice(out.branches);
    if (std::ranges::all_of(censuses, &Census::proved)) return out;
    for (Census& census : censuses) census.proved = true;
    out.stronger = twice(sources(claim, censuses));
    return out;
}

} // namespace arcproof
