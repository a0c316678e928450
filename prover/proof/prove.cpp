#include "prover/proof/prove.hpp"

#include <numeric>

#include "certificates/checker/checker.hpp"
#include "prover/proof/few_values.hpp"
#include "prover/proof/search/parameter_search.hpp"

namespace arcproof {
namespace {

using WriteCertificate = std::function<std::string(const std::vector<std::size_t>& claims)>;

// The only place where a claim becomes proved or refuted: the verdicts are the checker's own.
// There is one candidate for each claim. `write` gives the certificate of those that have no reason.
Result certify(std::vector<Candidate>& candidates, const WriteCertificate& write, const Context& context) {
    Result result{std::vector<Outcome>(candidates.size()), {}};
    while (true) {
        std::vector<std::size_t> claims;
        for (std::size_t k = 0; k < candidates.size(); ++k) {
            result.outcomes[k].reason = candidates[k].reason.text;
            result.outcomes[k].stop = candidates[k].reason.stop;
            if (candidates[k].reason.empty()) claims.push_back(k);
        }
        if (claims.empty()) return result;
        std::string certificate = write(claims);
        const checker::Report report = checker::check(certificate, {.stop = [&] { return context.is_stopped(); }});
        if (report.accepted) {
            for (std::size_t k = 0; k < claims.size(); ++k) {
                const Verdict verdict = report.verdicts.at(k).proved ? Verdict::Proved : Verdict::Refuted;
                result.outcomes[claims[k]] = {verdict, candidates[claims[k]].witness, {}};
            }
            result.certificate = std::move(certificate);
            return result;
        }
        // A statement whose numbers have a pole for some value of the parameter is no fault of the search.
        if (!report.over_limit && report.varying_sign.empty())
            throw InternalFault("the checker rejected the prover's certificate: " + report.error);
        const Reason reason = !report.over_limit     ? Reason{report.error}
                              : context.is_stopped() ? context.why_stopped()
                                                     : checker_limit(report);
        for (std::size_t k = 0; k < claims.size(); ++k) {
            if (report.failed_claim.value_or(k) == k) candidates[claims[k]].reason = reason;
        }
    }
}

// Claims that were decided in time are not lost because a later one used the time up: checking gets some of its own.
Context with_time_to_check(Context context, std::chrono::steady_clock::time_point start) {
    if (context.deadline)
        *context.deadline += std::max<std::chrono::nanoseconds>(*context.deadline - start, std::chrono::seconds(1));
    return context;
}

Result prove_as_stated(const Statement& statement, const Context& context, const Strategy& strategy) {
    const Context checking = with_time_to_check(context, std::chrono::steady_clock::now());
    if (statement.space.parameter) {
        ParameterSearch search(statement, context);
        search.decide_all();
        return certify(
            search.candidates(), [&](const auto& claims) { return search.certificate(claims); }, checking);
    }
    std::vector<std::size_t> all(statement.claims.size());
    std::iota(all.begin(), all.end(), 0);
    Attempt attempt(statement, all, context, strategy);
    return certify(
        attempt.candidates(), [&](const auto&) { return write_certificate(attempt.contents()); }, checking);
}

std::ptrdiff_t undecided_in(const Result& result) {
    return std::ranges::count(result.outcomes, Verdict::Undecided, &Outcome::verdict);
}

// Nothing if it cannot help, or if a witness could not be traced back to the claim as it was stated.
std::optional<Result> prove_value_by_value(const Statement& statement, const Result& first, const Context& context,
                                           const Strategy& strategy) {
    std::vector<std::size_t> changed;
    for (std::size_t k = 0; k < statement.claims.size(); ++k) {
        if (has_few_values(statement.regions, statement.claims[k])) changed.push_back(k);
    }
    const auto is_open = [&](std::size_t k) { return first.outcomes[k].verdict == Verdict::Undecided; };
    if (std::ranges::none_of(changed, is_open)) return std::nullopt;
    Result result = prove_as_stated(with_few_values_written_out(statement), context, strategy);
    try {
        for (const std::size_t k : changed) {
            if (auto& witness = result.outcomes[k].witness)
                add_values(*witness, statement, statement.claims[k], context);
        }
    } catch (const Undecided&) {
        return std::nullopt;
    }
    return result;
}

} // namespace

const char* to_string(Verdict verdict) {
    return verdict == Verdict::Proved ? "proved" : verdict == Verdict::Refuted ? "refuted" : "undecided";
}

Result prove(const Statement& statement, const Context& context, const Strategy& strategy) {
    Result first = prove_as_stated(statement, context, strategy);
    if (undecided_in(first) == 0) return first;
    std::optional<Result> second = prove_value_by_value(statement, first, context, strategy);
    return second && undecided_in(*second) < undecided_in(first) ? std::move(*second) : std::move(first);
}

RealAlgebraic holds_up_to(const Statement& statement, const Context& context) {
    return ParameterSearch(statement, context).sweep_while_all_hold();
}

} // namespace arcproof
