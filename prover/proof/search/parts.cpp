#include "prover/proof/search/parts.hpp"

#include <atomic>
#include <set>

#include "prover/parallel/parallel.hpp"
#include "prover/proof/search/searcher.hpp"

namespace arcproof {
namespace {

// A long part is decided in runs of this many obligations, side by side, each with a solver and a budget of its own.
constexpr std::size_t run_length = 64;

// The named pieces of the statement's partitions, or failing that its indexed regions.
PieceNames pieces_of(const Statement& statement) {
    std::set<RegionId> pieces;
    for (const Claim& claim : statement.claims) {
        if (!claim.compares_sets() && claim.kind != Claim::Kind::BuildingBy)
            pieces.insert(claim.sets.begin(), claim.sets.end());
    }
    PieceNames out = statement.names;
    std::erase_if(out, [&](const auto& name) {
        return !name.first.ends_with(']') || (!pieces.empty() && !pieces.contains(name.second));
    });
    return out;
}

// Equal for parts with the same obligations and the same words for them.
std::vector<std::string> key_of(Part part, const Claim& claim) {
    std::vector<std::string> key{std::to_string(static_cast<int>(part)), std::to_string(claim.condition)};
    const auto add = [&](const std::vector<RegionId>& regions, const std::vector<std::string>& labels) {
        for (const RegionId region : regions) key.push_back(std::to_string(region));
        key.insert(key.end(), labels.begin(), labels.end());
    };
    add(claim.sets, claim.set_labels);
    add({}, claim.variables);
    if (part != Part::Partition) add(claim.duals, claim.dual_labels);
    return key;
}

} // namespace

Parts::Parts(const Statement& statement, const Facts& facts, const Limits& limits)
    : facts_(&facts), limits_(limits), pieces_(pieces_of(statement)) {}

std::size_t Parts::announce(Part part, const Claim& claim, const std::vector<Reach>& reaches) {
    const auto [entry, is_new] = numbers_.try_emplace(key_of(part, claim), tasks_.size());
    if (is_new) tasks_.emplace_back(part, &claim, reaches);
    return entry->second;
}

const PartResult& Parts::result(std::size_t number) {
    Task& task = tasks_[number];
    // Isolated, so that this thread takes up no other claim, which might wait for this very part.
    std::call_once(task.started, [&] { run_isolated([&] { task.result = decide(task); }); });
    return task.result;
}

PartResult Parts::decide_run(std::span<const Obligation> run, const Claim& claim) const {
    Solver solver(facts_->space, limits_);
    Searcher searcher(solver, *facts_);
    PartResult out;
    Evidence& evidence = *out.evidence.emplace_back(std::make_unique<Evidence>());
    for (std::size_t k = 0; k < run.size() && !out.failed; ++k) {
        try {
            const Finding finding = searcher.decide(run[k]);
            if (!finding.holds) {
                solver.budget = Budget(limits_);
                out.witness = explain(run[k], finding.sample, claim, pieces_, solver, *facts_);
                out.failed = k;
                out.steps.clear();
            }
            out.steps.push_back({&evidence, finding.step});
        } catch (const LimitReached& limit) {
            out.reason = limit.what();
            break;
        } catch (const Undecided& undecided) {
            out.reason = undecided.what();
        }
    }
    if (out.failed || out.reason.empty()) evidence = {std::move(solver.formulas.forms()), std::move(solver.proof)};
    return out;
}

PartResult Parts::decide(const Task& task) const {
    const std::vector<Obligation> all = obligations(task.part, *task.claim, *facts_, task.reaches);
    std::vector<PartResult> runs((all.size() + run_length - 1) / run_length);
    std::atomic<std::size_t> first_failure = runs.size(); // the runs after it are not needed
    parallel_for(runs.size(), [&](std::size_t k) {
        if (k > first_failure) return;
        runs[k] = decide_run(std::span(all).subspan(k * run_length, std::min(run_length, all.size() - k * run_length)),
                             *task.claim);
        if (runs[k].failed && k < first_failure) first_failure = k;
    });
    PartResult out;
    for (std::size_t k = 0; k < runs.size() && !out.failed; ++k) {
        PartResult& run = runs[k];
        if (run.failed) {
            out = std::move(run);
            *out.failed += k * run_length;
        } else {
            if (out.reason.empty()) out.reason = run.reason;
            out.steps.insert(out.steps.end(), run.steps.begin(), run.steps.end());
            out.evidence.push_back(std::move(run.evidence[0]));
        }
    }
    out.size = all.size();
    return out;
}

} // namespace arcproof
