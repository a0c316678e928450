// arcproof measure: the mass of each proved natural extension, and the numbers that follow from it.
#include <fmt/format.h>

#include "prover/cli/commands.hpp"
#include "prover/cli/input.hpp"
#include "prover/cli/measure_output.hpp"
#include "prover/cli/measure_request.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/verdicts.hpp"

namespace arcproof::cli {
namespace {

struct MeasureArguments {
    std::string file;
    std::vector<std::string> only, points, symbols;
    std::int64_t places = measure::Request{}.places;
    bool json = false;
};

FileRun load_bijective_claims(const MeasureArguments& arguments, const LoadOptions& options) {
    FileRun run = arguments.only.empty() ? FileRun{arguments.file, load_input(arguments.file, options), {}, {}}
                                         : load_claims({arguments.file}, arguments.only, options).front();
    require_one_value(run.document, run.path);
    std::vector<Claim>& claims = run.document.statement.claims;
    for (auto k = std::ssize(claims); k-- > 0;) {
        if (claims[k].kind == Claim::Kind::Bijective) continue;
        claims.erase(claims.begin() + k);
        run.document.sources.erase(run.document.sources.begin() + k);
    }
    if (claims.empty()) {
        throw UsageError(fmt::format("there is no `bijective` claim{} in {}. `arcproof discover --dual` may find one",
                                     arguments.only.empty() ? "" : " of that name", arguments.file));
    }
    return run;
}

measure::Request read_request(const MeasureArguments& arguments, const Document& document, const Limits& limits) {
    measure::Request request{static_cast<int>(arguments.places)};
    for (const std::string& text : arguments.points) request.points.push_back(read_exact_point(text, document, limits));
    for (const std::string& text : arguments.symbols) request.symbols.push_back(read_symbol(text, document, limits));
    return request;
}

MeasuredClaim measure_one(Model& model, const Claim& claim, const Outcome& outcome, const measure::Request& request,
                          const Limits& limits) {
    MeasuredClaim entry{claim, outcome.verdict, {}, outcome.witness ? outcome.witness->explanation : outcome.reason};
    try {
        if (outcome.verdict == Verdict::Proved) entry.measurement = measure_claim(model, claim, request, limits);
    } catch (const Undecided& error) {
        entry.reason = error.what();
    }
    return entry;
}

bool falls_short(const MeasuredClaim& entry) {
    return entry.measurement ? !entry.measurement->shortfall.empty() : entry.verdict == Verdict::Proved;
}

Exit run_measure(const MeasureArguments& arguments, const Resources& resources) {
    const Limits limits = resources.limits();
    FileRun run = load_bijective_claims(arguments, {resources.setting});
    const Statement& statement = run.document.statement;
    const measure::Request request = read_request(arguments, run.document, limits);
    run.outcomes = prove(statement, limits).outcomes;
    fmt::print(stderr, "{}", warnings_text(run));
    Model model(statement, limits);
    std::vector<MeasuredClaim> entries;
    for (std::size_t k = 0; k < statement.claims.size(); ++k) {
        entries.push_back(measure_one(model, statement.claims[k], run.outcomes[k], request, limits));
        if (!arguments.json) print_measured_text(entries.back());
        flush_standard_output();
    }
    if (arguments.json) print_measured_json(entries);
    const Exit verdicts = exit_code({run});
    return verdicts == Exit::Success && std::ranges::any_of(entries, falls_short) ? Exit::SomethingUndecided : verdicts;
}

} // namespace

void add_measure(CommandLine& line) {
    const auto arguments = std::make_shared<MeasureArguments>();
    line.add("measure", "Enclose the mass of each proved `bijective` domain, its density and digit frequencies",
             [arguments](const Resources& resources) { return run_measure(*arguments, resources); })
        .option("FILE", arguments->file, "The .cf file")
        .option("--digits", arguments->places, 1, 1000, "How many decimal places the bounds get")
        .option("--density", arguments->points, "Also enclose the invariant density at this point. May be repeated")
        .option("--frequency", arguments->symbols,
                "Also enclose the frequency of this digit, or of a branch such as '1/z - 2'. May be repeated")
        .option("--only", arguments->only, "Measure only the claims of this name; * matches any text. May be repeated")
        .flag("--json", arguments->json, "Print the bounds as JSON");
}

} // namespace arcproof::cli
