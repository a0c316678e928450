// arcproof draw: writes the figures of one file.
#include "prover/cli/draw.hpp"

#include <algorithm>
#include <sstream>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "prover/cli/commands.hpp"
#include "prover/cli/input.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/progress_line.hpp"
#include "prover/cli/terminal.hpp"
#include "prover/language/document.hpp"
#include "prover/output/canvas/formats.hpp"
#include "prover/output/canvas/unicode.hpp"
#include "prover/output/figures/parameter_gallery.hpp"

namespace arcproof::cli {
namespace {

struct DrawArguments {
    std::string file;
    std::string out = "figures";
    FigureArguments figures;
    bool json = false;
};

std::vector<std::string> known_kinds() {
    std::vector<std::string> kinds = figures::kind_names();
    kinds.emplace_back(families::entropy_kind);
    return kinds;
}

std::string kinds_text() {
    std::string text;
    for (const std::string& kind : known_kinds()) text += (text.empty() ? "" : ", ") + kind;
    return text;
}

// A line that counts up on a terminal; elsewhere, one line for each quarter.
std::function<void(double)> cloud_progress(const std::string& path) {
    return [path, live = error_is_terminal(), shown = 0](double done) mutable {
        const int step = live ? 1 : 25;
        const int percent = static_cast<int>(done * 100) / step * step;
        if (std::exchange(shown, percent) == percent) return;
        const ProgressPause pause;
        fmt::print(stderr, "{}: iterating orbits, {}%{}", path, percent, live && percent < 100 ? '\r' : '\n');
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
        omitted.push_back({{"name", omission.name}, {"reason", omission.reason}});
    if (arguments.json) fmt::print("{}", json_line({{"figures", saved}, {"omitted", omitted}}));
}

Exit draw(const DrawArguments& arguments, const Resources& resources) {
    const figures::GalleryOptions options = arguments.figures.options(resources.context());
    const Document document = load_input(arguments.file, resources);
    const Statement& statement = document.statement;
    const std::vector<Outcome> outcomes =
        statement.claims.empty() ? std::vector<Outcome>{} : prove(statement, options.context).outcomes;
    const figures::Gallery gallery = draw_with_notes(arguments.file, document, outcomes, options);
    save_gallery(arguments, gallery);

    const bool undecided = std::ranges::any_of(gallery.omissions, &figures::Omission::undecided);
    if (undecided && (gallery.figures.empty() || !options.only.empty() || options.context.is_stopped())) {
        return Exit::SomethingUndecided;
    }
    if (gallery.figures.empty()) throw UsageError("there is nothing to draw in " + arguments.file);
    return Exit::Success;
}

} // namespace

void FigureArguments::declare(Command& command) {
    command.option("--only", only, "Draw these kinds alone: " + kinds_text())
        .option("--seed", seed, 0, INT64_MAX, "The seed of the orbit clouds and the density")
        .option("--points", points, 1, 1'000'000'000'000,
                "Steps for the orbit clouds and the density (default: 2 to 14 million)");
}

figures::GalleryOptions FigureArguments::options(const Context& context) const {
    figures::GalleryOptions options{
        {}, {static_cast<std::uint64_t>(seed), static_cast<std::uint64_t>(points)}, context};
    const std::vector<std::string> known = known_kinds();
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

figures::Gallery draw_with_notes(const std::string& path, const Document& document,
                                 const std::vector<Outcome>& outcomes, figures::GalleryOptions options) {
    options.clouds.progress = cloud_progress(path);
    const bool is_family = document.statement.space.parameter != nullptr;
    figures::Gallery gallery = is_family ? families::draw_family(document, outcomes, options)
                                         : draw_gallery(document.statement, outcomes, options);
    if (!is_family && options.only.contains(families::entropy_kind))
        gallery.omissions.push_back({families::entropy_kind, "the file has no free parameter"});
    for (const figures::Omission& omission : gallery.omissions) {
        fmt::print(stderr, "{}: not drawn: {}: {}\n", path, omission.name, omission.reason);
    }
    return gallery;
}

void add_draw(CommandLine& line) {
    const auto arguments = std::make_shared<DrawArguments>();
    Command command = line.add("draw", "Draw a file's figures as SVG and TikZ, and its orbit clouds and density as PNG",
                               [arguments](const Resources& resources) { return draw(*arguments, resources); });
    command.option("FILE", arguments->file, "A .cf file")
        .option("--out", arguments->out, "Write into this folder")
        .flag("--json", arguments->json, "List the figures as JSON");
    arguments->figures.declare(command);
}

} // namespace arcproof::cli
