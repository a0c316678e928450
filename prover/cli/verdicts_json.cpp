// The verdicts of a run, as the JSON of docs/prove.md.
#include <nlohmann/json.hpp>

#include "prover/cli/verdicts.hpp"

namespace arcproof::cli {
namespace {

using Json = nlohmann::ordered_json;

Json witness_json(const Witness& witness, const Claim& claim) {
    Json out{{"cause", to_string(witness.cause)}};
    if (witness.parameter) out["parameter"] = RealAlgebraic(*witness.parameter).str();
    if (witness.z) out["z"] = witness.z->str();
    if (witness.w) out["w"] = witness.w->str();
    if (witness.digit) out["digit"] = witness.digit->str();
    for (std::size_t k = 0; k < witness.variables.size(); ++k)
        out["variables"][claim.variables[k]] = witness.variables[k].str();
    if (witness.branch) {
        out["branch"] = {{"line", witness.branch->line}, {"formula", witness.branch->formula}};
        for (const auto& [name, value] : witness.branch->variables) out["variables"][name] = value.str();
    }
    if (witness.piece && *witness.piece < claim.set_labels.size()) out["piece"] = claim.set_labels[*witness.piece];
    out["explanation"] = witness.explanation;
    return out;
}

Json correction_json(const Correction& correction) {
    Json out{{"claim", correction.claim}};
    if (!correction.missing.empty()) out["missing"] = correction.missing;
    if (!correction.extra.empty()) out["extra"] = correction.extra;
    return out;
}

} // namespace

std::string as_json(const std::vector<FileRun>& runs) {
    Json files = Json::array();
    for (const FileRun& run : runs) {
        Json claims = Json::array();
        for (std::size_t k = 0; k < run.outcomes.size(); ++k) {
            const Claim& claim = run.document.statement.claims[k];
            const Outcome& outcome = run.outcomes[k];
            Json entry{{"name", claim.name},
                       {"verdict", to_string(outcome.verdict)},
                       {"expected", to_string(run.expected(k))}};
            if (const auto& warnings = run.document.sources[k].warnings; !warnings.empty()) {
                entry["warning"] = warnings.front();
                entry["warnings"] = warnings;
            }
            if (outcome.witness) entry["witness"] = witness_json(*outcome.witness, claim);
            if (run.corrections.contains(k)) entry["correction"] = correction_json(run.corrections.at(k));
            if (outcome.verdict == Verdict::Undecided) entry["reason"] = outcome.reason;
            claims.push_back(std::move(entry));
        }
        const Json certificate = run.certificate_path.empty() ? Json() : Json(run.certificate_path);
        files.push_back({{"path", run.path}, {"certificate", certificate}, {"claims", std::move(claims)}});
        if (!run.document.overrides.empty()) files.back()["set"] = run.document.overrides;
        for (const Warning& warning : run.document.warnings) files.back()["warnings"].push_back(warning.headline());
    }
    return Json{{"files", std::move(files)}}.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

} // namespace arcproof::cli
