#include "prover/proof/few_values.hpp"

#include "prover/language/evaluate/regions/condition.hpp"
#include "prover/language/evaluate/regions/substitution.hpp"
#include "prover/language/limits.hpp"
#include "prover/proof/search/fact_prover.hpp"

namespace arcproof {
namespace {

std::optional<std::vector<Index>> few_values_of(const Regions& regions, const Claim& claim) {
    const auto has_union = [&](RegionId set) { return regions[set].has_union; };
    if (claim.variables.empty() || std::ranges::none_of(claim.sets, has_union)) return std::nullopt;
    return language::finite_members(regions, claim.condition, static_cast<int>(claim.variables.size()),
                                    language::limit::small_family);
}

// The points at which the claim fails for this cause, at these values of its variables.
RegionId failures_at(Regions& regions, const Claim& claim, Witness::Cause cause, const Index& values) {
    const auto side = [&](std::size_t k, bool inside) {
        const RegionId set =
            language::substituted(regions, claim.sets[k], {Affine{values[0], 0, 0}, Affine{values[1], 0, 0}});
        return inside ? set : regions.negate(set);
    };
    return regions.all_of({side(0, cause != Witness::Cause::OnlyRight), side(1, cause != Witness::Cause::OnlyLeft)});
}

void write_out(Regions& regions, Claim& claim, const std::vector<Index>& members) {
    const auto failures = [&](Witness::Cause cause) {
        std::vector<RegionId> parts;
        parts.reserve(members.size());
        for (const Index& values : members) parts.push_back(failures_at(regions, claim, cause, values));
        return regions.any_of(std::move(parts));
    };
    const bool is_disjoint = claim.kind == Claim::Kind::Disjoint;
    const RegionId left = failures(is_disjoint ? Witness::Cause::InBoth : Witness::Cause::OnlyLeft);
    RegionId right = is_disjoint ? Regions::all : Regions::none;
    // The two sides have no point in common, so they are equal only if both are empty.
    if (claim.kind == Claim::Kind::Equal) {
        right = regions.all_of({failures(Witness::Cause::OnlyRight), regions.negate(left)});
    }
    claim.sets = {left, right};
    claim.condition = Regions::all;
    claim.variables.clear();
}

} // namespace

bool has_few_values(const Regions& regions, const Claim& claim) { return few_values_of(regions, claim).has_value(); }

Statement with_few_values_written_out(Statement statement) {
    for (Claim& claim : statement.claims) {
        if (const auto members = few_values_of(statement.regions, claim)) write_out(statement.regions, claim, *members);
    }
    return statement;
}

void add_values(Witness& witness, Statement statement, const Claim& claim, const Context& context) {
    const std::vector<Index> members = few_values_of(statement.regions, claim).value();
    std::vector<RegionId> failures;
    failures.reserve(members.size());
    for (const Index& values : members)
        failures.push_back(failures_at(statement.regions, claim, witness.cause, values));
    FactProver facts(statement, context);
    const auto found =
        std::ranges::find_if(failures, [&](RegionId set) { return facts.contains(set, *witness.z).value_or(false); });
    if (found == failures.end()) throw Undecided("its witness is on a boundary for every value of the variables");
    std::string values;
    for (std::size_t k = 0; k < claim.variables.size(); ++k) {
        witness.variables.push_back(members[found - failures.begin()].at(k));
        values += (k == 0 ? "For " : " and ") + claim.variables[k] + " = " + witness.variables.back().str();
    }
    witness.explanation.insert(0, values + ": ");
}

} // namespace arcproof
