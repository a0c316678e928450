// arcproof measure: the mass of each proved natural extension or trapping region, the numbers that follow from the
// former, and the entropy and frequencies of the map itself.
#include <fmt/format.h>

#include "prover/cli/commands.hpp"
#include "prover/cli/input.hpp"
#include "prover/cli/measure_output.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/verdicts.hpp"

namespace arcproof::cli {
namespace {

struct MeasureArguments {
    std::string file;
    std::vector<std::string> only, points, symbols;
    std::int64_t places = 0; // if not given
    bool use_operator = false, json = false;
};

void require_claims(const MeasureArguments& arguments, const Statement& statement) {
    const bool lacks_claim = measure::measurable_claims(statement).empty() && !arguments.only.empty();
    if (lacks_claim || (!arguments.points.empty() &&
                        std::ranges::count(statement.claims, Claim::Kind::Bijective, &Claim::kind) == 0)) {
        throw UsageError(fmt::format(
            "there is no `bijective` claim{} in {}. `arcproof discover --dual` may find one",
            lacks_claim ? " of that name, and no `trapping` claim," : ", which --density needs,", arguments.file));
    }
}

Document load_measured_file(const MeasureArguments& arguments, const Resources& resources) {
    Document document = arguments.only.empty()
                            ? load_input(arguments.file, resources)
                            : load_claims({arguments.file}, arguments.only, resources).front().document;
    require_one_value(document, arguments.file);
    require_map(document, arguments.file);
    require_claims(arguments, document.statement);
    return document;
}

measure::MeasureOptions read_request(const MeasureArguments& arguments, const Document& document,
                                     const Context& context) {
    measure::MeasureOptions request{.use_operator = arguments.use_operator, .claims_only = !arguments.only.empty()};
    if (arguments.places > 0) request.places = static_cast<int>(arguments.places);
    for (const std::string& text : arguments.points)
        request.points.push_back(measure::read_exact_point(text, document, context));
    for (const std::string& text : arguments.symbols)
        request.symbols.push_back(measure::read_symbol(text, document, context));
    return request;
}

// The verdicts come first, so that a time limit costs warnings before it costs proofs.
void decide_and_warn(System& system, const Resources& resources) {
    const std::vector<std::size_t> positions = measure::measurable_claims(system.statement());
    system.decide(positions);
    Document measured = system.document();
    measured.statement.claims.clear();
    measured.sources.clear();
    for (const std::size_t k : positions) {
        measured.statement.claims.push_back(system.statement().claims[k]);
        measured.sources.push_back(system.document().sources[k]);
    }
    fmt::print(stderr, "{}", warn_of_vacuity(measured, resources, system.context()));
}

Exit run_measure(const MeasureArguments& arguments, const Resources& resources) {
    const Context context = resources.context();
    System system(load_measured_file(arguments, resources), context);
    measure::MeasureOptions options = read_request(arguments, system.document(), context);
    options.on_claim = [&](const measure::MeasuredClaim& entry) {
        if (!arguments.json) print_measured_text(entry);
        flush_standard_output();
    };
    decide_and_warn(system, resources);
    const measure::Measured found = measure_system(system, options);
    arguments.json ? print_measured_json(found.claims, found.map) : print_measured_text(found.claims, found.map);
    for (const measure::MeasuredClaim& entry : found.claims) {
        const bool expects_refuted = system.document().sources[entry.position].expect_refuted;
        if (entry.is_required && is_unexpected(entry.verdict, expects_refuted ? Verdict::Refuted : Verdict::Proved))
            return Exit::Unexpected;
    }
    return found.shortfall.empty() ? Exit::Success : Exit::SomethingUndecided;
}

} // namespace

void add_measure(CommandLine& line) {
    const auto arguments = std::make_shared<MeasureArguments>();
    line.add("measure", "Enclose the entropy and digit frequencies of a map, and the mass of each proved domain",
             [arguments](const Resources& resources) { return run_measure(*arguments, resources); })
        .option("FILE", arguments->file, "The .cf file")
        .option("--digits", arguments->places, 1, 1000,
                "How many decimal places the bounds get. The default is 10, and 6 or 3 for the transfer operator in "
                "the plane")
        .option("--density", arguments->points, "Also enclose the invariant density at this point. May be repeated")
        .option("--frequency", arguments->symbols,
                "Also enclose the frequency of this digit, or of a branch such as '1/z - 2'. May be repeated")
        .option("--only", arguments->only, "Measure only the claims of this name; * matches any text. May be repeated")
        .flag("--operator", arguments->use_operator,
              "Use the transfer operator even if a `bijective` claim gives the entropy")
        .flag("--json", arguments->json, "Print the bounds as JSON");
}

} // namespace arcproof::cli
