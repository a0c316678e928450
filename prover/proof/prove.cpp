#include "prover/proof/prove.hpp"

#include "certificates/checker/checker.hpp"
#include "prover/parallel/parallel.hpp"
#include "prover/proof/few_values.hpp"
#include "prover/proof/obligations/extension.hpp"
#include "prover/proof/search/fact_prover.hpp"
#include "prover/proof/search/parts.hpp"

namespace arcproof {
namespace {

// What the search has found for one claim. It is no verdict until the checker has accepted it.
struct Candidate {
    std::vector<std::size_t> parts;
    DecidedClaim decided;
    std::optional<Witness> witness;
    std::string reason; // if there is nothing to check
};

// A claim fails as soon as one obligation does, even if an earlier one is undecided.
void search(Candidate& candidate, Parts& parts) {
    std::size_t passed = 0;
    for (const std::size_t number : candidate.parts) {
        const PartResult& part = parts.result(number);
        if (part.failed) {
            candidate.decided.failed_obligation = passed + *part.failed;
            candidate.decided.steps = part.steps;
            candidate.witness = part.witness;
            candidate.reason.clear();
            return;
        }
        if (candidate.reason.empty()) candidate.reason = part.reason;
        candidate.decided.steps.insert(candidate.decided.steps.end(), part.steps.begin(), part.steps.end());
        passed += part.size;
    }
}

// The only place where a claim becomes proved or refuted: the verdicts are the checker's own.
Result certify(std::vector<Candidate>& candidates, CertificateContents contents, const Limits& limits) {
    Result result{std::vector<Outcome>(candidates.size()), {}};
    while (true) {
        contents.claims.clear();
        for (std::size_t k = 0; k < candidates.size(); ++k) {
            result.outcomes[k].reason = candidates[k].reason;
            if (candidates[k].reason.empty()) contents.claims.push_back(candidates[k].decided);
        }
        if (contents.claims.empty()) return result;
        std::string certificate = write_certificate(contents);
        const checker::Report report = checker::check(certificate, {.stop = [&] { return limits.expired(); }});
        if (report.accepted) {
            for (std::size_t k = 0; k < contents.claims.size(); ++k) {
                const std::size_t claim = contents.claims[k].claim;
                result.outcomes[claim] = {
                    report.verdicts.at(k).proved ? Verdict::Proved : Verdict::Refuted, candidates[claim].witness, {}};
            }
            result.certificate = std::move(certificate);
            return result;
        }
        if (!report.over_limit) throw InternalFault("the checker rejected the prover's certificate: " + report.error);
        for (std::size_t k = 0; k < contents.claims.size(); ++k) {
            if (report.failed_claim.value_or(k) != k) continue;
            candidates[contents.claims[k].claim].reason = "the checker reached a limit: " + report.error;
        }
    }
}

// A claim about an empty domain is true, but says nothing.
std::string warning_for(const Claim& claim, const Facts& facts, const Limits& limits) {
    if (claim.duals.empty()) return "";
    try {
        Solver solver(facts.space, limits);
        if (Searcher(solver, facts).decide(inhabited_domain_obligation(claim)).holds) return "";
        return "every set L is empty, so the domain is empty and this claim says nothing";
    } catch (const Undecided&) {
        return "";
    }
}

// Claims that were decided in time are not lost because a later one used the time up: checking gets some of its own.
Limits with_time_to_check(Limits limits, std::chrono::steady_clock::time_point start) {
    if (limits.deadline)
        *limits.deadline += std::max<std::chrono::nanoseconds>(*limits.deadline - start, std::chrono::seconds(1));
    return limits;
}

Result prove_as_stated(const Statement& statement, const Limits& limits) {
    const Limits checking = with_time_to_check(limits, std::chrono::steady_clock::now());
    FactProver fact_prover(statement, limits);
    Parts parts(statement, fact_prover.facts(), limits);
    std::vector<Candidate> candidates(statement.claims.size());
    for (std::size_t k = 0; k < candidates.size(); ++k) {
        const Claim& claim = statement.claims[k];
        try {
            const std::vector<Reach> reaches = fact_prover.need_claim(claim);
            candidates[k].decided = {k, reaches};
            for (const Part part : parts_of(claim.kind))
                candidates[k].parts.push_back(parts.announce(part, claim, reaches));
        } catch (const Undecided& undecided) {
            candidates[k].reason = undecided.what();
        }
    }
    parallel_for(candidates.size(), [&](std::size_t k) { search(candidates[k], parts); });
    const Evidence evidence = fact_prover.evidence();
    Result result =
        certify(candidates, {&statement, &fact_prover.facts().regions, &evidence, fact_prover.lines(), {}}, checking);
    for (std::size_t k = 0; k < candidates.size(); ++k) {
        if (result.outcomes[k].verdict == Verdict::Proved)
            result.outcomes[k].warning = warning_for(statement.claims[k], fact_prover.facts(), checking);
    }
    return result;
}

std::ptrdiff_t undecided_in(const Result& result) {
    return std::ranges::count(result.outcomes, Verdict::Undecided, &Outcome::verdict);
}

// Nothing if it cannot help, or if a witness could not be traced back to the claim as it was stated.
std::optional<Result> prove_value_by_value(const Statement& statement, const Result& first, const Limits& limits) {
    std::vector<std::size_t> changed;
    for (std::size_t k = 0; k < statement.claims.size(); ++k) {
        if (has_few_values(statement.regions, statement.claims[k])) changed.push_back(k);
    }
    const auto is_open = [&](std::size_t k) { return first.outcomes[k].verdict == Verdict::Undecided; };
    if (std::ranges::none_of(changed, is_open)) return std::nullopt;
    Result result = prove_as_stated(with_few_values_written_out(statement), limits);
    try {
        for (const std::size_t k : changed) {
            if (auto& witness = result.outcomes[k].witness)
                add_values(*witness, statement, statement.claims[k], limits);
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

Result prove(const Statement& statement, const Limits& limits) {
    Result first = prove_as_stated(statement, limits);
    if (undecided_in(first) == 0) return first;
    std::optional<Result> second = prove_value_by_value(statement, first, limits);
    return second && undecided_in(*second) < undecided_in(first) ? std::move(*second) : std::move(first);
}

} // namespace arcproof
