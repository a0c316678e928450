// arcproof export: writes the obligations of some files for an SMT solver, or their claims as theorems for Coq.
#include <algorithm>

#include <fmt/format.h>

#include "base/counted.hpp"
#include "base/escapes.hpp"
#include "prover/cli/commands.hpp"
#include "prover/cli/input.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/stems.hpp"
#include "prover/cli/verdicts.hpp"
#include "prover/output/coq/transcript.hpp"
#include "prover/output/smt/export.hpp"

namespace arcproof::cli {
namespace {

struct ExportArguments {
    std::vector<std::string> files, only;
    std::string smt_folder, coq_folder;
};

// Each writes one file and says so, and returns the names of the claims that were undecided.
using UndecidedNames = std::vector<std::string>;

UndecidedNames export_to_smt(const Statement& statement, const std::filesystem::path& path, const Context& context) {
    const smt::Export exported = smt::export_obligations(statement, context);
    write_file(path, exported.script);
    fmt::print("{}: {} queries\n", path.string(), exported.queries);
    return exported.undecided;
}

UndecidedNames export_to_coq(const Statement& statement, const std::filesystem::path& path, const Context& context) {
    const Result result = prove(statement, context);
    std::vector<bool> verdicts;
    UndecidedNames undecided;
    for (std::size_t k = 0; k < result.outcomes.size(); ++k) {
        if (result.outcomes[k].verdict == Verdict::Undecided)
            undecided.push_back(statement.claims[k].name);
        else
            verdicts.push_back(result.outcomes[k].verdict == Verdict::Proved);
    }
    if (!verdicts.empty()) write_file(path, coq::transcript(result.certificate, verdicts));
    fmt::print("{}: {}\n", path.string(), verdicts.empty() ? "not written" : counted(verdicts.size(), "theorem"));
    return undecided;
}

// The name of a Coq file is that of a module.
std::vector<std::string> distinct_modules(const std::vector<std::string>& stems) {
    std::vector<std::string> modules;
    for (const std::string& stem : stems) {
        std::string name = coq::identifier_from(stem);
        while (std::ranges::find(modules, name) != modules.end()) name += '_';
        modules.push_back(name);
    }
    return modules;
}

Exit run_export(const ExportArguments& arguments, const Resources& resources) {
    if (arguments.smt_folder.empty() && arguments.coq_folder.empty()) throw UsageError("--smt2 or --coq is required");
    const Context context = resources.context();
    const std::vector<FileRun> runs = load_claims(arguments.files, arguments.only, resources);
    if (!arguments.smt_folder.empty())
        for (const FileRun& run : runs) require_one_value(run.document, run.path);
    const std::vector<std::string> stems = distinct_stems(arguments.files), modules = distinct_modules(stems);
    Exit exit = Exit::Success;
    for (std::size_t k = 0; k < runs.size(); ++k) {
        const Statement& statement = runs[k].document.statement;
        const auto write = [&](const std::filesystem::path& folder, const std::string& file, auto export_to) {
            if (folder.empty() || statement.claims.empty()) return;
            refuse_to_overwrite(folder / file, arguments.files);
            for (const std::string& name : export_to(statement, folder / file, context)) {
                fmt::print("  undecided, so not all there: {}\n", visible_text(name));
                exit = Exit::SomethingUndecided;
            }
        };
        write(arguments.smt_folder, stems[k] + ".smt2", export_to_smt);
        write(arguments.coq_folder, modules[k] + ".v", export_to_coq);
    }
    return exit;
}

} // namespace

void add_export(CommandLine& line) {
    const auto arguments = std::make_shared<ExportArguments>();
    line.add("export", "Write the obligations of .cf files for an SMT solver, or their claims for Coq",
             [arguments](const Resources& resources) { return run_export(*arguments, resources); })
        .option("FILE", arguments->files, "The .cf files")
        .option("--smt2", arguments->smt_folder, "The folder for the SMT-LIB scripts, one for each file")
        .option("--coq", arguments->coq_folder, "The folder for the Coq files, one for each file")
        .option("--only", arguments->only, "Export only the claims of this name; * matches any text. May be repeated");
}

} // namespace arcproof::cli
