#include "prover/cli/survey_store.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "base/digest.hpp"
#include "prover/cli/input.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/stems.hpp"

namespace arcproof::cli {

bool is_unfinished(const SurveyRecord& record) {
    // Records of version 1.0.0 have no field "unfinished".
    return record.at("status") == "undecided" || record.contains("unfinished") ||
           record.value("building", "") == "undecided";
}

SurveyStore::SurveyStore(const DiscoveryArguments& arguments, const Resources& resources, const Setting& setting)
    : arguments_(arguments), resources_(resources),
      stem_(distinct_stems({arguments.file}).front() + "-" + setting_slug(setting)), paths_(arguments.out, stem_),
      record_path_((std::filesystem::path(arguments.out) / (stem_ + ".json")).string()) {}

std::optional<SurveyRecord> SurveyStore::load(const Document& document) const {
    try {
        SurveyRecord record = SurveyRecord::parse(read_file(record_path_).value_or(""));
        ProvedTheorem theorem; // only its two files count
        if (record.contains("certificate")) {
            theorem.text = without_checksum(read_file(paths_.file).value_or(""));
            theorem.certificate = read_file(paths_.certificate).value_or("");
            paths_.add_to(record);
        }
        if (record.at("digest") == digest_of(record, document, theorem)) return record;
        return std::nullopt;
    } catch (const SurveyRecord::exception&) {
        return std::nullopt;
    }
}

void SurveyStore::save(SurveyRecord& record, const Document& document, const ProvedTheorem& theorem) const {
    if (!theorem.certificate.empty()) {
        paths_.write(theorem);
        paths_.add_to(record);
    }
    record["digest"] = digest_of(record, document, theorem);
    save(record);
}

void SurveyStore::save(const SurveyRecord& record) const { write_file(record_path_, json_line(record)); }

// It covers what a record rests on: the map, the options, the files, and the limits if they may have cut a search
// short. The paths are left out, so that the folder can be moved.
std::string SurveyStore::digest_of(const SurveyRecord& record, const Document& document,
                                   const ProvedTheorem& theorem) const {
    std::string basis = fmt::format("{}\npieces {} dual {}\n{} {}\n", document.definitions, arguments_.pieces,
                                    arguments_.dual, digest(theorem.text), digest(theorem.certificate));
    if (is_unfinished(record) || record.value("dual", "") == "not found" ||
        record.value("building", "") == "not found") {
        basis += fmt::format("{} {} {}\n", arguments_.max_circles, resources_.work, resources_.timeout);
    }
    SurveyRecord results = record;
    for (const char* key : {"file", "certificate", "digest"}) results.erase(key);
    return digest(basis + json_line(results));
}

} // namespace arcproof::cli
