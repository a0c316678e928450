// arcproof prove: decides the claims of some files, and writes their certificates.
#include <fmt/format.h>

#include "base/parallel.hpp"
#include "base/progress.hpp"
#include "prover/cli/commands.hpp"
#include "prover/cli/input.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/progress_line.hpp"
#include "prover/cli/stems.hpp"
#include "prover/cli/terminal.hpp"
#include "prover/cli/verdicts.hpp"

namespace arcproof::cli {
namespace {

struct ProveArguments {
    std::vector<std::string> files, only;
    std::string out = "proofs";
    std::string junit;
    bool json = false;
};

void prove_file(FileRun& run, const std::filesystem::path& certificate, const Context& context) {
    const Progress progress("proving " + certificate.stem().string());
    Result result = prove(run.document.statement, context);
    run.outcomes = std::move(result.outcomes);
    if (result.certificate.empty()) return;
    write_file(certificate, result.certificate, OutputKind::Certificate);
    run.certificate_path = certificate.string();
    run.corrections = correct_decompositions(run.document, run.outcomes, context);
}

Exit run_prove(const ProveArguments& arguments, const Resources& resources) {
    const Context context = resources.context();
    std::vector<FileRun> runs = load_claims(arguments.files, arguments.only, resources);
    std::vector<std::filesystem::path> certificates;
    for (const std::string& stem : distinct_stems(arguments.files)) {
        refuse_to_overwrite(certificates.emplace_back(std::filesystem::path(arguments.out) / (stem + ".cert")),
                            arguments.files, OutputKind::Certificate);
    }
    refuse_to_overwrite(arguments.junit, arguments.files);

    // Files are proved side by side, and printed in order as they finish.
    std::vector<std::string> warnings(runs.size());
    const auto work = [&](std::size_t k) {
        prove_file(runs[k], certificates[k], context);
        warnings[k] = warn_of_vacuity(runs[k].document, resources, context);
    };
    const auto print = [&](std::size_t k) {
        const ProgressPause pause;
        fmt::print(stderr, "{}", warnings[k]);
        if (arguments.json || (!arguments.only.empty() && runs[k].outcomes.empty())) return;
        fmt::print("{}", as_text(runs[k], output_is_terminal()));
        flush_standard_output();
    };
    parallel_for_in_order(runs.size(), work, print);

    if (!arguments.junit.empty()) write_file(arguments.junit, as_junit(runs));
    fmt::print("{}", arguments.json ? as_json(runs) : summary(runs));
    return exit_code(runs);
}

} // namespace

void add_prove(CommandLine& line) {
    const auto arguments = std::make_shared<ProveArguments>();
    line.add("prove", "Decide the claims of .cf files, and write their certificates",
             [arguments](const Resources& resources) { return run_prove(*arguments, resources); })
        .option("FILE", arguments->files, "The .cf files")
        .option("--out", arguments->out, "The folder for the certificates")
        .option("--only", arguments->only, "Decide only the claims of this name; * matches any text. May be repeated")
        .option("--junit", arguments->junit, "Also write the verdicts to this file, as JUnit XML")
        .flag("--json", arguments->json, "Print the verdicts as JSON");
}

} // namespace arcproof::cli
