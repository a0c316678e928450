// What a survey finds out about one value: whether there is a map, and then its partition.
#pragma once

#include "prover/search/discover.hpp"

namespace arcproof {

struct SurveyResult {
    // If the digits are no choice function, or the branches no map: the explanation of the witness. Where that is only
    // too far from its digit, the cells may still tile, and the search goes on.
    std::optional<std::string> refutation{};
    std::optional<Discovery> found{};
    std::optional<Reason> undecided{};                // why nothing was found, unless the refutation ended the search
    std::optional<std::vector<std::size_t>> growth{}; // of the circles, if the reason is that they did not close
    ProvedTheorem refuted{};                          // with the refutation

    // What it rests on. That has no certificate if nothing was decided.
    const ProvedTheorem& theorem() const { return found ? found->theorem : refuted; }
};

// The document has been loaded with the value. It does not throw Undecided.
SurveyResult survey_value(const Document& document, DiscoverOptions options);

} // namespace arcproof
