// arcproof expand: the digits and convergents of a number.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "prover/cli/commands.hpp"
#include "prover/cli/input.hpp"
#include "prover/dynamics/derivative.hpp"
#include "prover/ergodic/orbits/expansion.hpp"
#include "prover/language/print/branch_text.hpp"
#include "prover/language/print/print.hpp"

namespace arcproof::cli {
namespace {

using expand::Expansion;
using Json = nlohmann::ordered_json;
using TableRow = std::vector<std::string>;

const char* status_name(Expansion::Status status) {
    switch (status) {
    case Expansion::Status::Complete: return "complete";
    case Expansion::Status::Periodic: return "periodic";
    case Expansion::Status::Truncated: return "truncated";
    default: return "undecided";
    }
}

// The digit under digit rules, and otherwise the branch's formula.
std::string step_text(const PiecewiseMap& map, const Branch& step) {
    return map.has_digit_rules() ? number_text(step.digit) : branch_formula(map.family_of(step).mobius, step.digit);
}

std::string steps_text(const PiecewiseMap& map, const std::vector<Branch>& steps) {
    std::string text;
    for (const Branch& step : steps) text += (text.empty() ? "" : ", ") + step_text(map, step);
    return text;
}

// "line 4, n = 2".
std::string origin_text(const PiecewiseMap& map, const Branch& step) {
    const BranchRule& rule = *map.family_of(step).rule;
    std::string text = fmt::format("line {}", rule.line);
    for (const auto& [name, value] : branch_variables(rule, step.digit, map.space))
        text += fmt::format(", {} = {}", name, value.str());
    return text;
}

std::string conclusion(const Expansion& expansion) {
    const std::optional<PiecewiseMap>& map = expansion.map;
    switch (expansion.status) {
    case Expansion::Status::Complete:
        return expansion.convergents.empty() ? "the orbit has reached a pole" : "the last convergent is the number";
    case Expansion::Status::Periodic:
        return (expansion.preperiod.empty() ? "" : steps_text(*map, expansion.preperiod) + ", then ") +
               fmt::format("({}) for ever; the period has length {}", steps_text(*map, expansion.period),
                           expansion.period.size());
    default: return expansion.reason.empty() ? "ask for more with --digits" : expansion.reason.text;
    }
}

std::vector<TableRow> rows_of(const Expansion& expansion, const PiecewiseMap& map) {
    std::vector<TableRow> rows{map.has_digit_rules() ? TableRow{"n", "digit"} : TableRow{"step", "branch", "formula"}};
    if (!expansion.convergents.empty()) rows[0].emplace_back("convergent");
    for (std::size_t n = 0; n < expansion.steps.size(); ++n) {
        TableRow& row = rows.emplace_back(TableRow{std::to_string(n)});
        if (!map.has_digit_rules()) row.push_back(origin_text(map, expansion.steps[n]));
        row.push_back(step_text(map, expansion.steps[n]));
        if (expansion.convergents.empty()) continue;
        const std::optional<Complex>& convergent = expansion.convergents[n];
        row.push_back(convergent ? number_text(*convergent) : "inf");
    }
    return rows;
}

// The first column is aligned to the right. One very long entry does not widen its column.
std::string aligned_rows(const std::vector<TableRow>& rows) {
    constexpr std::size_t widest = 24;
    std::vector<std::size_t> widths(rows[0].size());
    for (const TableRow& row : rows) {
        for (std::size_t k = 0; k + 1 < row.size(); ++k)
            widths[k] = std::max(widths[k], std::min(row[k].size(), widest));
    }
    std::string text;
    for (const TableRow& row : rows) {
        text += fmt::format("{:>{}}", row[0], widths[0]);
        for (std::size_t k = 1; k < row.size(); ++k) text += fmt::format("  {:<{}}", row[k], widths[k]);
        text += '\n';
    }
    return text;
}

Json digits_json(const std::vector<Branch>& steps) {
    Json digits = Json::array();
    for (const Branch& step : steps) digits.push_back(step.digit.str());
    return digits;
}

Json branches_json(const PiecewiseMap& map, const std::vector<Branch>& steps) {
    Json branches = Json::array();
    for (const Branch& step : steps) {
        const BranchRule& rule = *map.family_of(step).rule;
        Json variables = Json::object();
        for (const auto& [name, value] : branch_variables(rule, step.digit, map.space)) variables[name] = value.str();
        branches.push_back(
            {{"line", rule.line}, {"variables", std::move(variables)}, {"formula", step_text(map, step)}});
    }
    return branches;
}

std::string expansion_table(const Expansion& expansion) {
    std::string text;
    if (expansion.value)
        text = fmt::format("value: {}\ndecimal: {}\n", expansion.value->text, expansion.value->decimal);
    if (!expansion.steps.empty()) text += aligned_rows(rows_of(expansion, *expansion.map));
    text += fmt::format("{}: {}\n", status_name(expansion.status), conclusion(expansion));
    return expansion.note.empty() ? text : fmt::format("{}note: {}\n", text, expansion.note);
}

std::string expansion_json(const Expansion& expansion) {
    const std::optional<PiecewiseMap>& map = expansion.map;
    const bool has_branches = map && !map->has_digit_rules();
    Json json{{"digits", digits_json(expansion.steps)}};
    if (has_branches) json["branches"] = branches_json(*map, expansion.steps);
    if (!map || has_convergents(*map)) json["convergents"] = Json::array();
    for (const std::optional<Complex>& convergent : expansion.convergents)
        json["convergents"].push_back(convergent ? convergent->str() : "inf");
    json["status"] = status_name(expansion.status);
    if (expansion.status == Expansion::Status::Periodic) {
        json["preperiod"] = digits_json(expansion.preperiod);
        json["period"] = digits_json(expansion.period);
        if (has_branches) json["preperiod_branches"] = branches_json(*map, expansion.preperiod);
        if (has_branches) json["period_branches"] = branches_json(*map, expansion.period);
    }
    if (!expansion.reason.empty()) json["reason"] = expansion.reason.text;
    if (expansion.value) {
        json["value"] = expansion.value->text;
        json["decimal"] = expansion.value->decimal;
        json["admissible"] = expansion.admissible ? Json(*expansion.admissible) : Json();
    }
    if (!expansion.note.empty()) json["note"] = expansion.note;
    return json.dump(2) + "\n";
}

struct ExpandArguments {
    std::string file, number;
    std::int64_t digits = 0;
    bool word = false, json = false;
};

Exit run_expand(const ExpandArguments& arguments, const Resources& resources) {
    const Context context = resources.context();
    const Document document = load_input(arguments.file, resources, true);
    require_one_value(document, arguments.file);
    if (document.statement.digits.kind == Digits::Kind::None) {
        throw UsageError(arguments.file +
                         " has no digit rule, such as `digit m + n*i for m, n: nearest`, and no branch");
    }
    const auto count = arguments.digits > 0 ? std::optional<std::size_t>(arguments.digits) : std::nullopt;
    const Expansion expansion = expand::expansion_of(arguments.number, document, {count, arguments.word}, context);
    fmt::print("{}", arguments.json ? expansion_json(expansion) : expansion_table(expansion));
    return expansion.status == Expansion::Status::Undecided ? Exit::SomethingUndecided : Exit::Success;
}

} // namespace

void add_expand(CommandLine& line) {
    const auto arguments = std::make_shared<ExpandArguments>();
    line.add("expand", "Print the digits and convergents of a number, or the number that has given digits",
             [arguments](const Resources& resources) { return run_expand(*arguments, resources); })
        .option("FILE", arguments->file, "The .cf file with the digit rules or branches")
        .option("NUMBER", arguments->number,
                "Such as '(3 + 4i)/7', 'sqrt(2)' or 'exp(1 + i)'; or digits, such as '1, (1, 2)'")
        .flag("--word", arguments->word, "Read NUMBER as a list of digits or branches, whose bracketed tail repeats")
        .option("--digits", arguments->digits, 1, expand::Expansion::most_digits,
                "How many digits (default: a whole finite expansion or period, or else 20)")
        .flag("--json", arguments->json, "Print the expansion as JSON");
}

} // namespace arcproof::cli
