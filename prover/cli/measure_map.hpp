// The numbers that `arcproof measure` gives for the map itself, whichever method they come from.
#pragma once

#include "prover/ergodic/mass/measurement.hpp"
#include "prover/ergodic/transfer/ergodicity.hpp"
#include "prover/language/document.hpp"

namespace arcproof::cli {

struct MeasuredMap {
    enum class Method { NaturalExtension, TransferOperator };

    Method method;
    // If not empty: why there are no numbers. It names the hypothesis that failed, or the limit that was reached.
    std::string reason{};

    std::size_t pieces = 0; // of the building partition, for the transfer operator
    measure::DecimalBounds entropy{};
    std::optional<measure::DecimalBounds> levy{}; // nothing if the map has no convergents
    std::vector<std::pair<measure::Symbol, measure::DecimalBounds>> frequencies{};
    std::string shortfall{}; // the first of any of the bounds

    // It may be known where there are no numbers. Nothing if it was not looked into.
    std::optional<transfer::Ergodicity> ergodicity{};
};

// What the domain of a `bijective` claim says of the map. Nothing if that is left to the transfer operator.
std::optional<MeasuredMap> map_from_extension(const measure::Measurement& measurement);

// The system must be the document's. Without a number of places, it takes as many as a short run gives.
MeasuredMap map_from_operator(const Document& document, System& system, const std::vector<measure::Symbol>& symbols,
                              std::optional<int> places, const Context& context);

} // namespace arcproof::cli
