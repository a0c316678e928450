// What `arcproof measure` found, as text and as JSON.
#pragma once

#include "prover/cli/measure_map.hpp"
#include "prover/ergodic/mass/measurement.hpp"
#include "prover/proof/prove.hpp"

namespace arcproof::cli {

// What became of one `bijective` or `trapping` claim.
struct MeasuredClaim {
    const Claim& claim;
    Verdict verdict;
    std::optional<measure::Measurement> measurement{};
    std::string reason{}; // if there is no measurement

    bool is_trap() const { return claim.kind == Claim::Kind::Trapping; }
    bool is_measured_extension() const { return measurement && !is_trap(); }
};

void print_measured_text(const MeasuredClaim& entry);
// What follows the claims: the numbers of the map, unless they are those of a claim, and its ergodicity.
void print_measured_text(const std::vector<MeasuredClaim>& entries, const MeasuredMap& map);
void print_measured_json(const std::vector<MeasuredClaim>& entries, const MeasuredMap& map);

} // namespace arcproof::cli
