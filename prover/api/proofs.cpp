// prove and check.
#include "geometry/numbers/parameter.hpp"
#include "prover/api/access.hpp"
#include "prover/proof/mismatch.hpp"
#include "prover/proof/prove.hpp"

namespace arcproof::api {
namespace {

Verdict verdict_of(arcproof::Verdict verdict) {
    if (verdict == arcproof::Verdict::Undecided) return Verdict::Undecided;
    return verdict == arcproof::Verdict::Proved ? Verdict::Proved : Verdict::Refuted;
}

Witness witness_of(const arcproof::Witness& found, const arcproof::Claim& claim, const arcproof::Space& space) {
    const auto text = [](const std::optional<arcproof::Complex>& number) { return number ? number->str() : ""; };
    Witness witness;
    witness.cause = arcproof::to_string(found.cause);
    witness.explanation = found.explanation;
    witness.z = text(found.z);
    witness.w = text(found.w);
    witness.digit = text(found.digit);
    if (found.piece && *found.piece < claim.set_labels.size()) witness.piece = claim.set_labels[*found.piece];
    for (std::size_t k = 0; k < found.variables.size(); ++k)
        witness.variables[claim.variables[k]] = found.variables[k].str();
    if (found.branch) {
        for (const auto& [name, value] : found.branch->variables) witness.variables[name] = value.str();
    }
    if (found.parameter) witness.variables[space.parameter->name()] = arcproof::RealAlgebraic(*found.parameter).str();
    return witness;
}

Outcome outcome_of(const arcproof::Outcome& found, const arcproof::Document& document, std::size_t position) {
    const arcproof::Claim& claim = document.statement.claims[position];
    Outcome outcome;
    outcome.name = claim.name;
    outcome.verdict = verdict_of(found.verdict);
    outcome.expected = document.sources[position].expect_refuted ? Verdict::Refuted : Verdict::Proved;
    if (found.witness) outcome.witness = witness_of(*found.witness, claim, document.statement.space);
    outcome.reason = found.reason;
    if (outcome.verdict == Verdict::Undecided) outcome.stop = stop_of(found.stop);
    return outcome;
}

CheckResult checked(std::string_view certificate, const arcproof::Statement* against, const Options& options) {
    CheckResult result;
    run(options, [&](const arcproof::Context& context) {
        const checker::Report report = checker::check(certificate, {.stop = [&] { return context.is_stopped(); }});
        result.over_limit = report.over_limit;
        if (report.over_limit) result.stop = report.out_of_memory ? Stop::Memory : Stop::Size;
        if (report.over_limit && context.is_stopped()) result.stop = stop_of(context.why_stopped().stop);
        result.error = report.accepted && against != nullptr ? arcproof::mismatch(report, *against) : report.error;
        result.valid = report.accepted && result.error.empty();
        if (!result.valid) return;
        for (const checker::Verdict& claim : report.verdicts)
            result.claims.push_back({claim.name, claim.proved ? Verdict::Proved : Verdict::Refuted});
    });
    return result;
}

} // namespace

std::string to_string(Verdict verdict) {
    return verdict == Verdict::Proved ? "proved" : verdict == Verdict::Refuted ? "refuted" : "undecided";
}

bool ProveResult::as_expected() const {
    return !claims.empty() &&
           std::ranges::all_of(claims, [](const Outcome& claim) { return claim.verdict == claim.expected; });
}

ProveResult prove(const Problem& problem, const Options& options) {
    const arcproof::Document& document = Access::document(problem);
    arcproof::Result found;
    run(options, [&](const arcproof::Context& context) { found = arcproof::prove(document.statement, context); });

    ProveResult result;
    result.certificate = std::move(found.certificate);
    for (std::size_t k = 0; k < found.outcomes.size(); ++k)
        result.claims.push_back(outcome_of(found.outcomes[k], document, k));
    return result;
}

CheckResult check(std::string_view certificate, const Options& options) {
    return checked(certificate, nullptr, options);
}

CheckResult check(std::string_view certificate, const Problem& against, const Options& options) {
    return checked(certificate, &Access::document(against).statement, options);
}

} // namespace arcproof::api
