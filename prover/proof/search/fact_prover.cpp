#include "prover/proof/search/fact_prover.hpp"

#include "geometry/solver/bounds.hpp"
#include "prover/proof/obligations/digits.hpp"
#include "prover/proof/obligations/map_facts.hpp"
#include "prover/proof/search/explain.hpp"
#include "prover/proof/search/image_guess.hpp"
#include "prover/proof/search/tables.hpp"
#include "prover/proof/tuning.hpp"

namespace arcproof {
namespace {

const char* const no_tiling = "the digit cells do not tile: ";

} // namespace

FactProver::FactProver(const Statement& statement, const Context& context)
    : context_(context), facts_(statement), solver_(statement.space, context) {}

Solver& FactProver::fresh_budget() {
    solver_.budget = Budget(context_);
    return solver_;
}

RegionId FactProver::add_hint(const Shape& shape) { return add_shape(facts_.regions, shape); }

void FactProver::once(Goal goal, RegionId region, const std::function<void()>& work) {
    const auto [entry, is_new] = done_.try_emplace({goal, region});
    try {
        const StopScope scope(context_);
        if (is_new) work();
    } catch (const Undecided& undecided) {
        entry->second = undecided.reason();
    }
    if (entry->second) throw Undecided(*entry->second);
}

std::optional<std::vector<StepId>> FactProver::try_prove(const std::vector<Obligation>& obligations,
                                                         std::string* failure) {
    Searcher searcher(solver_, facts_);
    std::vector<StepId> steps;
    for (const Obligation& obligation : obligations) {
        const Finding finding = searcher.decide(obligation);
        if (!finding.holds) {
            const bool is_about_map = obligation.branches || obligation.cause == Witness::Cause::NoDigit;
            if (failure != nullptr && is_about_map)
                *failure = explain(obligation, finding.sample, {}, {}, solver_, facts_).explanation;
            return std::nullopt;
        }
        steps.push_back(finding.step);
    }
    return steps;
}

std::vector<StepId> FactProver::prove(const std::vector<Obligation>& obligations, const std::string& otherwise) {
    std::string failure;
    const auto steps = try_prove(obligations, &failure);
    if (!steps && failure.empty()) throw std::logic_error("a hint is wrong: " + otherwise);
    if (!steps) throw Undecided(otherwise + failure);
    return *steps;
}

std::optional<StepId> FactProver::try_step(const Obligation& obligation) {
    try {
        const auto steps = try_prove({obligation});
        return steps ? std::optional(steps->front()) : std::nullopt;
    } catch (const LimitReached&) {
        throw;
    } catch (const Undecided&) {
        return std::nullopt;
    }
}

std::optional<Box> FactProver::box_around(const std::function<Formula(Translator&)>& formula) {
    Translator translator(solver_, facts_, Frames{});
    return bounding_box(solver_, solver_.moving.freeze(formula(translator), {}));
}

Fact FactProver::find_nearest_table() {
    const NearestTable table = nearest_table(solver_, facts_);
    facts_.table = table.entries;
    const Obligation agrees = nearest_obligation(table.radius, table.rivals);
    return {.kind = Fact::Kind::Table, .radius = table.radius, .steps = prove({agrees}, "the nearest digits")};
}

Fact FactProver::find_walk_table() {
    const StepId ends = prove({stuck_obligation()}, no_tiling)[0];
    const auto box =
        box_around([&](Translator& translator) { return translator.in(facts_.digits.home, translator.point(Z)); });
    if (!box) throw Undecided("the region of `walk` is not bounded");
    const Real extent = std::max({box->x.lo->abs(), box->x.hi->abs(), box->y.lo->abs(), box->y.hi->abs()}).ceil();
    for (Real radius = extent * 2 + 2; radius <= proof_tuning::widest_walk; radius *= 2) {
        const auto table = walk_table(solver_, facts_, *box, static_cast<int>(*radius.to_int()));
        if (!table) continue;
        facts_.table = *table;
        if (const auto steps = try_prove({walked_obligation(*box)})) {
            return {.kind = Fact::Kind::Table, .radius = 1, .steps = {ends, steps->front()}};
        }
    }
    throw Undecided("no finite table was found for the cells of `walk`");
}

void FactProver::find_table() {
    const Digits digits = facts_.digits;
    need_region(digits.home);
    for (const DigitRule& rule : digits.rules) need_region(rule.region);
    fresh_budget();
    facts_.families.emplace_back(facts_.inversion, digit_lattice(digits, facts_.space));
    std::vector<Fact> lines{{.kind = Fact::Kind::Lattice, .family = facts_.lattice()}};
    if (digits.kind == Digits::Kind::Regions) {
        facts_.table = digits.rules;
    } else {
        lines.push_back(digits.kind == Digits::Kind::Walk ? find_walk_table() : find_nearest_table());
        for (const DigitRule& entry : facts_.table) {
            lines_.push_back({.kind = Fact::Kind::Entry, .regions = {entry.region}, .family = entry.family});
        }
    }
    lines_.insert(lines_.end(), lines.begin(), lines.end());
}

void FactProver::need_families() {
    once(Goal::Families, 0, [&] {
        if (!facts_.digits.unsupported.empty()) throw Undecided(facts_.digits.unsupported);
        if (facts_.digits.kind == Digits::Kind::None) throw Undecided("there is no digit rule");
        facts_.has_branches() ? find_members() : find_table();
    });
}

void FactProver::find_tiling() {
    const auto box = box_around(
        [](Translator& translator) { return translator.has_digit(translator.digit(), translator.point(Z)); });
    if (!box) throw Undecided("a digit cell is not bounded");
    const bool is_nearest = facts_.digits.kind == Digits::Kind::Nearest;
    const std::string otherwise = is_nearest ? "the digit cells are unbounded, or too large: " : no_tiling;
    lines_.push_back({.kind = Fact::Kind::Tiles, .box = *box, .steps = prove(tiles_obligations(*box), otherwise)});
    facts_.families[0].target_box = box;
}

void FactProver::need_map() {
    once(Goal::Map, 0, [&] {
        need_families();
        fresh_budget();
        if (facts_.has_branches()) return prove_map();
        find_tiling();
        find_image(std::nullopt);
    });
}

void FactProver::find_image(std::optional<RegionId> region) {
    const ImageGuess guess = guess_image(solver_, facts_, region);
    const RegionId hint = add_hint(guess.shape);
    Fact fact{.kind = region ? Fact::Kind::Image : Fact::Kind::Fundamental, .regions = {hint}};
    for (const MovingBranch& branch : guess.branches) fact.listed.emplace_back(branch.family, branch.digit.base);
    fact.steps = prove(image_obligations(facts_, region, hint, guess.branches), "an image under G");
    if (region) {
        fact.regions.insert(fact.regions.begin(), *region);
        facts_.images[*region] = hint;
    } else {
        facts_.fundamental = hint;
    }
    lines_.push_back(std::move(fact));
}

void FactProver::need_image(RegionId region) {
    once(Goal::Image, region, [&] {
        need_map();
        need_region(region);
        fresh_budget();
        find_image(region);
    });
}

void FactProver::find_bound(RegionId region) {
    fresh_budget();
    const auto box = box_around(
        [&](Translator& translator) { return translator.in(facts_.regions[region].children[0], translator.point(Z)); });
    if (!box) throw Undecided("a union is over translates of a region that is not bounded");
    const std::vector<StepId> steps = prove({bound_obligation(region, *box)}, "the box of a union");
    lines_.push_back({.kind = Fact::Kind::Bound, .regions = {region}, .box = *box, .steps = steps});
    facts_.bounds[region] = *box;
}

void FactProver::need_region(RegionId region) {
    if (!facts_.regions[region].uses_digits && !facts_.regions[region].has_union) return;
    once(Goal::Region, region, [&] {
        const Region::Kind kind = facts_.regions[region].kind;
        const std::vector<RegionId> children = facts_.regions[region].children;
        if (facts_.regions[region].uses_digits) need_map();
        for (const RegionId child : children) need_region(child);
        if (kind == Region::Kind::Gauss) need_image(children[0]);
        if (kind == Region::Kind::Union) find_bound(region);
    });
}

std::optional<bool> FactProver::contains(RegionId region, const Complex& z, const Index& variables) {
    need_region(region);
    Translator translator(fresh_budget(), facts_, Sample{variables, {z, 0}});
    const Formula value = translator.in(region, translator.point(Z));
    return is_constant(value) ? std::optional(value == Formula::True) : std::nullopt;
}

std::vector<Reach> FactProver::need_claim(const Claim& claim) {
    if (!claim.unsupported.empty()) throw Undecided(claim.unsupported);
    if (claim.kind == Claim::Kind::Choice) {
        const bool is_walk = facts_.digits.kind == Digits::Kind::Walk && facts_.digits.unsupported.empty();
        is_walk ? need_region(facts_.digits.home) : need_families();
        if (facts_.has_branches()) throw Undecided("`choice` is for digit rules; claim `map` instead");
    } else if (claim.kind == Claim::Kind::Map && facts_.has_branches()) {
        need_families();
    } else if (!claim.compares_sets()) {
        need_map();
    } else {
        // The claim may not rest on the digits, but a witness is explained by them where they can be had.
        try {
            need_map();
        } catch (const Undecided&) {
        }
    }
    for (const RegionId region : claim.sets) {
        need_region(region);
        if (claim.kind == Claim::Kind::WeakBuilding) need_image(region);
    }
    for (const RegionId region : claim.duals) need_region(region);
    if (claim.duals.empty()) return {};
    return need_reaches(claim);
}

} // namespace arcproof
