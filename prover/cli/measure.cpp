// arcproof measure: the mass of each proved natural extension or trapping region, the numbers that follow from the
// former, and the entropy and frequencies of the map itself.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "base/counted.hpp"
#include "base/escapes.hpp"
#include "prover/cli/commands.hpp"
#include "prover/cli/input.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/verdicts.hpp"
#include "prover/ergodic/measure.hpp"
#include "prover/language/print/branch_text.hpp"
#include "prover/language/print/print.hpp"

namespace arcproof::cli {
namespace {

using Json = nlohmann::ordered_json;
using measure::DecimalBounds;
using measure::MeasuredClaim;
using measure::MeasuredMap;
using measure::Measurement;

constexpr const char* why_no_levy = "the map has no convergents, as its branches have no common pole";

std::string symbol_kind(const measure::Symbol& symbol) {
    return std::holds_alternative<Complex>(symbol) ? "digit" : "branch";
}

std::string symbol_text(const measure::Symbol& symbol) {
    const Complex* digit = std::get_if<Complex>(&symbol);
    return digit ? number_text(*digit) : branch_formula(std::get<Mobius>(symbol), {});
}

// Each row is a label and its bounds.
using Rows = std::vector<std::pair<std::string, DecimalBounds>>;

Rows rows_of(const Measurement& found, const Claim& claim) {
    Rows rows{{claim.kind == Claim::Kind::Trapping ? "mass of the trapping region" : "mass", found.mass}};
    if (found.entropy) rows.emplace_back("entropy", *found.entropy);
    if (found.levy) rows.emplace_back("Levy constant", *found.levy);
    for (const auto& [point, piece, unnormalised, density] : found.densities) {
        rows.emplace_back(fmt::format("{}density at {} ({})", density ? "" : "unnormalised ", number_text(point),
                                      piece ? "in " + claim.set_labels[*piece] : "in no piece"),
                          density.value_or(unnormalised));
    }
    for (const auto& [symbol, cylinder_mass, frequency] : found.frequencies) {
        rows.emplace_back((frequency ? "frequency of " : "mass over the " + symbol_kind(symbol) + " ") +
                              symbol_text(symbol),
                          frequency.value_or(cylinder_mass));
    }
    return rows;
}

void print_rows(const Rows& rows, const Reason& shortfall) {
    constexpr std::size_t widest = 48;
    std::size_t width = 0;
    for (const auto& row : rows) width = std::clamp(row.first.size(), width, widest);
    for (const auto& [label, bounds] : rows) {
        fmt::print("  {:<{}}  {}\n", label, width,
                   bounds.is_infinite()           ? "infinite"
                   : bounds.lower == bounds.upper ? bounds.lower
                                                  : fmt::format("[{}, {}]", bounds.lower, bounds.upper));
    }
    if (!shortfall.empty()) fmt::print("  some bounds are wider than was asked: {}\n", shortfall.text);
}

void print_missing_levy() { fmt::print("  no Levy constant: {}\n", why_no_levy); }

void print_operator_rows(const MeasuredMap& map) {
    if (!map.reason.empty())
        return fmt::print("the map, by the transfer operator\n  not measured: {}\n", map.reason.text);
    fmt::print("the map, by the transfer operator on {}\n", counted(map.pieces, "piece"));
    Rows rows{{"entropy", map.entropy}};
    if (map.levy) rows.emplace_back("Levy constant", *map.levy);
    for (const auto& [symbol, frequency] : map.frequencies)
        rows.emplace_back("frequency of " + symbol_text(symbol), frequency);
    print_rows(rows, map.shortfall);
    if (!map.levy) print_missing_levy();
}

// Empty unless a claim has given means that need not be those along an orbit. The transfer operator gives none such.
std::string caveat_for(const std::vector<MeasuredClaim>& entries, const transfer::Ergodicity& ergodicity) {
    const auto has_means = [](const MeasuredClaim& entry) {
        const std::optional<Measurement>& found = entry.measurement;
        return found && (found->entropy || !found->why_no_entropy.empty());
    };
    if (ergodicity.holds == true || std::ranges::none_of(entries, has_means)) return "";
    return "the entropy, the Levy constant and the frequencies are means for the invariant measure of the claim, and "
           "not necessarily the values along an orbit";
}

Json ergodic_json(const MeasuredMap& map) {
    return map.ergodicity && map.ergodicity->holds.has_value() ? Json(*map.ergodicity->holds) : Json();
}

Json bounds_json(const std::optional<DecimalBounds>& bounds) {
    return bounds ? Json{{"lower", bounds->lower}, {"upper", bounds->upper}} : Json();
}

Json frequency_json(const measure::Symbol& symbol, const std::optional<DecimalBounds>& frequency) {
    const Complex* digit = std::get_if<Complex>(&symbol);
    return {{symbol_kind(symbol), digit ? digit->str() : symbol_text(symbol)}, {"frequency", bounds_json(frequency)}};
}

Json map_json(const MeasuredMap& map) {
    const bool by_operator = map.method == MeasuredMap::Method::TransferOperator;
    Json out{{"method", by_operator ? "transfer operator" : "natural extension"},
             {"entropy", bounds_json(map.entropy)},
             {"levy", bounds_json(map.levy)},
             {"ergodic", ergodic_json(map)},
             {"frequencies", Json::array()}};
    if (!map.levy) out["levy_reason"] = why_no_levy;
    for (const auto& [symbol, frequency] : map.frequencies)
        out["frequencies"].push_back(frequency_json(symbol, frequency));
    if (by_operator) out["pieces"] = map.pieces;
    if (!map.shortfall.empty()) out["shortfall"] = map.shortfall.text;
    return out;
}

Json measurement_json(const Measurement& found, const Claim& claim) {
    Json out{{"name", claim.name}, {"mass", bounds_json(found.mass)}, {"finite", !found.mass.is_infinite()}};
    if (found.entropy) out["entropy"] = bounds_json(found.entropy);
    if (found.entropy) out["levy"] = bounds_json(found.levy);
    if (found.entropy && !found.levy) out["levy_reason"] = why_no_levy;
    if (!found.why_no_entropy.empty()) out["entropy_reason"] = found.why_no_entropy;
    for (const auto& [point, piece, unnormalised, density] : found.densities) {
        out["densities"].push_back({{"point", point.str()},
                                    {"piece", piece ? Json(claim.set_labels[*piece]) : Json()},
                                    {"density", bounds_json(density)},
                                    {"unnormalised", bounds_json(unnormalised)}});
    }
    for (const auto& [symbol, cylinder_mass, frequency] : found.frequencies) {
        out["frequencies"].push_back(frequency_json(symbol, frequency));
        out["frequencies"].back()["mass"] = bounds_json(cylinder_mass);
    }
    if (!found.shortfall.empty()) out["shortfall"] = found.shortfall.text;
    return out;
}

void print_measured_text(const MeasuredClaim& entry) {
    fmt::print("{}: {}\n", visible_text(entry.claim.name), to_string(entry.verdict));
    if (!entry.measurement) return fmt::print("  not measured: {}\n", entry.reason.text);
    print_rows(rows_of(*entry.measurement, entry.claim), entry.measurement->shortfall);
    if (entry.measurement->entropy && !entry.measurement->levy) print_missing_levy();
    const std::string& why = entry.measurement->why_no_entropy;
    if (!why.empty()) fmt::print("  no entropy from this claim: {}\n", why);
}

// What follows the claims: the numbers of the map, unless they are those of a claim, and its ergodicity.
void print_measured_text(const std::vector<MeasuredClaim>& entries, const MeasuredMap& map) {
    if (map.method == MeasuredMap::Method::TransferOperator) print_operator_rows(map);
    if (!map.ergodicity) return;
    const auto& [holds, theorem, reason] = *map.ergodicity;
    if (holds.has_value()) {
        fmt::print("ergodicity: {}, by {} (docs/measure.md)\n", *holds ? "shown" : "refuted", theorem);
    } else {
        fmt::print("ergodicity: unknown\n");
    }
    if (!reason.empty() && !map.reason.text.starts_with(reason.text)) fmt::print("  {}\n", reason.text);
    const std::string caveat = caveat_for(entries, *map.ergodicity);
    if (!caveat.empty()) fmt::print("  {}\n", caveat);
}

void print_measured_json(const std::vector<MeasuredClaim>& entries, const MeasuredMap& map) {
    Json out{{"claims", Json::array()}, {"traps", Json::array()}, {"skipped", Json::array()}};
    for (const auto& [position, claim, verdict, is_required, measurement, reason] : entries) {
        if (measurement) {
            out[claim.kind == Claim::Kind::Trapping ? "traps" : "claims"].push_back(
                measurement_json(*measurement, claim));
            if (claim.kind != Claim::Kind::Trapping) out["claims"].back()["ergodic"] = ergodic_json(map);
        } else {
            out["skipped"].push_back({{"name", claim.name}, {"verdict", to_string(verdict)}, {"reason", reason.text}});
        }
    }
    out["map"] = map.reason.empty() ? map_json(map) : Json();
    if (!map.reason.empty()) out["map_reason"] = map.reason.text;
    out["ergodic"] = ergodic_json(map);
    if (map.ergodicity) {
        const auto& [holds, theorem, reason] = *map.ergodicity;
        if (!theorem.empty()) out["ergodic_by"] = theorem;
        if (!reason.empty()) out["ergodic_reason"] = reason.text;
        const std::string caveat = caveat_for(entries, *map.ergodicity);
        if (!caveat.empty()) out["caveat"] = caveat;
    }
    fmt::print("{}\n", out.dump(2, ' ', false, Json::error_handler_t::replace));
}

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
