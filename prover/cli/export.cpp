// arcproof export: writes the obligations of some files for an SMT solver.
#include <fmt/format.h>

#include "prover/cli/commands.hpp"
#include "prover/cli/input.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/stems.hpp"
#include "prover/cli/verdicts.hpp"
#include "prover/language/escapes.hpp"
#include "prover/tools/smt/export.hpp"

namespace arcproof::cli {
namespace {

struct ExportArguments {
    std::vector<std::string> files, only;
    std::string folder;
};

Exit run_export(const ExportArguments& arguments, const Resources& resources) {
    const Limits limits = resources.limits();
    const std::vector<FileRun> runs = load_claims(arguments.files, arguments.only, {resources.setting});
    for (const FileRun& run : runs) require_one_value(run.document, run.path);
    const std::vector<std::string> stems = distinct_stems(arguments.files);
    Exit exit = Exit::Success;
    for (std::size_t k = 0; k < runs.size(); ++k) {
        if (runs[k].document.statement.claims.empty()) continue;
        const std::filesystem::path path = std::filesystem::path(arguments.folder) / (stems[k] + ".smt2");
        refuse_to_overwrite(path, arguments.files);
        const smt::Export exported = smt::export_obligations(runs[k].document.statement, limits);
        write_file(path, exported.script);
        fmt::print("{}: {} queries\n", path.string(), exported.queries);
        for (const std::string& name : exported.undecided) {
            fmt::print("  undecided, so not all there: {}\n", visible_text(name));
            exit = Exit::SomethingUndecided;
        }
    }
    return exit;
}

} // namespace

void add_export(CommandLine& line) {
    const auto arguments = std::make_shared<ExportArguments>();
    line.add("export", "Write the obligations of .cf files for an SMT solver",
             [arguments](const Resources& resources) { return run_export(*arguments, resources); })
        .option("FILE", arguments->files, "The .cf files")
        .required("--smt2", arguments->folder, "The folder for the SMT-LIB scripts, one for each file")
        .option("--only", arguments->only, "Export only the claims of this name; * matches any text. May be repeated");
}

} // namespace arcproof::cli
