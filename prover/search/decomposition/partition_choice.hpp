// Which of a document's partitions, and which sets L_i, to derive equations for.
#pragma once

#include "base/context.hpp"
#include "prover/search/decomposition/derive.hpp"

namespace arcproof::derive {

// Each claim that lists pieces; then a `system` or `partition` claim about the names K[1..N] and L[1..N], if defined.
std::vector<Claim> stated_partitions(const Statement& statement);

struct ChosenPartition {
    Claim claim;                    // proved: a `partition`, or a `trapping` or `system` with its sets L_i
    std::vector<std::string> notes; // on sets L_i that were passed over
};

// That of the claim with this name, or the best one if the name is empty. Throws NoPartition and Undecided.
ChosenPartition choose_partition(const Statement& statement, const std::string& claim_name, const Context& context);

} // namespace arcproof::derive
