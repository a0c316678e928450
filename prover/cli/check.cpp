// arcproof check: checks a certificate, and that it states the claims of a .cf file.
#include <algorithm>
#include <fstream>
#include <map>
#include <optional>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "base/escapes.hpp"
#include "prover/cli/commands.hpp"
#include "prover/cli/input.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/verdicts.hpp"
#include "prover/proof/mismatch.hpp"

namespace arcproof::cli {
namespace {

struct CheckArguments {
    std::string certificate, against;
    std::vector<std::string> only;
    bool json = false;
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

// A claim of a valid certificate. Only the file of --against can expect a verdict.
struct CheckedClaim {
    std::string name;
    Verdict verdict = Verdict::Undecided;
    std::optional<Verdict> expected{};
    std::vector<std::string> warnings{};

    bool is_surprise() const { return expected && *expected != verdict; }
};

std::vector<CheckedClaim> checked_claims(const checker::Report& report, const std::vector<FileRun>& source) {
    std::map<std::string, CheckedClaim> stated;
    for (const FileRun& run : source) {
        for (std::size_t k = 0; k < run.document.sources.size(); ++k) {
            CheckedClaim& claim = stated[run.document.statement.claims[k].name];
            claim.expected = run.expected(k);
            claim.warnings = run.document.sources[k].warnings;
        }
    }
    std::vector<CheckedClaim> claims;
    claims.reserve(report.verdicts.size());
    for (const checker::Verdict& verdict : report.verdicts) {
        CheckedClaim& claim = claims.emplace_back(stated[verdict.name]);
        claim.name = verdict.name;
        claim.verdict = verdict.proved ? Verdict::Proved : Verdict::Refuted;
    }
    return claims;
}

Exit report_rejected(const CheckArguments& arguments, bool is_mismatch, const std::string& problem) {
    if (arguments.json) {
        fmt::print("{}", json_line({{"valid", false}, {"reason", problem}}));
    } else {
        const std::string against = is_mismatch ? " as a certificate of " + arguments.against : "";
        fmt::print("{}\n", visible_text(arguments.certificate + ": rejected" + against + ": " + problem));
    }
    return Exit::Unexpected;
}

void print_valid_text(const CheckArguments& arguments, const std::vector<CheckedClaim>& claims) {
    for (const CheckedClaim& claim : claims) {
        fmt::print("  {:<9} {}{}\n", to_string(claim.verdict), visible_text(claim.name),
                   claim.is_surprise() ? "  (NOT AS EXPECTED)" : "");
        for (const std::string& warning : claim.warnings) fmt::print("{:12}warning: {}\n", "", visible_text(warning));
    }
    fmt::print("{}: valid{}\n", visible_text(arguments.certificate),
               arguments.against.empty() ? "" : ", and it states the claims of " + visible_text(arguments.against));
}

void print_valid_json(const std::vector<CheckedClaim>& claims) {
    auto entries = nlohmann::ordered_json::array();
    for (const CheckedClaim& claim : claims) {
        entries.push_back({{"name", claim.name}, {"verdict", to_string(claim.verdict)}});
        if (claim.expected) entries.back()["expected"] = to_string(*claim.expected);
        if (!claim.warnings.empty()) entries.back()["warnings"] = claim.warnings;
    }
    fmt::print("{}", json_line({{"valid", true}, {"claims", entries}}));
}

Exit run_check(const CheckArguments& arguments, const Resources& resources) {
    if (arguments.against.empty() && !resources.setting.empty())
        throw UsageError("--set applies to a .cf file; give that with --against");
    const Context context = resources.context();
    const std::string text = read_certificate(arguments.certificate);
    std::vector<FileRun> source = arguments.against.empty()
                                      ? std::vector<FileRun>()
                                      : load_claims({arguments.against}, arguments.only, resources);
    const checker::Report report = checker::check(text, {.stop = [&] { return context.is_stopped(); }});
    if (!report.accepted && context.is_stopped()) throw Undecided("the time limit was reached");
    if (report.out_of_memory) throw std::bad_alloc();
    if (!report.accepted) return report_rejected(arguments, false, report.error);
    const std::string difference = source.empty() ? "" : mismatch(report, source[0].document.statement);
    if (!difference.empty()) return report_rejected(arguments, true, difference);
    for (FileRun& run : source) fmt::print(stderr, "{}", warn_of_vacuity(run.document, resources, context));
    const std::vector<CheckedClaim> claims = checked_claims(report, source);
    if (arguments.json) {
        print_valid_json(claims);
    } else {
        print_valid_text(arguments, claims);
    }
    return std::ranges::any_of(claims, &CheckedClaim::is_surprise) ? Exit::Unexpected : Exit::Success;
}

} // namespace

void add_check(CommandLine& line) {
    const auto arguments = std::make_shared<CheckArguments>();
    line.add("check", "Check a certificate, and that it states the claims of a .cf file",
             [arguments](const Resources& resources) { return run_check(*arguments, resources); })
        .option("CERT", arguments->certificate, "The certificate")
        .option("--against", arguments->against, "The .cf file")
        .option("--only", arguments->only, "The claims that were selected when it was proved")
        .flag("--json", arguments->json, "Print the result as JSON");
}

} // namespace arcproof::cli
