#include "prover/proof/vacuity.hpp"

#include "base/escapes.hpp"
#include "prover/language/syntax/source.hpp"
#include "prover/proof/obligations/claims.hpp"
#include "prover/proof/search/parameter_search.hpp"

namespace arcproof {
namespace {

class VacuityFinder {
public:
    VacuityFinder(const Statement& statement, const Context& context) : statement_(statement), context_(context) {}

    // Empty if the claim says something, as far as can be told.
    std::string cause_for(const Claim& claim, const ClaimSource& source) {
        if (!claim.unsupported.empty()) return "";
        const bool has_domain = statement_.digits.kind == Digits::Kind::Branches;
        if (has_domain && is_about_map(claim, statement_.regions) && is_empty(statement_.digits.domain))
            return "the domain of the map is empty, so this claim says nothing";
        for (const auto& [text, region] : source.subjects) {
            // A `for` with no values has its own warning.
            if (!is_empty(region, claim.condition) || is_empty(Regions::all, claim.condition)) continue;
            return language::quote(text) + " is empty" +
                   (claim.variables.empty() ? "" : " for all values of the `for`") + ", so this claim says nothing";
        }
        if (claim.duals.empty()) return "";
        if (std::ranges::all_of(claim.duals, [&](RegionId set) { return is_empty(set); }))
            return "every set L is empty, so the domain is empty and this claim says nothing";
        const auto is_all = [&](RegionId set) { return is_subset(Regions::all, set, Regions::all); };
        if (claim.kind == Claim::Kind::Trapping && std::ranges::all_of(claim.duals, is_all))
            return "every set L is the whole space, which any map keeps, so this claim says only that the pieces are "
                   "a partition";
        return "";
    }

private:
    bool is_empty(RegionId set, RegionId condition = Regions::all) { return is_subset(set, Regions::none, condition); }

    bool is_subset(RegionId part, RegionId whole, RegionId condition) {
        const auto [entry, is_new] = known_.try_emplace({part, whole, condition}, false);
        if (!is_new) return entry->second;
        Claim claim;
        claim.kind = Claim::Kind::Subset;
        claim.condition = condition;
        claim.sets = {part, whole};
        claim.set_labels.resize(2);
        try {
            entry->second = statement_.space.parameter ? holds_for_all_values(claim) : holds(claim);
        } catch (const Undecided&) {
            entry->second = false;
        }
        return entry->second;
    }

    bool holds(const Claim& claim) {
        const StopScope scope(context_);
        if (!fact_prover_) fact_prover_.emplace(statement_, context_);
        for (const RegionId set : claim.sets) fact_prover_->need_region(set);
        const Facts& facts = fact_prover_->facts();
        Solver solver(facts.space, context_);
        return Searcher(solver, facts).decide(obligations(Part::Subset, claim, facts, {}).at(0)).holds;
    }

    bool holds_for_all_values(const Claim& claim) const {
        Statement question = statement_;
        question.claims = {claim};
        ParameterSearch search(question, context_);
        search.decide_all();
        return search.candidates().at(0).seems_true();
    }

    const Statement& statement_;
    Context context_;
    std::optional<FactProver> fact_prover_;
    std::map<std::array<RegionId, 3>, bool> known_;
};

} // namespace

std::vector<Warning> warn_of_vacuous_claims(Document& document, const Context& context) {
    VacuityFinder finder(document.statement, context);
    std::vector<Warning> added;
    for (std::size_t k = 0; k < document.sources.size(); ++k) {
        const Claim& claim = document.statement.claims[k];
        ClaimSource& source = document.sources[k];
        const std::string cause = finder.cause_for(claim, source);
        if (cause.empty()) continue;
        source.warnings.push_back(cause);
        added.push_back(
            {{visible_text(source.file), source.line}, "claim \"" + visible_text(claim.name) + "\": " + cause});
        document.warnings.push_back(added.back());
    }
    return added;
}

} // namespace arcproof
