// arcproof survey: runs discover for each value of a file's parameters, and prints one record for each.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "base/counted.hpp"
#include "prover/cli/commands.hpp"
#include "prover/cli/input.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/survey_store.hpp"
#include "prover/cli/survey_values.hpp"
#include "prover/search/survey/decide.hpp"

namespace arcproof::cli {
namespace {

constexpr int record_format = 1;

struct SurveyArguments {
    DiscoveryArguments common;
    SurveyValues values;
};

void add_result(SurveyRecord& record, const SurveyResult& result, bool has_branches, bool dual) {
    if (result.refutation) {
        record["status"] = has_branches ? "no map" : "no choice function";
        record["reason"] = *result.refutation;
    }
    record.emplace("status", result.found ? "proved" : "undecided");
    if (result.found) add_discovery(record, *result.found, dual);
    if (result.undecided) record[result.refutation ? "unfinished" : "reason"] = result.undecided->text;
    if (result.growth) record["growth"] = *result.growth;
}

// The value's record, and whether it comes from an earlier run.
std::pair<SurveyRecord, bool> record_for(const DiscoveryArguments& arguments, const Resources& resources,
                                         const Setting& setting) {
    const SurveyStore store(arguments, resources, setting);
    SurveyRecord record{{"format", record_format}, {"values", setting}};
    try {
        const Document document = load_quietly(arguments.file, resources, setting);
        if (auto earlier = store.load(document)) return {std::move(*earlier), true};
        const SurveyResult result = survey_value(document, arguments.options(resources));
        add_result(record, result, document.statement.digits.kind == Digits::Kind::Branches, arguments.dual);
        store.save(record, document, result.theorem());
    } catch (const InputError& error) {
        const std::string_view message = error.what();
        record["status"] = "invalid";
        record["reason"] = message.substr(0, message.find('\n'));
        store.save(record);
    } catch (const Interrupted& limit) {
        record["status"] = "undecided";
        record["reason"] = limit.what();
        store.save(record);
    }
    return {std::move(record), false};
}

std::string findings_text(const SurveyRecord& record) {
    std::string text = counted(record.at("pieces"), "piece");
    if (record.value("building", "") == "undecided") return text + ", whose own claim is undecided";
    if (record.value("building", "") == "not found") text += ", which need not be building";
    if (!record.contains("dual")) return text;
    return text + ", dual sets " + (record.contains("unfinished") ? "undecided" : record.value("dual", ""));
}

std::string outcome_text(const SurveyRecord& record) {
    if (record.at("status") == "proved") return "proved: " + findings_text(record);
    std::string text = record.value("status", "") + ": " + record.value("reason", "");
    if (record.contains("pieces")) return text + " Proved all the same: " + findings_text(record);
    if (record.contains("unfinished")) return text + " No partition was found: " + record.value("unfinished", "");
    return text;
}

Exit run_survey(const SurveyArguments& arguments, const Resources& resources) {
    const std::vector<Setting> settings =
        arguments.values.settings(arguments.common.load(resources), arguments.common.file);
    std::map<std::string, std::size_t> tally;
    std::size_t resumed = 0;
    Exit exit = Exit::Success;
    for (const Setting& setting : settings) {
        const auto [record, is_earlier] = record_for(arguments.common, resources, setting);
        const std::string status = record.at("status");
        ++tally[status];
        // A refutation decides its value, whatever became of the search after it.
        if (is_unfinished(record) && status != "no choice function") exit = Exit::SomethingUndecided;
        resumed += is_earlier ? 1 : 0;
        fmt::print("{}", arguments.common.json
                             ? json_line(record)
                             : fmt::format("{:<24}  {}\n", setting_text(setting), outcome_text(record)));
        flush_standard_output();
    }
    std::string summary = counted(settings.size(), "value");
    for (const auto& [status, count] : tally) summary += fmt::format(", {} {}", count, status);
    fmt::print(stderr, "{}; {} done earlier\n", summary, resumed);
    return exit;
}

} // namespace

void add_survey(CommandLine& line) {
    const auto arguments = std::make_shared<SurveyArguments>();
    Command command = line.add("survey", "Run discover for many values of a file's parameters",
                               [arguments](const Resources& resources) { return run_survey(*arguments, resources); });
    arguments->common.declare(command);
    arguments->values.declare(command);
}

} // namespace arcproof::cli
