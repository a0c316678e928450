// Keeps the result for one value of a survey on disk, so that a later run can resume from it.
//
// Each value has its own files, and its record is written last. So a killed run loses only the value in hand, and
// shards share a folder without locks.
#pragma once

#include "prover/cli/discovery.hpp"
#include "prover/search/survey/settings.hpp"

namespace arcproof::cli {

// One line of a survey's output. docs/survey.md lists its fields.
using SurveyRecord = nlohmann::ordered_json;

// Whether some search or proof stopped before its end.
bool is_unfinished(const SurveyRecord& record);

class SurveyStore {
public:
    // The first two must outlive it.
    SurveyStore(const DiscoveryArguments& arguments, const Resources& resources, const Setting& setting);

    // The record of an earlier run; nothing if it is missing or damaged, or if this run might do better.
    std::optional<SurveyRecord> load(const Document& document) const;
    // Adds the paths and the digest to the record. A theorem with no certificate is not written. Throws OutputError.
    void save(SurveyRecord& record, const Document& document, const ProvedTheorem& theorem) const;
    // For a value that gives no document. Such a record has no digest, so it is never loaded.
    void save(const SurveyRecord& record) const;

private:
    std::string digest_of(const SurveyRecord& record, const Document& document, const ProvedTheorem& theorem) const;

    const DiscoveryArguments& arguments_;
    const Resources& resources_;
    std::string stem_;
    FoundPaths paths_;
    std::string record_path_;
};

} // namespace arcproof::cli
