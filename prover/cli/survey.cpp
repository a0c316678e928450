// Each value has its own files, and its record is written last. So a killed run loses only the value in hand, and
// shards share a folder without locks.
#include <fstream>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "prover/cli/commands.hpp"
#include "prover/cli/discovery.hpp"
#include "prover/cli/output.hpp"
#include "prover/tools/discover/rounds.hpp"
#include "prover/tools/discover/values.hpp"

namespace arcproof::cli {
namespace {

using Record = nlohmann::ordered_json;

constexpr int record_format = 1;
constexpr std::size_t largest_table = std::size_t{64} << 20U;

struct SurveyArguments {
    DiscoveryArguments common;
    std::vector<std::string> lists, grids;
    std::int64_t denominator = 0;
    std::string table;
    std::string shard = "1/1";
};

// Nothing if it cannot be read, or is too long.
std::optional<std::string> contents(const std::string& path, std::size_t longest = SIZE_MAX) {
    std::ifstream in(path, std::ios::binary);
    std::string text;
    std::array<char, 65536> buffer{};
    while (in && text.size() <= longest) text.append(buffer.data(), in.read(buffer.data(), buffer.size()).gcount());
    return in.eof() && !in.bad() && text.size() <= longest ? std::optional(std::move(text)) : std::nullopt;
}

std::vector<Setting> table_in(const std::string& path) {
    const auto text = contents(path, largest_table);
    if (!text) throw BadValues("cannot read " + path + " as a table of values (of at most 64 MB)");
    try {
        return table_settings(*text);
    } catch (const BadValues& error) {
        throw BadValues(path + ": " + error.what());
    }
}

std::vector<Setting> chosen_settings(const SurveyArguments& arguments, const Document& document) {
    if (arguments.lists.empty() && arguments.grids.empty() && arguments.table.empty()) {
        throw BadValues("no values were given; use --values, --grid or --from");
    }
    if (arguments.grids.empty() != (arguments.denominator == 0))
        throw BadValues("--grid and --denominator go together");
    std::vector<Setting> settings = arguments.table.empty() ? std::vector<Setting>(1) : table_in(arguments.table);
    for (const std::string& list : arguments.lists) settings = product(settings, list_settings(list));
    for (const std::string& grid : arguments.grids) {
        settings = product(settings, grid_settings(grid, arguments.denominator));
    }
    for (const Setting& setting : settings) {
        for (const auto& [name, value] : setting) {
            if (std::ranges::find(document.defined_names, name) != document.defined_names.end()) continue;
            throw BadValues(fmt::format("{0} does not define {1}; give it a line such as `{1} = {2}`",
                                        arguments.common.file, name, value));
        }
    }
    return shard(std::move(settings), arguments.shard);
}

bool has_undecided_part(const Record& record) {
    return record.at("status") == "undecided" || record.value("building", "") == "undecided";
}

// The work on one value.
class Job {
public:
    Job(const DiscoveryArguments& arguments, const Resources& resources, const Setting& setting)
        : arguments_(arguments), resources_(resources), setting_(setting),
          stem_(distinct_stems({arguments.file}).front() + "-" + setting_slug(setting)), paths_(arguments.out, stem_),
          record_path_((std::filesystem::path(arguments.out) / (stem_ + ".json")).string()) {}

    Record run() {
        Record record{{"format", record_format}, {"values", setting_}};
        try {
            const Document document = load_file(arguments_.file, {setting_});
            if (auto earlier = earlier_record(document)) {
                resumed = true;
                return std::move(*earlier);
            }
            const Theorem theorem = decide(document, record);
            if (!theorem.certificate.empty()) {
                paths_.write(theorem);
                paths_.add_to(record);
            }
            record["digest"] = digest_of(document, record, theorem);
        } catch (const InputError& error) {
            const std::string_view message = error.what();
            record["status"] = "invalid";
            record["reason"] = message.substr(0, message.find('\n'));
        }
        write_file(record_path_, json_line(record));
        return record;
    }

    bool resumed = false;

private:
    Theorem decide(const Document& document, Record& record) const {
        const DiscoverOptions options = arguments_.options(resources_);
        try {
            if (auto fault = refute_choice(document, options.search.limits)) {
                record["status"] = "no choice function";
                record["reason"] = fault->explanation;
                return std::move(fault->theorem);
            }
            Discovery found = discover(document, options);
            add_discovery(record, found, arguments_.dual);
            return std::move(found.theorem);
        } catch (const Undecided& undecided) {
            add_undecided(record, undecided);
        } catch (const std::bad_alloc&) {
            add_undecided(record, LimitReached("out of memory"));
        }
        return {};
    }

    // Of what a record rests on: the rule, the options, the files, and the limits if they may have cut the search
    // short.
    std::string digest_of(const Document& document, const Record& record, const Theorem& theorem) const {
        std::string basis = fmt::format("{}\npieces {} dual {}\n{} {}\n", document.definitions, arguments_.pieces,
                                        arguments_.dual, digest(theorem.text), digest(theorem.certificate));
        if (has_undecided_part(record) || record.value("dual", "") == "not found") {
            basis += fmt::format("{} {} {}\n", arguments_.max_circles, resources_.work, resources_.timeout);
        }
        Record results = record;
        for (const char* key : {"file", "certificate", "digest"}) results.erase(key);
        return digest(basis + json_line(results));
    }

    std::optional<Record> earlier_record(const Document& document) const {
        try {
            Record record = Record::parse(contents(record_path_).value_or(""));
            Theorem theorem;
            if (record.contains("certificate")) {
                theorem = {contents(paths_.file).value_or(""), contents(paths_.certificate).value_or(""), {}};
                paths_.add_to(record);
            }
            if (record.at("digest") == digest_of(document, record, theorem)) return record;
            return std::nullopt;
        } catch (const Record::exception&) {
            return std::nullopt; // missing or damaged
        }
    }

    const DiscoveryArguments& arguments_;
    const Resources& resources_;
    const Setting& setting_;
    std::string stem_;
    FoundPaths paths_;
    std::string record_path_;
};

std::string outcome_text(const Record& record) {
    if (record.at("status") != "proved") return record.value("status", "") + ": " + record.value("reason", "");
    std::string text = "proved: " + counted(record.at("pieces"), "piece");
    if (has_undecided_part(record)) text += ", whose own claim is undecided";
    if (record.contains("dual")) text += ", dual sets " + record.value("dual", "");
    return text;
}

Exit run(const SurveyArguments& arguments, const Resources& resources) {
    std::vector<Setting> settings;
    try {
        settings = chosen_settings(arguments, arguments.common.load());
    } catch (const BadValues& error) {
        throw UsageError(error.what());
    }
    std::map<std::string, std::size_t> tally;
    std::size_t resumed = 0;
    Exit exit = Exit::Success;
    for (const Setting& setting : settings) {
        Job job(arguments.common, resources, setting);
        const Record record = job.run();
        ++tally[record.value("status", "")];
        if (has_undecided_part(record)) exit = Exit::SomethingUndecided;
        resumed += job.resumed ? 1 : 0;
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
                               [arguments](const Resources& resources) { return run(*arguments, resources); });
    arguments->common.declare(command);
    command.option("--values", arguments->lists, "NAME=V1,V2,...: give the parameter each of these values")
        .option("--grid", arguments->grids, "NAME=LOW..HIGH: give the parameter each fraction in this range")
        .option("--denominator", arguments->denominator, 1, 1'000'000, "The greatest denominator in a grid")
        .option("--from", arguments->table, "A file with one set of values a line, such as `a = -4/5, b = 2/5`")
        .option("--shard", arguments->shard, "K/N: do the K-th of N parts of the work");
}

} // namespace arcproof::cli
