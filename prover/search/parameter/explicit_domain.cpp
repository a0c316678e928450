#include "prover/search/parameter/explicit_domain.hpp"

#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "prover/dynamics/theorem.hpp"
#include "prover/language/print/branch_text.hpp"
#include "prover/language/print/label.hpp"
#include "prover/language/print/notation.hpp"
#include "prover/language/print/spelling.hpp"
#include "prover/proof/prove.hpp"
#include "prover/search/decomposition/derive.hpp"
#include "prover/search/parameter/interpolation.hpp"

namespace arcproof::families {
namespace {

// The strongest first.
std::vector<Claim> claims_about_domains(const Statement& statement, const std::string& name) {
    std::vector<Claim> claims;
    for (const Claim::Kind kind : {Claim::Kind::Bijective, Claim::Kind::System, Claim::Kind::Trapping}) {
        std::ranges::copy_if(statement.claims, std::back_inserter(claims), [&](const Claim& claim) {
            return claim.kind == kind && (name.empty() || claim.name == name);
        });
    }
    if (!claims.empty()) return claims;
    throw derive::NoPartition(fmt::format(
        "with a parameter, `derive` needs a `bijective`, `system` or `trapping` claim{}; have `arcproof discover "
        "--dual` find one, or fix the parameter, as in `{}`",
        name.empty() ? "" : ", and none is called \"" + name + "\"", example_option(*statement.space.parameter)));
}

Claim first_proved(Statement statement, const std::string& name, const Context& context) {
    std::optional<std::string> undecided;
    std::optional<std::string> refuted;
    for (const Claim& claim : claims_about_domains(statement, name)) {
        statement.claims = {claim};
        const Outcome outcome = prove(statement, context).outcomes.front();
        if (outcome.verdict == Verdict::Proved) return claim;
        (outcome.witness ? refuted : undecided) =
            fmt::format("\"{}\" is {}: {}", claim.name, to_string(outcome.verdict),
                        outcome.witness ? outcome.witness->explanation : outcome.reason);
    }
    if (undecided) throw Undecided(*undecided);
    throw derive::NoPartition(*refuted);
}

std::string equation_claim(const Document& document, const ExplicitSet& set) {
    return fmt::format("claim \"{0}\": {0} = {1}\n", set.label,
                       spelled_for(document, dual::line_set_text(*set.intervals)));
}

ExplicitSet made_explicit(const Document& document, const std::string& label, const Context& context) try {
    const Parameter& parameter = *document.statement.space.parameter;
    const Statement about = read_back(document.definitions + "claim \"set\": " + label + " = empty\n").statement;
    Claim only = about.claims.front();
    only.sets.pop_back();
    const auto sample = [&](const Real& value) { return sets_of_claim(at_value(about, value), only, context); };
    ExplicitSet set{label, interpolate_sets(parameter, whole_interval(parameter), sample).front()};
    const Result result = prove(read_back(document.definitions + equation_claim(document, set)).statement, context);
    return result.outcomes.front().verdict == Verdict::Proved ? set : ExplicitSet{label};
} catch (const Undecided&) {
    return {label};
}

// Several labels always come from one indexed name.
std::string list_text(const std::vector<std::string>& labels) {
    if (labels.size() == 1) return labels.front();
    std::vector<std::int64_t> indices;
    indices.reserve(labels.size());
    for (const std::string& label : labels) indices.push_back(parse_label(label).index.value());
    return fmt::format("{}[{}]", parse_label(labels.front()).stem, fmt::join(indices, ", "));
}

std::string claim_line(const Claim& claim) {
    const char* kind = claim.kind == Claim::Kind::Bijective ? "bijective"
                       : claim.kind == Claim::Kind::System  ? "system"
                                                            : "trapping";
    return fmt::format("claim \"{}\": {} {}, {}\n", kind, kind, list_text(claim.set_labels),
                       list_text(claim.dual_labels));
}

} // namespace

ExplicitDomain explicit_domain(const Document& document, const std::string& claim_name, const Context& context) {
    ExplicitDomain domain{first_proved(document.statement, claim_name, context)};
    for (const std::string& label : domain.claim.set_labels)
        domain.pieces.push_back(made_explicit(document, label, context));
    for (const std::string& label : domain.claim.dual_labels) {
        domain.duals.push_back(made_explicit(document, label, context));
        const Expression inverted = image_expression(Mobius::inversion(-1, false), expression::read(label));
        domain.inverted.push_back(made_explicit(document, cf_text(inverted), context));
    }
    const auto is_bounded = [](const ExplicitSet& set) {
        return set.intervals && std::ranges::all_of(*set.intervals, &Range::is_bounded);
    };
    if (!std::ranges::all_of(domain.inverted, is_bounded)) domain.inverted.clear();
    context.throw_if_stopped(); // so that the result does not depend on when the time ran out
    return domain;
}

std::string file_text(const Document& document, const ExplicitDomain& domain) {
    std::string text = document.definitions + "\n" + claim_line(domain.claim);
    std::set<std::string> written;
    for (const std::vector<ExplicitSet>* sets : {&domain.pieces, &domain.duals, &domain.inverted}) {
        if (!sets->empty()) text += "\n";
        for (const ExplicitSet& set : *sets) {
            if (!written.insert(set.label).second) continue;
            text += set.intervals ? equation_claim(document, set)
                                  : "# No one list of intervals was found for " + set.label + ".\n";
        }
    }
    return text;
}

} // namespace arcproof::families
