// The search for proofs and witnesses of claims about every value of a parameter.
//
// It sweeps the interval from left to right. One search with the parameter just above the last end gives a proof that
// is valid on some interval from there, and the checker tells how far: up to the first root of a function whose sign it
// needs. The value at that root gets a proof of its own, and is the next end. A claim that fails just above an end is
// refuted at a rational value there.
#pragma once

#include "geometry/numbers/parameter.hpp"
#include "prover/proof/search/attempt.hpp"

namespace arcproof {

class ParameterSearch {
public:
    // The statement has a parameter, and must outlive the search. Call one of the next two functions, once.
    ParameterSearch(const Statement& statement, const Context& context);

    void decide_all();
    // Returns the value at which the first claim drops out, or the right end of the interval.
    RealAlgebraic sweep_while_all_hold();

    // One for each claim.
    std::vector<Candidate>& candidates() { return candidates_; }
    // For claims whose candidates have no reason, in rising order.
    std::string certificate(const std::vector<std::size_t>& claims) const;

private:
    // A search with the numbers of one section.
    struct Run {
        Run(Statement own, const std::vector<std::size_t>& claims, const Context& context)
            : statement(std::move(own)), attempt(statement, claims, context) {}

        Statement statement;
        Attempt attempt;
        std::optional<std::array<Real, 2>> at{};
        std::optional<IsolatedRoot> upto{};
        bool is_in_chain = false;

        Section section() const { return {attempt.contents(), at, upto}; }
    };

    std::vector<std::size_t> open_claims() const;
    void give_up(const std::vector<std::size_t>& claims, const Reason& reason);
    void try_value(const ParameterValue& value, const std::vector<std::size_t>& claims, bool is_in_chain);
    void try_simple_values();
    void refute_just_above(const ParameterValue& start, std::vector<std::size_t> claims);
    std::optional<ParameterValue> end_of_validity(const Run& run, const ParameterValue& start,
                                                  const std::vector<std::size_t>& claims);
    RealAlgebraic sweep(bool needs_all);

    const Statement& statement_;
    const Parameter& parameter_;
    Context context_;
    FieldHandle field_;
    std::vector<Candidate> candidates_;
    std::vector<std::unique_ptr<Run>> runs_;
    // The roots that the checker has met, in falling order. One that an earlier proof needed, a later one is likely to.
    std::vector<ParameterValue> likely_ends_;
};

} // namespace arcproof
