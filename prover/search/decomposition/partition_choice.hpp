// Which of a document's partitions, and which sets L_i, to derive equations for.
#pragma once

#include "prover/dynamics/system.hpp"
#include "prover/search/decomposition/derive.hpp"

namespace arcproof::derive {

struct ChosenPartition {
    Claim claim;                    // proved: a `partition`, or a `trapping` or `system` with its sets L_i
    std::vector<std::string> notes; // on sets L_i that were passed over
};

// System::partition(), with the words that `derive` has for what it leaves out. Throws NoPartition and Undecided.
ChosenPartition choose_partition(System& system, const std::string& claim_name);

} // namespace arcproof::derive
