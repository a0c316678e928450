#include "prover/proof/search/runs.hpp"

#include <atomic>

#include "base/parallel.hpp"
#include "base/progress.hpp"
#include "prover/proof/tuning.hpp"

namespace arcproof {
namespace {

PartResult decide_run(const Runs& runs, std::span<const Obligation> run, const Claim& claim,
                      const std::optional<Sample>& known_failure = {}) {
    Solver solver(runs.facts->space, runs.context);
    Searcher searcher(solver, *runs.facts);
    PartResult out;
    Evidence& evidence = *out.evidence.emplace_back(std::make_shared<Evidence>());
    for (std::size_t k = 0; k < run.size() && !out.failed; ++k) {
        try {
            const StopScope scope(runs.context);
            const Finding finding =
                known_failure ? searcher.refute_near(run[k], *known_failure) : searcher.decide(run[k]);
            if (!finding.holds) {
                solver.budget = Budget(runs.context);
                out.witness = explain(run[k], finding.sample, claim, runs.names, solver, *runs.facts);
                out.failed = k;
                out.steps.clear();
            }
            out.steps.push_back({&evidence, finding.step});
        } catch (const LimitReached& limit) {
            out.reason = limit.reason();
            break;
        } catch (const Undecided& undecided) {
            out.reason = undecided.reason();
        }
    }
    if (out.failed || out.reason.empty()) evidence = {std::move(solver.formulas.forms()), std::move(solver.proof)};
    return out;
}

} // namespace

PartResult Runs::decide(std::span<const Obligation> obligations, const Claim& claim) const {
    std::vector<PartResult> runs((obligations.size() + proof_tuning::run_length - 1) / proof_tuning::run_length);
    std::atomic<std::size_t> first_failure = runs.size(); // the runs after it are not needed
    Progress progress("deciding obligations", obligations.size());
    parallel_for(runs.size(), [&](std::size_t k) {
        if (k > first_failure) return;
        const std::size_t count = std::min(proof_tuning::run_length, obligations.size() - k * proof_tuning::run_length);
        runs[k] = decide_run(*this, obligations.subspan(k * proof_tuning::run_length, count), claim);
        if (runs[k].failed && k < first_failure) first_failure = k;
        progress.advance(count);
    });
    PartResult out;
    for (std::size_t k = 0; k < runs.size() && !out.failed; ++k) {
        PartResult& run = runs[k];
        if (run.failed) {
            out = std::move(run);
            *out.failed += k * proof_tuning::run_length;
        } else {
            if (out.reason.empty()) out.reason = run.reason;
            out.steps.insert(out.steps.end(), run.steps.begin(), run.steps.end());
            out.evidence.push_back(std::move(run.evidence[0]));
        }
    }
    // The runs after one that reaches the work limit still look for a witness, so more time may help as well.
    const auto ran_out_of_time = [](const PartResult& run) { return run.reason.stop == Stop::Time; };
    if (!out.failed && !ran_out_of_time(out) && std::ranges::any_of(runs, ran_out_of_time))
        out.reason.text += ", and then " + context.why_stopped().text;
    out.size = obligations.size();
    return out;
}

PartResult Runs::refute_near(const Sample& sample, std::span<const Obligation> obligations, std::size_t number,
                             const Claim& claim) const {
    PartResult out = decide_run(*this, obligations.subspan(number, 1), claim, sample);
    if (out.failed) out.failed = number;
    out.size = obligations.size();
    return out;
}

} // namespace arcproof
