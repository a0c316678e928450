// arcproof report: decides the claims of some files, and writes one page about them.
#include "prover/output/report/report.hpp"

#include <fmt/format.h>

#include "prover/cli/commands.hpp"
#include "prover/cli/draw.hpp"
#include "prover/cli/input.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/stems.hpp"
#include "prover/cli/verdicts.hpp"

namespace arcproof::cli {
namespace {

struct ReportArguments {
    std::vector<std::string> files;
    std::string out = "report.html";
    FigureArguments figures;
};

void illustrate(figures::ReportedFile& file, const figures::GalleryOptions& options) {
    const std::vector<Outcome>& outcomes = file.result.outcomes;
    for (std::size_t k = 0; k < outcomes.size(); ++k) {
        const bool refuted = outcomes[k].verdict == Verdict::Refuted;
        file.corrections.push_back(refuted ? correct_decomposition(file.document, k, options.context) : std::nullopt);
    }
    file.gallery = draw_with_notes(file.path, file.document, outcomes, options);
}

Exit report(const ReportArguments& arguments, const Resources& resources) {
    const figures::GalleryOptions options = arguments.figures.options(resources.context());
    refuse_to_overwrite(arguments.out, arguments.files);
    std::vector<FileRun> runs = load_claims(arguments.files, {}, resources);
    const std::vector<std::string> stems = distinct_stems(arguments.files);
    // The verdicts come first, so that a time limit costs figures before it costs proofs.
    std::vector<figures::ReportedFile> files;
    for (FileRun& run : runs) {
        files.push_back({run.path, stems[files.size()], run.document, prove(run.document.statement, options.context)});
        run.outcomes = files.back().result.outcomes;
        for (std::size_t k = 0; k < run.outcomes.size(); ++k) files.back().expected.push_back(run.expected(k));
        fmt::print(stderr, "{}", warn_of_vacuity(files.back().document, resources, options.context));
    }
    for (figures::ReportedFile& file : files) illustrate(file, options);
    write_file(arguments.out, figures::report_page(files, arguments.out));
    fmt::print("{}The report is in {}\n", summary(runs), arguments.out);
    return exit_code(runs);
}

} // namespace

void add_report(CommandLine& line) {
    const auto arguments = std::make_shared<ReportArguments>();
    Command command = line.add("report", "Write one HTML page with verdicts, witnesses, figures and certificates",
                               [arguments](const Resources& resources) { return report(*arguments, resources); });
    command.option("FILE", arguments->files, "The .cf files").option("--out", arguments->out, "The page to write");
    arguments->figures.declare(command);
}

} // namespace arcproof::cli
