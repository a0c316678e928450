// The verdicts of a run, for a person to read.
#include <fmt/format.h>

#include "base/escapes.hpp"
#include "prover/cli/verdicts.hpp"
#include "prover/search/survey/settings.hpp"

namespace arcproof::cli {
namespace {

std::string indented_line(const std::string& text) { return fmt::format("{:12}{}\n", "", visible_text(text)); }

std::string correction_text(const Correction& correction) {
    std::string out = indented_line("correct:  " + correction.claim);
    if (!correction.missing.empty()) out += indented_line("missing:  " + correction.missing);
    if (!correction.extra.empty()) out += indented_line("too many: " + correction.extra);
    return out;
}

} // namespace

std::string as_text(const FileRun& run, bool colour) {
    const Setting& setting = run.document.overrides;
    std::string out = visible_text(run.path + (setting.empty() ? "" : " with " + setting_text(setting))) +
                      (run.outcomes.empty() ? ": no claims\n" : "\n");
    for (std::size_t k = 0; k < run.outcomes.size(); ++k) {
        const Outcome& outcome = run.outcomes[k];
        const bool undecided = outcome.verdict == Verdict::Undecided;
        const bool as_expected = outcome.verdict == run.expected(k);
        std::string word = fmt::format("{:<9}", to_string(outcome.verdict));
        if (colour) word = fmt::format("\x1b[{}m{}\x1b[0m", as_expected ? "32" : undecided ? "33" : "1;31", word);
        out += fmt::format("  {} {}", word, visible_text(run.document.statement.claims[k].name));
        const ClaimSource& source = run.document.sources[k];
        if (!as_expected && !undecided)
            out += fmt::format("  (NOT AS EXPECTED, {}:{})", visible_text(source.file), source.line);
        if (as_expected && outcome.verdict == Verdict::Refuted) out += "  (as expected)";
        out += '\n';
        for (const std::string& warning : source.warnings) out += indented_line("warning: " + warning);
        if (!run.detail(k).empty()) out += indented_line(run.detail(k));
        if (run.corrections.contains(k)) out += correction_text(run.corrections.at(k));
    }
    if (!run.certificate_path.empty()) out += fmt::format("  certificate: {}\n", visible_text(run.certificate_path));
    return out;
}

std::string summary(const std::vector<FileRun>& runs) {
    const VerdictCounts counts = count_verdicts(runs);
    const std::string ending = counts.unexpected > 0  ? fmt::format("; {} not as expected", counts.unexpected)
                               : counts.undecided > 0 ? ""
                                                      : "; all as expected";
    return fmt::format("{} claim{}: {} proved, {} refuted, {} undecided{}.\n", counts.total(),
                       counts.total() == 1 ? "" : "s", counts.proved, counts.refuted, counts.undecided, ending);
}

} // namespace arcproof::cli
