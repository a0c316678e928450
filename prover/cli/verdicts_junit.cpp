// The verdicts of a run, as JUnit XML.
#include <fmt/format.h>

#include "base/escapes.hpp"
#include "prover/cli/verdicts.hpp"

namespace arcproof::cli {
namespace {

std::string junit_case(const FileRun& run, std::size_t k) {
    const Outcome& outcome = run.outcomes[k];
    const ClaimSource& source = run.document.sources[k];
    const std::string start =
        fmt::format(R"(    <testcase classname="{}" name="{}" file="{}" line="{}")", xml_text(run.path),
                    xml_text(run.document.statement.claims[k].name), xml_text(source.file), source.line);
    if (outcome.verdict == run.expected(k)) return start + "/>\n";
    const char* tag = outcome.verdict == Verdict::Undecided ? "error" : "failure";
    return start + fmt::format(">\n      <{0} message=\"{1}, but expected to be {2}\">{3}</{0}>\n    </testcase>\n",
                               tag, to_string(outcome.verdict), to_string(run.expected(k)), xml_text(run.detail(k)));
}

std::string junit_counts(const VerdictCounts& counts) {
    return fmt::format(R"(tests="{}" failures="{}" errors="{}")", counts.total(), counts.unexpected, counts.undecided);
}

} // namespace

std::string as_junit(const std::vector<FileRun>& runs) {
    std::string out = fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {}>\n",
                                  junit_counts(count_verdicts(runs)));
    for (const FileRun& run : runs) {
        const VerdictCounts counts = count_verdicts({&run, 1});
        out += fmt::format("  <testsuite name=\"{}\" {}>\n", xml_text(run.path), junit_counts(counts));
        for (std::size_t k = 0; k < run.outcomes.size(); ++k) out += junit_case(run, k);
        out += "  </testsuite>\n";
    }
    return out + "</testsuites>\n";
}

} // namespace arcproof::cli
