// What `arcproof measure` found, as text and as JSON.
#pragma once

#include "prover/ergodic/measure.hpp"

namespace arcproof::cli {

void print_measured_text(const measure::MeasuredClaim& entry);
// What follows the claims: the numbers of the map, unless they are those of a claim, and its ergodicity.
void print_measured_text(const std::vector<measure::MeasuredClaim>& entries, const measure::MeasuredMap& map);
void print_measured_json(const std::vector<measure::MeasuredClaim>& entries, const measure::MeasuredMap& map);

} // namespace arcproof::cli
