// arcproof prove: decides the claims of some files, and writes their certificates.
#include <fmt/format.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include "prover/cli/commands.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/verdicts.hpp"

namespace arcproof::cli {
namespace {

struct ProveArguments {
    std::vector<std::string> files, only;
    std::string out = "proofs";
    std::string junit;
    bool json = false;
};

void prove_file(FileRun& run, const std::filesystem::path& certificate, const Limits& limits) {
    Result result = prove(run.document.statement, limits);
    run.outcomes = std::move(result.outcomes);
    if (result.certificate.empty()) return;
    write_file(certificate, result.certificate);
    run.certificate_path = certificate.string();
    run.corrections = correct_decompositions(run.document, run.outcomes, limits);
}

Exit run_prove(const ProveArguments& arguments, const Resources& resources) {
    const Limits limits = resources.limits();
    std::vector<FileRun> runs = load_claims(arguments.files, arguments.only);
    std::vector<std::filesystem::path> certificates;
    for (const std::string& stem : distinct_stems(arguments.files)) {
        refuse_to_overwrite(certificates.emplace_back(std::filesystem::path(arguments.out) / (stem + ".cert")),
                            arguments.files);
    }
    refuse_to_overwrite(arguments.junit, arguments.files);

    // Files are proved side by side, and printed in order as they finish.
    std::size_t started = 0;
    const auto next = [&](tbb::flow_control& flow) {
        if (started == runs.size()) flow.stop();
        return started++;
    };
    const auto work = [&](std::size_t k) {
        prove_file(runs[k], certificates[k], limits);
        return k;
    };
    const auto print = [&](std::size_t k) {
        if (arguments.json || (!arguments.only.empty() && runs[k].outcomes.empty())) return;
        fmt::print("{}", as_text(runs[k], output_is_terminal()));
        flush_standard_output();
    };
    tbb::parallel_pipeline(static_cast<std::size_t>(tbb::this_task_arena::max_concurrency()) * 2,
                           tbb::make_filter<void, std::size_t>(tbb::filter_mode::serial_in_order, next) &
                               tbb::make_filter<std::size_t, std::size_t>(tbb::filter_mode::parallel, work) &
                               tbb::make_filter<std::size_t, void>(tbb::filter_mode::serial_in_order, print));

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
