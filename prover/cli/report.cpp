// arcproof report: decides the claims of some files, and writes one page about them.
#include "prover/output/report/report.hpp"

#include <fmt/format.h>

#include "prover/cli/commands.hpp"
#include "prover/cli/draw.hpp"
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

Exit report(const ReportArguments& arguments, const Resources& resources) {
    const Listener notes = note_printer("");
    Context context = resources.context();
    context.listener = &notes;
    const figures::GalleryOptions options = arguments.figures.options();
    refuse_to_overwrite(arguments.out, arguments.files);
    std::vector<FileRun> runs = load_claims(arguments.files, {}, resources);
    const std::vector<std::string> stems = distinct_stems(arguments.files);
    std::vector<figures::ReportedFile> files;
    files.reserve(runs.size());
    for (const FileRun& run : runs) files.push_back({run.path, stems[files.size()], run.document});
    const figures::Report made = make_report(std::move(files), arguments.out, options, context);
    for (std::size_t k = 0; k < runs.size(); ++k) runs[k].outcomes = made.files[k].result.outcomes;
    write_file(arguments.out, made.page);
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
