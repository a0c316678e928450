// The part of FactProver that is about families of branches: their members, and where they take the sets L_j.
#include "prover/proof/obligations/extension.hpp"
#include "prover/proof/obligations/map_facts.hpp"
#include "prover/proof/search/censuses.hpp"
#include "prover/proof/search/fact_prover.hpp"
#include "prover/proof/tuning.hpp"

namespace arcproof {

// Notes the census as a fact, with a proof if it has one.
void FactProver::record_members(std::size_t family, Census census, std::optional<StepId> step) {
    census.proved = step.has_value();
    facts_.families[family].members = census;
    Fact& fact = lines_.emplace_back(Fact{.kind = Fact::Kind::Members, .branch_family = family, .census = census});
    if (step) fact.steps = {*step};
}

bool FactProver::try_members(std::size_t family, const Census& census) {
    const std::optional<StepId> step = try_step(members_obligation(facts_, family, census));
    if (step) record_members(family, census, step);
    return step.has_value();
}

bool FactProver::try_listing(std::size_t family) {
    const KnownFamily& known = facts_.families[family];
    // A list would serve only until the parameter brings in another digit.
    if (facts_.space.parameter && known.target_box) return false;
    const auto applies = [](Translator& translator, const MovingBranch& branch) {
        return lands(translator, branch, translator.point(Z));
    };
    const auto range =
        finite_range(solver_, facts_, family,
                     known.target_box ? proof_tuning::most_listed_by_choice : proof_tuning::most_listed, applies);
    if (range && try_members(family, {*range})) return true;
    if (known.target_box) return false;
    // With unbounded targets, the sources may still leave few branches.
    for (Real size = 2; range_up_to(known.digits, size).size() <= proof_tuning::most_listed_by_choice * 10; size *= 4) {
        if (try_members(family, {range_up_to(known.digits, size)})) return true;
    }
    return false;
}

void FactProver::find_members() {
    const Digits digits = facts_.digits;
    need_region(digits.domain);
    for (const BranchRule& rule : digits.branches) {
        need_region(rule.source);
        need_region(rule.target);
        facts_.families.emplace_back(rule.mobius, rule.digits);
    }
    std::vector<std::size_t> infinite;
    for (std::size_t k = 0; k < digits.branches.size(); ++k) {
        fresh_budget();
        KnownFamily& family = facts_.families[k];
        family.target_box = box_around([&](Translator& translator) {
            const PointId z = translator.point(Z);
            return translator.formulas().all_of(
                {translator.in(digits.domain, z), translator.in(digits.branches[k].target, z)});
        });
        if (family.digits.arity == 0) {
            family.members = {.range = range_up_to(family.digits, 0), .proved = true};
        } else if (!try_listing(k)) {
            if (family.target_box) infinite.push_back(k);
            if (!family.target_box)
                record_members(k, {.box = box_of_few_steps(family.digits, facts_.space)}, std::nullopt);
        }
    }
    const std::vector<Census> censuses = censuses_by_pole(fresh_budget(), facts_, infinite);
    for (std::size_t k = 0; k < infinite.size(); ++k) {
        if (!try_members(infinite[k], censuses[k])) record_members(infinite[k], censuses[k], std::nullopt);
    }
}

void FactProver::prove_map() {
    lines_.push_back(
        {.kind = Fact::Kind::Map, .steps = prove(map_obligations(facts_), "the branches are not a map: ")});
    facts_.fundamental = facts_.digits.domain;
}

// Where the family's Möbius map makes a set L_j unbounded, only finitely many of its branches may start in K_j.
std::optional<Reach> FactProver::find_fibres(const Claim& claim, std::size_t family) {
    std::optional<Box> box;
    std::vector<RegionId> with_unbounded_fibre;
    for (std::size_t j = 0; j < claim.duals.size(); ++j) {
        const auto around =
            box_around([&](Translator& translator) { return in_mapped_duals(translator, family, {claim.duals[j]}); });
        if (around) box = box ? hull(*box, *around) : *around;
        if (!around) with_unbounded_fibre.push_back(claim.sets[j]);
    }
    const auto starts_there = [&](Translator& translator, const MovingBranch& branch) {
        std::vector<Formula> images;
        images.reserve(with_unbounded_fibre.size());
        for (const RegionId piece : with_unbounded_fibre)
            images.push_back(in_image(translator, branch, piece, translator.point(Z)));
        return translator.formulas().any_of(images);
    };
    const auto range = finite_range(solver_, facts_, family, proof_tuning::most_listed, starts_there);
    if (!range) return std::nullopt;
    const Census census{.range = *range, .box = box.value_or(Box::square(1, facts_.space)), .proved = true};
    const std::optional<StepId> step = try_step(fibres_obligation(claim, facts_, family, census));
    return step ? std::optional(Reach{family, census, step, true}) : std::nullopt;
}

Reach FactProver::find_reach(const Claim& claim, std::size_t family) {
    fresh_budget();
    const bool has_branches = facts_.has_branches();
    if (!has_branches) {
        const auto box =
            box_around([&](Translator& translator) { return in_mapped_duals(translator, 0, claim.duals); });
        if (box)
            return {0,
                    {.box = box, .proved = true},
                    prove({reach_obligation(claim.duals, *box)}, "the box of the sets S(L_j)")[0]};
    }
    // A spill is decided without listing the branches that a point comes from.
    if (has_branches || claim.kind != Claim::Kind::Trapping) {
        if (const std::optional<Reach> found = find_fibres(claim, family)) return *found;
    }
    return {
        family, {.box = box_of_few_steps(facts_.families[family].digits, facts_.space)}, std::nullopt, has_branches};
}

std::vector<Reach> FactProver::need_reaches(const Claim& claim) {
    // The bound of digit rules depends on the sets L_j alone, so it serves every claim about them.
    const auto shared = reaches_.find({{}, claim.duals});
    if (shared != reaches_.end()) return shared->second;
    const bool needs_sources = claim.kind != Claim::Kind::Trapping;
    if (const auto found = reaches_.find({claim.sets, claim.duals}); found != reaches_.end()) return found->second;
    std::vector<Reach> out;
    for (std::size_t family = 0; family < facts_.families.size(); ++family) {
        if (!facts_.families[family].members.lists_all()) out.push_back(find_reach(claim, family));
    }
    if (!facts_.has_branches() && out[0].step && !out[0].is_fibres) reaches_[{{}, claim.duals}] = out;
    if (needs_sources) reaches_[{claim.sets, claim.duals}] = out;
    return out;
}

} // namespace arcproof
