// Measures a file: each proved natural extension or trapping region, and then the map itself.
#pragma once

#include "prover/ergodic/mass/measurement.hpp"
#include "prover/ergodic/transfer/ergodicity.hpp"

namespace arcproof::measure {

// What became of one `bijective` or `trapping` claim.
struct MeasuredClaim {
    std::size_t position; // among all of the file's claims
    Claim claim;
    Verdict verdict;
    bool is_required; // a trapping region is not, if the file has a `bijective` claim
    std::optional<Measurement> measurement{};
    Reason reason{}; // if there is no measurement

    bool is_measured_extension() const { return measurement && claim.kind == Claim::Kind::Bijective; }
};

// The numbers of the map itself, whichever method they come from.
struct MeasuredMap {
    enum class Method { NaturalExtension, TransferOperator };

    Method method;
    // If not empty: why there are no numbers. It names the hypothesis that failed, or the limit that was reached.
    Reason reason{};

    std::size_t pieces = 0; // of the building partition, for the transfer operator
    DecimalBounds entropy{};
    std::optional<DecimalBounds> levy{}; // nothing if the map has no convergents
    std::vector<std::pair<Symbol, DecimalBounds>> frequencies{};
    Reason shortfall{}; // the first of any of the bounds

    // It may be known where there are no numbers. Nothing if it was not looked into.
    std::optional<transfer::Ergodicity> ergodicity{};
};

struct MeasureOptions {
    // Without it, a claim gets Request::places, and the transfer operator as many as a short run gives.
    std::optional<int> places{};
    std::vector<Complex> points{}; // for the density
    std::vector<Symbol> symbols{}; // for the frequency
    bool use_operator = false;     // even if a natural extension gives the entropy
    bool claims_only = false;      // unless `use_operator` is set, do not turn to the operator if none gives it
    std::function<void(const MeasuredClaim&)> on_claim{}; // gets each claim as soon as it is measured
};

struct Measured {
    std::vector<MeasuredClaim> claims;
    MeasuredMap map;
    // If not empty: why a required claim is undecided or falls short of what was asked, or else why the map does. The
    // map counts only if there is no `bijective` claim, or if the operator was asked for.
    Reason shortfall{};
};

// The positions of the `bijective` and `trapping` claims.
std::vector<std::size_t> measurable_claims(const Statement& statement);

// The file must have no free parameter. When the system's context stops it, what has been found is kept.
Measured measure_system(System& system, const MeasureOptions& options);

} // namespace arcproof::measure
