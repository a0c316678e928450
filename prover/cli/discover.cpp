// arcproof discover: finds and proves the coarsest building partition of a map, and shows its progress.
#include <cstdio>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "base/counted.hpp"
#include "base/progress.hpp"
#include "prover/cli/commands.hpp"
#include "prover/cli/discovery.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/progress_line.hpp"
#include "prover/cli/stems.hpp"
#include "prover/cli/terminal.hpp"

namespace arcproof::cli {
namespace {

// A line for each finished stage. In between, a terminal has its progress line, and a log gets a line every while.
class StageLog {
public:
    void show(const std::string& text, bool done) {
        under_way_.reset();
        if (!done) under_way_.emplace(text);
        if (!done && (terminal_ || Clock::now() - shown_ < std::chrono::seconds(2))) return;
        const ProgressPause pause;
        std::fprintf(stderr, "%s\n", text.c_str());
        shown_ = Clock::now();
    }

private:
    using Clock = std::chrono::steady_clock;

    bool terminal_ = error_is_terminal();
    std::optional<Progress> under_way_;
    Clock::time_point shown_ = Clock::now();
};

// Runs the search with these options, and shows its progress.
template <class Search>
auto with_progress(DiscoverOptions options, const Search& search) {
    StageLog log;
    const Listener listener = [&](const std::string& text, bool done) { log.show(text, done); };
    options.search.context.listener = &listener;
    return search(options);
}

Exit run_with_parameter(const DiscoveryArguments& arguments, const Document& document, const DiscoverOptions& options) {
    const Parameter& parameter = *document.statement.space.parameter;
    if (!arguments.dual) {
        throw UsageError(fmt::format("a building partition needs one value of {}; give one, as in {}, or add --dual to "
                                     "find natural extensions for all values",
                                     parameter.name(), example_option(parameter)));
    }
    const auto search = [&](const DiscoverOptions& own) { return subdivide_parameter(document, own.search.context); };
    return report_subdivision(arguments, document, with_progress(options, search));
}

const char* dual_text(const Discovery& found) {
    switch (found.dual) {
    case Discovery::Dual::Bijective: return "found and proved";
    case Discovery::Dual::Trapping:
        return found.unfinished && !found.is_tightening_unfinished
                   ? "undecided; the file has a proved trapping region instead"
                   : "not found; the file has a proved trapping region instead";
    case Discovery::Dual::NotFound: break;
    }
    if (found.building == Discovery::Building::NotTried) return "not looked for; add --pieces";
    if (found.building != Discovery::Building::Proved) return "not found; the search needs proved pieces";
    return found.unfinished ? "undecided" : "not found";
}

const char* unfinished_part(const Discovery& found) {
    if (found.is_tightening_unfinished) return "The tightening stopped early";
    if (found.building == Discovery::Building::Proved) return "The sets L_i are undecided";
    return found.listed ? "The pieces are listed, but their own claim is undecided" : "The pieces are not listed";
}

void print_summary(const Discovery& found, const FoundPaths& paths, const DiscoverOptions& options) {
    const std::string pieces = counted(found.pieces, "piece");
    if (found.building == Discovery::Building::NotFound) {
        fmt::print("No building partition was found, but a natural extension over {}.\n", pieces);
    } else {
        fmt::print("The coarsest building partition has {}, cut out by {}.\n", pieces,
                   counted_circles(found.circles, found.space));
    }
    if (found.building == Discovery::Building::NotTried)
        fmt::print("The pieces are not listed; --pieces lists them.\n");
    if (options.dual) fmt::print("Exact sets L_i: {}.\n", dual_text(found));
    if (options.refine > 0 && found.dual == Discovery::Dual::Trapping) {
        const bool is_settled = found.rounds < options.refine && !found.unfinished;
        fmt::print("It was tightened in {}{}; `arcproof measure` gives its mass.\n",
                   counted(static_cast<std::size_t>(found.rounds), "round"),
                   is_settled ? ", after which nothing more was found to take away" : "");
    }
    for (const std::string& claim : found.theorem.claims) fmt::print("proved  {}\n", claim);
    if (found.unfinished) fmt::print("{}: {}.\n", unfinished_part(found), found.unfinished->text);
    fmt::print("wrote   {}\nwrote   {}\n", paths.file, paths.certificate);
}

struct DiscoverArguments : DiscoveryArguments {
    std::int64_t refine = 0;
};

Exit run(const DiscoverArguments& arguments, const Resources& resources) {
    if (arguments.refine > 0 && !arguments.dual) throw UsageError("--refine tightens what --dual finds; add --dual");
    DiscoverOptions options = arguments.options(resources);
    options.refine = static_cast<int>(arguments.refine);
    const Document document = arguments.load(resources);
    if (document.statement.space.parameter) return run_with_parameter(arguments, document, options);
    const FoundPaths paths(arguments.out, distinct_stems({arguments.file}).front());
    paths.require_replaceable(arguments.file);
    nlohmann::ordered_json report;
    try {
        const Discovery found =
            with_progress(options, [&](const DiscoverOptions& own) { return discover(document, own); });
        paths.write(found.theorem);
        report["status"] = "proved";
        add_discovery(report, found, arguments.dual);
        if (options.refine > 0) report["rounds"] = found.rounds;
        paths.add_to(report);
        if (arguments.json) {
            fmt::print("{}", json_line(report));
        } else {
            print_summary(found, paths, options);
        }
        return found.unfinished ? Exit::SomethingUndecided : Exit::Success;
    } catch (const Undecided& undecided) {
        report = {{"status", "undecided"}, {"reason", undecided.what()}};
        if (const auto* open = dynamic_cast<const NotClosed*>(&undecided)) report["growth"] = open->growth;
        if (arguments.json) fmt::print("{}", json_line(report));
        throw;
    }
}

} // namespace

void add_discover(CommandLine& line) {
    const auto arguments = std::make_shared<DiscoverArguments>();
    Command command = line.add("discover", "Find the coarsest building partition of a map, and prove it",
                               [arguments](const Resources& resources) { return run(*arguments, resources); });
    arguments->declare(command);
    command.option("--refine", arguments->refine, 0, 1000,
                   "With --dual: tighten a trapping region in this many rounds, if there are no exact sets");
}

} // namespace arcproof::cli
