// arcproof draw writes the figures of one file. arcproof report decides the claims of some files, and writes one page
// about them and their figures.
#include <algorithm>
#include <sstream>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "prover/cli/commands.hpp"
#include "prover/cli/input.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/progress_line.hpp"
#include "prover/cli/stems.hpp"
#include "prover/cli/verdicts.hpp"
#include "prover/output/canvas/formats.hpp"
#include "prover/output/canvas/unicode.hpp"
#include "prover/output/report/report.hpp"

namespace arcproof::cli {
namespace {

struct FigureArguments {
    std::vector<std::string> only;
    std::int64_t seed = 1, points = 0;

    void declare(Command& command);
    // Throws UsageError for an unknown kind.
    figures::GalleryOptions options() const;
};

struct DrawArguments {
    std::string file;
    std::string out = "figures";
    FigureArguments figures;
    bool json = false;
};

struct ReportArguments {
    std::vector<std::string> files;
    std::string out = "report.html";
    FigureArguments figures;
};

std::string kinds_text() {
    std::string text;
    for (const std::string& kind : figures::kind_names()) text += (text.empty() ? "" : ", ") + kind;
    return text;
}

void FigureArguments::declare(Command& command) {
    command.option("--only", only, "Draw these kinds alone: " + kinds_text())
        .option("--seed", seed, 0, INT64_MAX, "The seed of the orbit clouds and the density")
        .option("--points", points, 1, 1'000'000'000'000,
                "Steps for the orbit clouds and the density (default: 2 to 14 million)");
}

figures::GalleryOptions FigureArguments::options() const {
    figures::GalleryOptions options{{}, {static_cast<std::uint64_t>(seed), static_cast<std::uint64_t>(points)}};
    const std::vector<std::string> known = figures::kind_names();
    for (const std::string& list : only) {
        std::istringstream words(list + ",");
        for (std::string kind; std::getline(words, kind, ',');) {
            if (std::ranges::find(known, kind) == known.end()) {
                throw UsageError("--only: \"" + kind + "\" is no kind of figure; the kinds are " + kinds_text());
            }
            options.only.insert(kind);
        }
    }
    return options;
}

// Prints each text as a line on standard error, after the prefix.
Listener note_printer(const std::string& prefix) {
    return [prefix](const std::string& text, bool) {
        const ProgressPause pause;
        fmt::print(stderr, "{}{}\n", prefix, text);
    };
}

// Returns the figure's entry in the JSON.
nlohmann::ordered_json save(const DrawArguments& arguments, const figures::Figure& figure) {
    const auto write = [&](const char* extension, const std::string& content) {
        const std::string name = std::filesystem::path(arguments.file).stem().string() + "-" + figure.name + extension;
        const std::filesystem::path path = std::filesystem::path(arguments.out) / name;
        refuse_to_overwrite(path, {arguments.file});
        write_file(path, content);
        return path.string();
    };
    nlohmann::ordered_json entry{{"name", figure.name}, {"title", figure.title}, {"caption", figure.caption}};
    const std::string picture = figure.experiment ? write(".png", to_png(figure)) : write(".svg", to_svg(figure));
    entry[figure.experiment ? "png" : "svg"] = picture;
    if (!figure.experiment) entry["tikz"] = write(".tex", to_tikz(figure));
    if (!arguments.json)
        fmt::print("{}{}  {}\n", picture, figure.experiment ? "" : " (and .tex)",
                   figures::shortened(figure.title, 200));
    return entry;
}

void save_gallery(const DrawArguments& arguments, const figures::Gallery& gallery) {
    auto saved = nlohmann::ordered_json::array();
    auto omitted = nlohmann::ordered_json::array();
    for (const figures::Figure& figure : gallery.figures) saved.push_back(save(arguments, figure));
    for (const figures::Omission& omission : gallery.omissions)
        omitted.push_back({{"name", omission.name}, {"reason", omission.reason.text}});
    if (arguments.json) fmt::print("{}", json_line({{"figures", saved}, {"omitted", omitted}}));
}

Exit draw(const DrawArguments& arguments, const Resources& resources) {
    const Listener notes = note_printer(arguments.file + ": ");
    Context context = resources.context();
    context.listener = &notes;
    const figures::GalleryOptions options = arguments.figures.options();
    System system(load_input(arguments.file, resources), context);
    const figures::Gallery gallery = draw_gallery(system, options);
    save_gallery(arguments, gallery);
    if (!gallery.shortfall.empty()) return Exit::SomethingUndecided;
    if (gallery.figures.empty()) throw UsageError("there is nothing to draw in " + arguments.file);
    return Exit::Success;
}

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

void add_draw(CommandLine& line) {
    const auto arguments = std::make_shared<DrawArguments>();
    Command command = line.add("draw", "Draw a file's figures as SVG and TikZ, and its orbit clouds and density as PNG",
                               [arguments](const Resources& resources) { return draw(*arguments, resources); });
    command.option("FILE", arguments->file, "A .cf file")
        .option("--out", arguments->out, "Write into this folder")
        .flag("--json", arguments->json, "List the figures as JSON");
    arguments->figures.declare(command);
}

void add_report(CommandLine& line) {
    const auto arguments = std::make_shared<ReportArguments>();
    Command command = line.add("report", "Write one HTML page with verdicts, witnesses, figures and certificates",
                               [arguments](const Resources& resources) { return report(*arguments, resources); });
    command.option("FILE", arguments->files, "The .cf files").option("--out", arguments->out, "The page to write");
    arguments->figures.declare(command);
}

} // namespace arcproof::cli
