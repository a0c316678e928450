#include "prover/search/decomposition/explicit_domain.hpp"

#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "prover/language/print/branch_text.hpp"
#include "prover/language/print/label.hpp"
#include "prover/search/decomposition/derive.hpp"
#include "prover/search/parameter/interpolation.hpp"

namespace arcproof::derive {
namespace {

Claim proved_extension(System& system, const std::string& name) {
    if (const std::optional<Claim> claim = system.extension(name)) return *claim;
    std::optional<Reason> undecided;
    std::string refuted = fmt::format(
        "with a parameter, `derive` needs a `bijective`, `system` or `trapping` claim{}; have `arcproof discover "
        "--dual` find one, or fix the parameter, as in `{}`",
        name.empty() ? "" : ", and none is called \"" + name + "\"", example_option(*system.space().parameter));
    for (const Claim& claim : stated_extensions(system.statement(), name)) {
        const Outcome& outcome = system.outcome(claim);
        const std::string verdict = fmt::format("\"{}\" is {}: ", claim.name, to_string(outcome.verdict));
        if (outcome.witness) refuted = verdict + outcome.witness->explanation;
        if (!outcome.witness) undecided = {verdict + outcome.reason, outcome.stop};
    }
    if (undecided) throw Undecided(*undecided);
    throw NoPartition(refuted);
}

Assertion equation_for(const ExplicitSet& set) {
    return {
        set.label, Claim::Kind::Equal, {expression::name(set.label)}, {dual::written(set.intervals.value()).formula}};
}

// The label stands for the image of the region under the map.
ExplicitSet made_explicit(const Document& document, const std::string& label, RegionId region, const Context& context,
                          const Mobius& map = {}) try {
    const Parameter& parameter = *document.statement.space.parameter;
    const auto sample = [&](const Real& value) {
        return sample_sets(at_value(document.statement, value), {region}, context, map);
    };
    const ExplicitSet set{label, interpolate_sets(parameter, whole_interval(parameter), sample).front()};
    return try_theorem(Theorem(document).claim(equation_for(set)), context).proves_all() ? set : ExplicitSet{label};
} catch (const Undecided&) {
    return {label};
}

// Several labels always come from one indexed name.
Expression list_of(const std::vector<std::string>& labels) {
    if (labels.size() == 1) return expression::name(labels.front());
    std::vector<std::int64_t> indices;
    indices.reserve(labels.size());
    for (const std::string& label : labels) indices.push_back(parse_label(label).index.value());
    return expression::name(fmt::format("{}[{}]", parse_label(labels.front()).stem, fmt::join(indices, ", ")));
}

} // namespace

ExplicitDomain explicit_domain(System& system, const std::string& claim_name) {
    const Document& document = system.document();
    const Context& context = system.context();
    ExplicitDomain domain{proved_extension(system, claim_name)};
    const Claim& claim = domain.claim;
    const Mobius inversion = Mobius::inversion(-1, false);
    for (std::size_t k = 0; k < claim.sets.size(); ++k) {
        domain.pieces.push_back(made_explicit(document, claim.set_labels[k], claim.sets[k], context));
        domain.duals.push_back(made_explicit(document, claim.dual_labels[k], claim.duals[k], context));
        const Expression inverted = image_expression(inversion, expression::read(claim.dual_labels[k]));
        domain.inverted.push_back(made_explicit(document, cf_text(inverted), claim.duals[k], context, inversion));
    }
    const auto is_bounded = [](const ExplicitSet& set) {
        return set.intervals && std::ranges::all_of(*set.intervals, &Range::is_bounded);
    };
    if (!std::ranges::all_of(domain.inverted, is_bounded)) domain.inverted.clear();
    context.throw_if_stopped(); // so that the result does not depend on when the time ran out
    return domain;
}

Theorem theorem_of(const Document& document, const ExplicitDomain& domain) {
    const Claim& claim = domain.claim;
    Theorem theorem(document);
    theorem.paragraph().claim({std::string(language::claim_word(claim.kind)),
                               claim.kind,
                               {list_of(claim.set_labels)},
                               {list_of(claim.dual_labels)}});
    std::set<std::string> written;
    for (const std::vector<ExplicitSet>* sets : {&domain.pieces, &domain.duals, &domain.inverted}) {
        if (!sets->empty()) theorem.paragraph();
        for (const ExplicitSet& set : *sets) {
            if (!written.insert(set.label).second) continue;
            set.intervals ? theorem.claim(equation_for(set))
                          : theorem.comment("No one list of intervals was found for " + set.label + ".");
        }
    }
    return theorem;
}

} // namespace arcproof::derive
