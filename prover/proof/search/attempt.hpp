// The search for proofs and witnesses of a statement's claims. What it finds is no verdict until the checker has
// accepted it.
#pragma once

#include "certificates/checker/checker.hpp"
#include "prover/proof/search/fact_prover.hpp"
#include "prover/proof/search/parts.hpp"

namespace arcproof {

// What has been found for one claim.
struct Candidate {
    DecidedClaim decided;
    std::optional<Witness> witness{}; // if the claim seems to be false
    Reason reason{};                  // if there is nothing to check

    bool seems_true() const { return reason.empty() && !witness; }
};

// For a report that is over a limit.
inline Reason checker_limit(const checker::Report& report) {
    return {"the checker reached a limit: " + report.error, report.out_of_memory ? Stop::Memory : Stop::Checker};
}

class Attempt {
public:
    // Searches for these claims, given by their positions in rising order. The statement must outlive the attempt.
    Attempt(const Statement& statement, const std::vector<std::size_t>& claims, const Context& context,
            const Strategy& strategy = {});

    // One for each claim that was searched for. Giving one a reason leaves it out of the contents.
    std::vector<Candidate>& candidates() { return candidates_; }
    const Facts& facts() const { return fact_prover_.facts(); }
    // They refer to the attempt.
    CertificateContents contents() const;

private:
    const Statement& statement_;
    FactProver fact_prover_;
    Parts parts_;
    std::vector<Candidate> candidates_;
    Evidence fact_evidence_;
};

} // namespace arcproof
