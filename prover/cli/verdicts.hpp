// The verdicts of a run, as text, JSON, JUnit and an exit code.
#pragma once

#include <map>
#include <span>

#include "prover/cli/command.hpp"
#include "prover/proof/verdict_counts.hpp"
#include "prover/search/decomposition/correction.hpp"

namespace arcproof::cli {

struct FileRun {
    std::string path;
    Document document;
    std::vector<Outcome> outcomes;
    std::string certificate_path;                    // empty if no claim was decided
    std::map<std::size_t, Correction> corrections{}; // of refuted decompositions, by the claim's position

    Verdict expected(std::size_t claim) const {
        return document.sources[claim].expect_refuted ? Verdict::Refuted : Verdict::Proved;
    }
    // The witness of a refuted claim in words, or why the claim is undecided.
    const std::string& detail(std::size_t claim) const {
        return outcomes[claim].witness ? outcomes[claim].witness->explanation : outcomes[claim].reason;
    }
};

VerdictCounts count_verdicts(std::span<const FileRun> runs);

// Loads the files, and keeps the claims whose names match one of the patterns (all, if there is none).
// Throws UsageError if a pattern matches nothing, or if no claim is left.
std::vector<FileRun> load_claims(const std::vector<std::string>& paths, const std::vector<std::string>& patterns,
                                 const Resources& resources);

Exit exit_code(const std::vector<FileRun>& runs);
std::string as_text(const FileRun& run, bool colour);
std::string summary(const std::vector<FileRun>& runs);
std::string as_json(const std::vector<FileRun>& runs);
std::string as_junit(const std::vector<FileRun>& runs);

} // namespace arcproof::cli
