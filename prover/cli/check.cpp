// arcproof check: checks a certificate, and that it states the claims of a .cf file.
#include <fstream>
#include <map>

#include <fmt/format.h>

#include "prover/cli/commands.hpp"
#include "prover/cli/verdicts.hpp"
#include "prover/language/escapes.hpp"
#include "prover/proof/mismatch.hpp"

namespace arcproof::cli {
namespace {

struct CheckArguments {
    std::string certificate, against;
    std::vector<std::string> only;
};

// A longer file is read one piece too far, and the checker refuses it.
std::string read_certificate(const std::string& path) {
    constexpr std::size_t longest = std::size_t{1} << 30U;
    std::ifstream in(path, std::ios::binary);
    std::string text;
    std::vector<char> piece(std::size_t{1} << 16U);
    while (in && text.size() <= longest) {
        in.read(piece.data(), static_cast<std::streamsize>(piece.size()));
        text.append(piece.data(), static_cast<std::size_t>(in.gcount()));
    }
    if (in.bad() || !in.is_open()) throw UsageError("cannot read " + path);
    return text;
}

Exit run_check(const CheckArguments& arguments, const Resources& resources) {
    if (arguments.against.empty() && !resources.setting.empty())
        throw UsageError("--set applies to a .cf file; give that with --against");
    const Limits limits = resources.limits();
    const std::string text = read_certificate(arguments.certificate);
    const std::vector<FileRun> source = arguments.against.empty()
                                            ? std::vector<FileRun>()
                                            : load_claims({arguments.against}, arguments.only, {resources.setting});
    const checker::Report report = checker::check(text, {.stop = [&] { return limits.expired(); }});
    if (!report.accepted && limits.expired()) throw Undecided("the time limit was reached");
    const std::string problem = !report.accepted ? report.error
                                : source.empty() ? ""
                                                 : mismatch(report, source[0].document.statement);
    if (!problem.empty()) {
        const std::string against = report.accepted ? " as a certificate of " + arguments.against : "";
        fmt::print("{}\n", visible_text(arguments.certificate + ": rejected" + against + ": " + problem));
        return Exit::Unexpected;
    }
    std::map<std::string, Verdict> expected;
    for (const FileRun& run : source) {
        for (std::size_t k = 0; k < run.document.sources.size(); ++k)
            expected[run.document.statement.claims[k].name] = run.expected(k);
    }
    Exit exit = Exit::Success;
    for (const checker::Verdict& claim : report.verdicts) {
        const Verdict verdict = claim.proved ? Verdict::Proved : Verdict::Refuted;
        const bool is_surprise = expected.contains(claim.name) && expected[claim.name] != verdict;
        fmt::print("  {:<9} {}{}\n", to_string(verdict), visible_text(claim.name),
                   is_surprise ? "  (NOT AS EXPECTED)" : "");
        if (is_surprise) exit = Exit::Unexpected;
    }
    fmt::print("{}: valid{}\n", visible_text(arguments.certificate),
               source.empty() ? "" : ", and it states the claims of " + visible_text(arguments.against));
    return exit;
}

} // namespace

void add_check(CommandLine& line) {
    const auto arguments = std::make_shared<CheckArguments>();
    line.add("check", "Check a certificate, and that it states the claims of a .cf file",
             [arguments](const Resources& resources) { return run_check(*arguments, resources); })
        .option("CERT", arguments->certificate, "The certificate")
        .option("--against", arguments->against, "The .cf file")
        .option("--only", arguments->only, "The claims that were selected when it was proved");
}

} // namespace arcproof::cli
