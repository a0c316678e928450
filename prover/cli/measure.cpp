// arcproof measure: the mass of each proved natural extension, and the numbers that follow from it.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "prover/cli/commands.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/verdicts.hpp"
#include "prover/language/print.hpp"
#include "prover/tools/expand/number.hpp"
#include "prover/tools/measure/measurement.hpp"

namespace arcproof::cli {
namespace {

using Json = nlohmann::ordered_json;
using measure::DecimalBounds;
using measure::Measurement;

struct MeasureArguments {
    std::string file;
    std::vector<std::string> only, points, digits;
    std::int64_t places = measure::Request{}.places;
    bool json = false;
};

// What became of one claim.
struct Entry {
    const Claim& claim;
    Verdict verdict;
    std::optional<Measurement> measurement{};
    std::string reason{}; // if there is no measurement
};

FileRun load_bijective_claims(const MeasureArguments& arguments) {
    FileRun run = arguments.only.empty() ? FileRun{arguments.file, load_file(arguments.file), {}, {}}
                                         : load_claims({arguments.file}, arguments.only).front();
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

std::vector<Complex> read_points(const std::vector<std::string>& texts, const Document& document,
                                 const Limits& limits) {
    std::vector<Complex> points;
    for (const std::string& text : texts) {
        Budget budget(limits);
        const std::optional<orbits::Algebraic> z = orbits::Number(text, document, budget).exact();
        if (!z || !z->x.in_field() || !z->y.in_field()) {
            throw UsageError(fmt::format("`{}` is not in the field of the file. Give a decimal near it", text));
        }
        points.emplace_back(*z->x.in_field(), *z->y.in_field(), document.statement.space.stretch());
    }
    return points;
}

Entry measure_one(Model& model, const Claim& claim, const Outcome& outcome, const measure::Request& request,
                  const Limits& limits) {
    Entry entry{claim, outcome.verdict, {}, outcome.witness ? outcome.witness->explanation : outcome.reason};
    try {
        if (outcome.verdict == Verdict::Proved) entry.measurement = measure_claim(model, claim, request, limits);
    } catch (const Undecided& error) {
        entry.reason = error.what();
    }
    return entry;
}

// Each row is a label and its bounds.
std::vector<std::pair<std::string, DecimalBounds>> rows_of(const Measurement& found, const Claim& claim) {
    std::vector<std::pair<std::string, DecimalBounds>> rows{{"mass", found.mass}};
    if (found.entropy) rows.emplace_back("entropy", *found.entropy);
    for (const auto& [point, piece, unnormalised, density] : found.densities) {
        rows.emplace_back(fmt::format("{}density at {} ({})", density ? "" : "unnormalised ", number_text(point),
                                      piece ? "in " + claim.set_labels[*piece] : "in no piece"),
                          density.value_or(unnormalised));
    }
    for (const auto& [digit, cylinder_mass, frequency] : found.frequencies) {
        rows.emplace_back((frequency ? "frequency of " : "mass over the digit ") + number_text(digit),
                          frequency.value_or(cylinder_mass));
    }
    return rows;
}

void print_text(const Entry& entry) {
    fmt::print("{}: {}\n", entry.claim.name, to_string(entry.verdict));
    if (!entry.measurement) return fmt::print("  not measured: {}\n", entry.reason);
    const auto rows = rows_of(*entry.measurement, entry.claim);
    constexpr std::size_t widest = 48;
    std::size_t width = 0;
    for (const auto& row : rows) width = std::clamp(row.first.size(), width, widest);
    for (const auto& [label, bounds] : rows) {
        fmt::print("  {:<{}}  {}\n", label, width,
                   bounds.is_infinite()           ? "infinite"
                   : bounds.lower == bounds.upper ? bounds.lower
                                                  : fmt::format("[{}, {}]", bounds.lower, bounds.upper));
    }
    const std::string& shortfall = entry.measurement->shortfall;
    if (!shortfall.empty()) fmt::print("  some bounds are wider than was asked: {}\n", shortfall);
}

Json bounds_json(const std::optional<DecimalBounds>& bounds) {
    return bounds ? Json{{"lower", bounds->lower}, {"upper", bounds->upper}} : Json();
}

Json measurement_json(const Measurement& found, const Claim& claim) {
    Json out{{"name", claim.name}, {"mass", bounds_json(found.mass)}, {"finite", !found.mass.is_infinite()}};
    if (found.entropy) out["entropy"] = bounds_json(found.entropy);
    for (const auto& [point, piece, unnormalised, density] : found.densities) {
        out["densities"].push_back({{"point", point.str()},
                                    {"piece", piece ? Json(claim.set_labels[*piece]) : Json()},
                                    {"density", bounds_json(density)},
                                    {"unnormalised", bounds_json(unnormalised)}});
    }
    for (const auto& [digit, cylinder_mass, frequency] : found.frequencies) {
        out["frequencies"].push_back(
            {{"digit", digit.str()}, {"frequency", bounds_json(frequency)}, {"mass", bounds_json(cylinder_mass)}});
    }
    if (!found.shortfall.empty()) out["shortfall"] = found.shortfall;
    return out;
}

void print_json(const std::vector<Entry>& entries) {
    Json out{{"claims", Json::array()}, {"skipped", Json::array()}};
    for (const auto& [claim, verdict, measurement, reason] : entries) {
        if (measurement) {
            out["claims"].push_back(measurement_json(*measurement, claim));
        } else {
            out["skipped"].push_back({{"name", claim.name}, {"verdict", to_string(verdict)}, {"reason", reason}});
        }
    }
    fmt::print("{}\n", out.dump(2, ' ', false, Json::error_handler_t::replace));
}

bool falls_short(const Entry& entry) {
    return entry.measurement ? !entry.measurement->shortfall.empty() : entry.verdict == Verdict::Proved;
}

Exit run_measure(const MeasureArguments& arguments, const Limits& limits) {
    FileRun run = load_bijective_claims(arguments);
    const Statement& statement = run.document.statement;
    const measure::Request request{static_cast<int>(arguments.places),
                                   read_points(arguments.points, run.document, limits),
                                   read_points(arguments.digits, run.document, limits)};
    run.outcomes = prove(statement, limits).outcomes;
    Model model(statement, limits);
    std::vector<Entry> entries;
    for (std::size_t k = 0; k < statement.claims.size(); ++k) {
        entries.push_back(measure_one(model, statement.claims[k], run.outcomes[k], request, limits));
        if (!arguments.json) print_text(entries.back());
        flush_standard_output();
    }
    if (arguments.json) print_json(entries);
    const Exit verdicts = exit_code({run});
    return verdicts == Exit::Success && std::ranges::any_of(entries, falls_short) ? Exit::SomethingUndecided : verdicts;
}

} // namespace

void add_measure(CommandLine& line) {
    const auto arguments = std::make_shared<MeasureArguments>();
    line.add("measure", "Enclose the mass of each proved `bijective` domain, its density and digit frequencies",
             [arguments](const Resources& resources) { return run_measure(*arguments, resources.limits()); })
        .option("FILE", arguments->file, "The .cf file")
        .option("--digits", arguments->places, 1, 1000, "How many decimal places the bounds get")
        .option("--density", arguments->points, "Also enclose the invariant density at this point. May be repeated")
        .option("--frequency", arguments->digits, "Also enclose the frequency of this digit. May be repeated")
        .option("--only", arguments->only, "Measure only the claims of this name; * matches any text. May be repeated")
        .flag("--json", arguments->json, "Print the bounds as JSON");
}

} // namespace arcproof::cli
