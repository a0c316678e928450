#include "prover/cli/survey_values.hpp"

#include <fmt/format.h>

#include "geometry/numbers/parameter.hpp"
#include "prover/cli/input.hpp"
#include "prover/search/survey/settings.hpp"

namespace arcproof::cli {
namespace {

std::vector<Setting> table_in(const std::string& path) {
    const auto text = read_file(path, std::size_t{64} << 20U);
    if (!text) throw BadValues("cannot read " + path + " as a table of values (of at most 64 MB)");
    try {
        return table_settings(*text);
    } catch (const BadValues& error) {
        throw BadValues(path + ": " + error.what());
    }
}

std::vector<Setting> all_combinations(const SurveyValues& values) {
    if (values.lists.empty() && values.grids.empty() && values.table.empty()) {
        throw BadValues("no values were given; use --values, --grid or --from");
    }
    if (values.grids.empty() != (values.denominator == 0)) throw BadValues("--grid and --denominator go together");
    std::vector<Setting> settings = values.table.empty() ? std::vector<Setting>(1) : table_in(values.table);
    for (const std::string& list : values.lists) settings = product(settings, list_settings(list));
    for (const std::string& grid : values.grids) settings = product(settings, grid_settings(grid, values.denominator));
    return settings;
}

void check_names(const Setting& setting, const Document& document, const std::string& file) {
    if (const auto& parameter = document.statement.space.parameter; parameter && !setting.contains(parameter->name())) {
        throw BadValues(fmt::format("{0} has the parameter {1}; give it values, as in --values {1}=..., or --set it",
                                    file, parameter->name()));
    }
    for (const auto& [name, value] : setting) {
        if (std::ranges::find(document.defined_names, name) != document.defined_names.end()) continue;
        throw BadValues(fmt::format("{0} does not define {1}; give it a line such as `{1} = {2}`", file, name, value));
    }
}

} // namespace

void SurveyValues::declare(Command& command) {
    command.option("--values", lists, "NAME=V1,V2,...: give the parameter each of these values")
        .option("--grid", grids, "NAME=LOW..HIGH: give the parameter each fraction in this range")
        .option("--denominator", denominator, 1, 1'000'000, "The greatest denominator in a grid")
        .option("--from", table, "A file with one set of values a line, such as `a = -4/5, b = 2/5`")
        .option("--shard", shard, "K/N: do the K-th of N parts of the work");
}

std::vector<Setting> SurveyValues::settings(const Document& document, const std::string& file) const {
    try {
        std::vector<Setting> all = product(all_combinations(*this), {document.overrides});
        for (const Setting& setting : all) check_names(setting, document, file);
        return settings_in(parse_shard(shard), std::move(all));
    } catch (const BadValues& error) {
        throw UsageError(error.what());
    }
}

} // namespace arcproof::cli
