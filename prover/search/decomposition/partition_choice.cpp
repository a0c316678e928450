#include "prover/search/decomposition/partition_choice.hpp"

#include "prover/language/print/label.hpp"
#include "prover/language/print/notation.hpp"

namespace arcproof::derive {
namespace {

std::string why_none_is_stated(const Statement& statement, const std::string& name) {
    if (name.empty())
        return "the file has no partition: define the pieces K[1], K[2], ..., or have `arcproof discover` find them";
    return std::ranges::count(statement.claims, name, &Claim::name) == 0 ? "no claim is called \"" + name + "\""
                                                                         : "the claim \"" + name + "\" lists no pieces";
}

std::string merged(const std::vector<std::string>& labels) {
    std::string out;
    for (const Expression& part : merge_labels(labels)) out += (out.empty() ? "" : ", ") + cf_text(part);
    return out;
}

} // namespace

ChosenPartition choose_partition(System& system, const std::string& claim_name) {
    if (system.statement().digits.kind == Digits::Kind::None)
        throw NoPartition("the file has no digit rule, and no branches");
    const std::vector<Claim> candidates = stated_partitions(system.statement(), claim_name);
    if (candidates.empty()) throw NoPartition(why_none_is_stated(system.statement(), claim_name));
    std::vector<std::string> notes;
    for (const Claim& claim : candidates) {
        const bool traps = claim.kind == Claim::Kind::Trapping;
        if (claim.duals.empty() || (traps && claim_name.empty())) continue;
        const Verdict verdict = system.outcome(traps ? claim : restated(Claim::Kind::System, claim)).verdict;
        const std::string note = "No equations for " + merged(claim.dual_labels) + ": `" +
                                 (traps ? "trapping" : "system") + "` is " + to_string(verdict) + " for them.";
        if (verdict != Verdict::Proved && std::ranges::find(notes, note) == notes.end()) notes.push_back(note);
    }
    if (const std::optional<Claim> chosen = system.partition(claim_name)) return {*chosen, notes};

    const Outcome& outcome = system.outcome(restated(Claim::Kind::Partition, candidates.front()));
    if (!outcome.witness) throw Undecided(outcome.reason, outcome.stop);
    throw NoPartition(merged(candidates.front().set_labels) + " is no partition: " + outcome.witness->explanation);
}

} // namespace arcproof::derive
