// The options of `survey` that say which values it runs through.
#pragma once

#include "prover/cli/command.hpp"
#include "prover/language/document.hpp"
#include "prover/search/survey/settings.hpp"

namespace arcproof::cli {

struct SurveyValues {
    std::vector<std::string> lists, grids;
    std::int64_t denominator = 0;
    std::string table;
    std::string shard = "1/1";

    void declare(Command& command);
    // This shard's settings, for the document that was loaded from `file`. Each holds the overrides of that too.
    // Throws UsageError.
    std::vector<Setting> settings(const Document& document, const std::string& file) const;
};

} // namespace arcproof::cli
