// What `arcproof measure` found, as text and as JSON.
#pragma once

#include "prover/cli/measure_map.hpp"
#include "prover/proof/prove.hpp"
#include "prover/tools/measure/measurement.hpp"

namespace arcproof::cli {

// What became of one `bijective` or `trapping` claim.
struct MeasuredClaim {
    const Claim& claim;
    Verdict verdict;
    std::optional<measure::Measurement> measurement{};
    std::string reason{}; // if there is no measurement

    bool is_trap() const { return claim.kind == Claim::Kind::Trapping; }
};

void print_measured_text(const MeasuredClaim& entry);
// Prints nothing if the numbers are those of a claim.
void print_measured_text(const MeasuredMap& map);
void print_measured_json(const std::vector<MeasuredClaim>& entries, const MeasuredMap& map);

} // namespace arcproof::cli
