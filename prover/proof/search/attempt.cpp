#include "prover/proof/search/attempt.hpp"

#include "base/parallel.hpp"

namespace arcproof {
namespace {

// A claim fails as soon as one obligation does, even if an earlier one is undecided.
void search_parts(Candidate& candidate, const std::vector<std::size_t>& numbers, Parts& parts) {
    std::size_t passed = 0;
    for (const std::size_t number : numbers) {
        const PartResult& part = parts.result(number);
        if (part.failed) {
            candidate.decided.failed_obligation = passed + *part.failed;
            candidate.decided.steps = part.steps;
            candidate.witness = part.witness;
            candidate.reason = {};
            return;
        }
        if (candidate.reason.empty()) candidate.reason = part.reason;
        candidate.decided.steps.insert(candidate.decided.steps.end(), part.steps.begin(), part.steps.end());
        passed += part.size;
    }
}

} // namespace

Attempt::Attempt(const Statement& statement, const std::vector<std::size_t>& claims, const Context& context,
                 const Strategy& strategy)
    : statement_(statement), fact_prover_(statement, context),
      parts_(statement, fact_prover_.facts(), context, strategy) {
    std::vector<std::vector<std::size_t>> numbers(claims.size());
    for (std::size_t k = 0; k < claims.size(); ++k) {
        const Claim& claim = statement.claims.at(claims[k]);
        Candidate& candidate = candidates_.emplace_back(Candidate{{claims[k]}});
        try {
            candidate.decided.reaches = fact_prover_.need_claim(claim);
            for (const Part part : parts_of(claim.kind))
                numbers[k].push_back(parts_.announce(part, claim, candidate.decided.reaches));
        } catch (const Undecided& undecided) {
            candidate.reason = undecided.reason();
        }
    }
    parallel_for(claims.size(), [&](std::size_t k) {
        Candidate& candidate = candidates_[k];
        search_parts(candidate, numbers[k], parts_);
        if (candidate.seems_true()) candidate.decided.faces = parts_.faces_fact(statement.claims[claims[k]]);
    });
    fact_evidence_ = fact_prover_.evidence();
}

CertificateContents Attempt::contents() const {
    CertificateContents out{&statement_, &facts().regions, &fact_evidence_, fact_prover_.lines(), {}};
    for (const Candidate& candidate : candidates_) {
        if (candidate.reason.empty()) out.claims.push_back(candidate.decided);
    }
    return out;
}

} // namespace arcproof
