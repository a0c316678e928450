#include "prover/search/decomposition/partition_choice.hpp"

#include "prover/language/print/label.hpp"
#include "prover/language/print/notation.hpp"
#include "prover/proof/prove.hpp"

namespace arcproof::derive {
namespace {

using ClaimKind = Claim::Kind;

bool lists_pieces(const Claim& claim) {
    return !claim.compares_sets() && claim.kind != ClaimKind::Choice && claim.kind != ClaimKind::Map &&
           claim.kind != ClaimKind::BuildingBy && claim.unsupported.empty();
}

Claim as(ClaimKind kind, Claim claim) {
    claim.kind = kind;
    if (kind != ClaimKind::Trapping && kind != ClaimKind::System) {
        claim.duals.clear();
        claim.dual_labels.clear();
    }
    return claim;
}

// Decides claims about the statement's regions, each only once.
class ClaimProver {
public:
    ClaimProver(Statement statement, const Context& context) : statement_(std::move(statement)), context_(context) {}

    Outcome decide(const Claim& claim) {
        for (const auto& [known, outcome] : known_) {
            if (known.kind == claim.kind && known.sets == claim.sets && known.duals == claim.duals) return outcome;
        }
        statement_.claims = {claim};
        return known_.emplace_back(claim, prove(statement_, context_).outcomes.front()).second;
    }
    bool proves(const Claim& claim) { return decide(claim).verdict == Verdict::Proved; }

private:
    Statement statement_;
    Context context_;
    std::vector<std::pair<Claim, Outcome>> known_;
};

std::vector<Claim> candidates_for(const Statement& statement, const std::string& name) {
    if (statement.digits.kind == Digits::Kind::None) throw NoPartition("the file has no digit rule, and no branches");
    if (name.empty()) {
        std::vector<Claim> all = stated_partitions(statement);
        if (all.empty()) {
            throw NoPartition("the file has no partition: define the pieces K[1], K[2], ..., or have "
                              "`arcproof discover` find them");
        }
        return all;
    }
    const auto claim = std::ranges::find(statement.claims, name, &Claim::name);
    if (claim == statement.claims.end()) throw NoPartition("no claim is called \"" + name + "\"");
    if (!lists_pieces(*claim)) throw NoPartition("the claim \"" + name + "\" lists no pieces");
    return {*claim};
}

// The first that is building, or else the first.
Claim best_of(const std::vector<Claim>& claims, ClaimProver& prover) {
    const bool all_alike =
        std::ranges::all_of(claims, [&](const Claim& claim) { return claim.sets == claims[0].sets; });
    const auto is_building = [&](const Claim& claim) {
        return all_alike || prover.proves(as(ClaimKind::Building, claim));
    };
    const auto found = std::ranges::find_if(claims, is_building);
    return found == claims.end() ? claims.front() : *found;
}

std::string merged(const std::vector<std::string>& labels) {
    std::string out;
    for (const Expression& part : merge_labels(labels)) out += (out.empty() ? "" : ", ") + cf_text(part);
    return out;
}

} // namespace

std::vector<Claim> stated_partitions(const Statement& statement) {
    std::vector<Claim> out;
    std::ranges::copy_if(statement.claims, std::back_inserter(out), lists_pieces);
    const NamedRegions pieces = numbered(statement, "K");
    const NamedRegions duals = numbered(statement, "L");
    if (pieces.regions.empty()) return out;
    Claim named;
    named.name = "by name";
    named.sets = pieces.regions;
    named.set_labels = pieces.labels;
    named.duals = duals.regions;
    named.dual_labels = duals.labels;
    out.push_back(as(duals.regions.size() == pieces.regions.size() ? ClaimKind::System : ClaimKind::Partition, named));
    return out;
}

ChosenPartition choose_partition(const Statement& statement, const std::string& claim_name, const Context& context) {
    const std::vector<Claim> candidates = candidates_for(statement, claim_name);
    ClaimProver prover(statement, context);
    std::vector<Claim> proved;
    std::vector<std::string> notes;
    for (const Claim& candidate : candidates) {
        const bool traps = candidate.kind == ClaimKind::Trapping;
        if (candidate.duals.empty() || (traps && claim_name.empty())) continue;
        const Claim claim = as(traps ? ClaimKind::Trapping : ClaimKind::System, candidate);
        const Verdict verdict = prover.decide(claim).verdict;
        const std::string note = "No equations for " + merged(claim.dual_labels) + ": `" +
                                 (traps ? "trapping" : "system") + "` is " + to_string(verdict) + " for them.";
        if (verdict == Verdict::Proved) {
            proved.push_back(claim);
        } else if (std::ranges::find(notes, note) == notes.end()) {
            notes.push_back(note);
        }
    }
    for (const Claim& candidate : proved.empty() ? candidates : std::vector<Claim>{}) {
        if (prover.proves(as(ClaimKind::Partition, candidate))) proved.push_back(as(ClaimKind::Partition, candidate));
    }
    if (!proved.empty()) return {best_of(proved, prover), notes};

    const Outcome outcome = prover.decide(as(ClaimKind::Partition, candidates.front()));
    if (!outcome.witness) throw Undecided(outcome.reason);
    throw NoPartition(merged(candidates.front().set_labels) + " is no partition: " + outcome.witness->explanation);
}

} // namespace arcproof::derive
