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

void keep_claims(FileRun& run, std::initializer_list<Claim::Kind> kinds) {
    std::vector<Claim>& claims = run.document.statement.claims;
    for (auto k = std::ssize(claims); k-- > 0;) {
        if (std::ranges::count(kinds, claims[k].kind) != 0) continue;
        claims.erase(claims.begin() + k);
        run.document.sources.erase(run.document.sources.begin() + k);
        if (!run.outcomes.empty()) run.outcomes.erase(run.outcomes.begin() + k);
    }
}

// The file with only those claims that can be measured, and of these only the ones that `--only` names.
FileRun claims_to_measure(const MeasureArguments& arguments, const Document& document) {
    FileRun run{arguments.file, document, {}, {}};
    keep_claims(run, {Claim::Kind::Bijective, Claim::Kind::Trapping});
    const std::vector<Claim>& claims = run.document.statement.claims;
    const bool lacks_claim = claims.empty() && !arguments.only.empty();
    if (lacks_claim ||
        (!arguments.points.empty() && std::ranges::count(claims, Claim::Kind::Bijective, &Claim::kind) == 0)) {
        throw UsageError(fmt::format(
            "there is no `bijective` claim{} in {}. `arcproof discover --dual` may find one",
            lacks_claim ? " of that name, and no `trapping` claim," : ", which --density needs,", arguments.file));
    }
    return run;
}

Document load_measured_file(const MeasureArguments& arguments, const Resources& resources) {
    Document document = arguments.only.empty()
                            ? load_input(arguments.file, resources)
                            : load_claims({arguments.file}, arguments.only, resources).front().document;
    require_one_value(document, arguments.file);
    require_map(document, arguments.file);
    return document;
}

measure::Request read_request(const MeasureArguments& arguments, const Document& document, const Context& context) {
    measure::Request request;
    if (arguments.places > 0) request.places = static_cast<int>(arguments.places);
    for (const std::string& text : arguments.points)
        request.points.push_back(measure::read_exact_point(text, document, context));
    for (const std::string& text : arguments.symbols)
        request.symbols.push_back(measure::read_symbol(text, document, context));
    return request;
}

// Whether the file gives no map in the plane, while its digits and its branches are all real.
bool may_lack_space_line(const Statement& statement, System& system) {
    const auto is_real = [](std::initializer_list<Complex> numbers) {
        return std::ranges::all_of(numbers, [](const Complex& number) { return number.y.is_zero(); });
    };
    const auto has_real_steps = [&](const Mobius& m, const Offset& digits) {
        return is_real({m.a, m.b, m.c, m.d, digits.base, digits.p, digits.q});
    };
    const Digits& digits = statement.digits;
    if (statement.space.line || (digits.rules.empty() && digits.branches.empty())) return false;
    for (const DigitRule& rule : digits.rules) {
        if (!has_real_steps(statement.inversion, rule.family.offset)) return false;
    }
    for (const BranchRule& rule : digits.branches) {
        if (!has_real_steps(rule.mobius, rule.digits.offset)) return false;
    }
    try {
        system.map();
        return false;
    } catch (const LimitReached&) {
        return false;
    } catch (const Undecided&) {
        return true;
    }
}

void advise_space_line(std::string& reason) {
    if (reason.empty()) return;
    if (!reason.ends_with('.')) reason += '.';
    reason += " All the digits are real: start the file with `space line` if z is real.";
}

MeasuredClaim measure_one(System& system, const Claim& claim, const Outcome& outcome, const measure::Request& request,
                          const Context& context) {
    MeasuredClaim entry{claim, outcome.verdict, {}, outcome.witness ? outcome.witness->explanation : outcome.reason};
    try {
        if (outcome.verdict == Verdict::Proved) entry.measurement = measure_claim(system, claim, request, context);
    } catch (const Undecided& error) {
        entry.reason = error.what();
    }
    return entry;
}

bool falls_short(const MeasuredClaim& entry) {
    return entry.measurement ? !entry.measurement->shortfall.empty() : entry.verdict == Verdict::Proved;
}

// A natural extension gives the map's numbers at no cost, so the transfer operator is for files that have none.
MeasuredMap measure_map(const MeasureArguments& arguments, const Document& document, System& system,
                        const std::vector<MeasuredClaim>& entries, const measure::Request& request,
                        const Context& context) {
    std::optional<int> places = arguments.places > 0 ? std::optional(request.places) : std::nullopt;
    if (!arguments.use_operator) {
        for (const MeasuredClaim& entry : entries) {
            if (!entry.is_measured_extension()) continue;
            if (std::optional<MeasuredMap> map = map_from_extension(*entry.measurement)) return std::move(*map);
            places.reset(); // --digits was meant for the claim, and may be far more than the operator can give
        }
        if (!arguments.only.empty()) {
            return {MeasuredMap::Method::NaturalExtension, "the claims of that name do not give the entropy"};
        }
    }
    return map_from_operator(document, system, request.symbols, places, context);
}

// If there is a `bijective` claim, scripts rely on such claims alone deciding the exit code. Otherwise, that the
// transfer operator does not apply is a failure only if the run had no trap to measure.
Exit measuring_exit_code(FileRun run, const std::vector<MeasuredClaim>& entries, const MeasuredMap& map,
                         bool use_operator, const Context& context) {
    const bool has_extension = !std::ranges::all_of(entries, &MeasuredClaim::is_trap);
    if (has_extension) keep_claims(run, {Claim::Kind::Bijective});
    bool is_short = std::ranges::any_of(
        entries, [&](const MeasuredClaim& entry) { return falls_short(entry) && !(has_extension && entry.is_trap()); });
    if (use_operator || !has_extension) {
        const bool needs_map = use_operator || entries.empty() || context.is_stopped();
        is_short = is_short || !map.shortfall.empty() || (needs_map && !map.reason.empty());
    }
    const Exit verdicts = exit_code({run});
    return verdicts == Exit::Success && is_short ? Exit::SomethingUndecided : verdicts;
}

Exit run_measure(const MeasureArguments& arguments, const Resources& resources) {
    const Context context = resources.context();
    const Document document = load_measured_file(arguments, resources);
    FileRun run = claims_to_measure(arguments, document);
    const Statement& statement = run.document.statement;
    const measure::Request request = read_request(arguments, document, context);
    if (!statement.claims.empty()) run.outcomes = prove(statement, context).outcomes;
    fmt::print(stderr, "{}", warn_of_vacuity(run.document, resources, context));
    System system(document, context);
    const bool needs_advice = may_lack_space_line(statement, system);
    std::vector<MeasuredClaim> entries;
    for (std::size_t k = 0; k < statement.claims.size(); ++k) {
        entries.push_back(measure_one(system, statement.claims[k], run.outcomes[k], request, context));
        if (needs_advice) advise_space_line(entries.back().reason);
        if (!arguments.json) print_measured_text(entries.back());
        flush_standard_output();
    }
    MeasuredMap map = measure_map(arguments, document, system, entries, request, context);
    if (needs_advice) advise_space_line(map.reason);
    if (!map.ergodicity && std::ranges::any_of(entries, &MeasuredClaim::is_measured_extension)) {
        map.ergodicity = transfer::ergodicity_of(system);
    }
    arguments.json ? print_measured_json(entries, map) : print_measured_text(entries, map);
    return measuring_exit_code(run, entries, map, arguments.use_operator, context);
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
