#include "prover/output/smt/export.hpp"

#include <set>

#include "prover/output/smt/script.hpp"
#include "prover/proof/obligations/claims.hpp"
#include "prover/proof/search/fact_prover.hpp"

namespace arcproof::smt {
namespace {

void listen(Solver& solver, Script& script) {
    solver.on_decided = [&solver, &script, seen = std::set<Formula>()](Formula f, bool is_empty) mutable {
        if (seen.insert(f).second) script.query(solver.formulas, f, is_empty);
    };
}

void search(const Claim& claim, FactProver& fact_prover, const Context& context, Script& script) {
    const std::vector<Reach> reaches = fact_prover.need_claim(claim);
    const Facts& facts = fact_prover.facts();
    std::optional<std::string> reason;
    for (const Part part : parts_of(claim.kind)) {
        Solver solver(facts.space, context);
        listen(solver, script);
        Searcher searcher(solver, facts);
        for (const Obligation& obligation : obligations(part, claim, facts, reaches)) {
            try {
                solver.budget = Budget(context);
                if (!searcher.decide(obligation).holds) return;
            } catch (const LimitReached&) {
                throw;
            } catch (const Undecided& undecided) {
                reason = undecided.what();
            }
        }
    }
    if (reason) throw Undecided(*reason);
}

} // namespace

Export export_obligations(const Statement& statement, const Context& context) {
    Script script(statement.space);
    FactProver fact_prover(statement, context);
    listen(fact_prover.fresh_budget(), script);
    Export out;
    for (const Claim& claim : statement.claims) {
        script.comment("claim \"" + claim.name + "\", without the queries that came earlier");
        try {
            search(claim, fact_prover, context, script);
        } catch (const Undecided& undecided) {
            script.comment(std::string("undecided: ") + undecided.what());
            out.undecided.push_back(claim.name);
        }
    }
    out.script = script.text();
    out.queries = script.size();
    return out;
}

} // namespace arcproof::smt
