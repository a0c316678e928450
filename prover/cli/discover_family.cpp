#include "prover/cli/discover_family.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "base/counted.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/stems.hpp"
#include "prover/language/print/spelling.hpp"

namespace arcproof::cli {
namespace {

using families::value_text;

// Writes the theorems from left to right, and gathers what is to be printed about them.
class CoverReport {
public:
    CoverReport(const DiscoveryArguments& arguments, const Document& document, const families::ParameterCover& cover)
        : arguments_(arguments), name_(document.statement.space.parameter->name()) {
        auto junction = cover.junctions.begin();
        for (const auto& [values, found] : cover.parts) {
            const std::string from = spelled_for(document, value_text(values.from));
            const std::string to = spelled_for(document, value_text(values.to));
            intervals_.push_back({{"from", from}, {"to", to}});
            add(intervals_.back(), fmt::format("{} < {} < {}", from, name_, to), found, "part", parts_);
            if (junction == cover.junctions.end() || junction->value != values.to) continue;
            points_.push_back({{"at", to}});
            add(points_.back(), name_ + " = " + to, (junction++)->found, "point", junctions_);
        }
    }

    bool has_theorem() const { return parts_ > 0; }
    void add_to(nlohmann::ordered_json& object) const {
        object["parameter"] = name_;
        object["intervals"] = intervals_;
        object["points"] = points_;
    }
    std::string text() const {
        const std::string summary =
            fmt::format("Natural extensions are proved for {} of {}, in {}.\n",
                        is_complete_ ? "every value" : "some values", name_, counted(parts_, "part"));
        return (has_theorem() ? summary : "") + verdicts_ + files_;
    }

private:
    void add(nlohmann::ordered_json& entry, const std::string& values,
             const std::optional<families::ExtensionTheorem>& found, const char* noun, std::size_t& count) {
        entry["dual"] = found ? "proved" : "not found";
        if (!found) {
            is_complete_ = false;
            verdicts_ += fmt::format("not found  {}\n", values);
            return;
        }
        const std::string stem = distinct_stems({arguments_.file}).front();
        const FoundPaths paths(arguments_.out, fmt::format("{}.{}-{}", stem, noun, ++count));
        paths.require_replaceable(arguments_.file);
        paths.write(found->theorem);
        paths.add_to(entry);
        entry["pieces"] = found->pieces;
        verdicts_ += fmt::format("proved     {}, over {}\n", values, counted(found->pieces, "piece"));
        files_ += fmt::format("wrote      {} (and .cert)\n", paths.file);
    }

    const DiscoveryArguments& arguments_;
    std::string name_;
    nlohmann::ordered_json intervals_ = nlohmann::ordered_json::array(), points_ = nlohmann::ordered_json::array();
    std::string verdicts_, files_;
    std::size_t parts_ = 0, junctions_ = 0; // that have a theorem
    bool is_complete_ = true;
};

} // namespace

Exit report_cover(const DiscoveryArguments& arguments, const Document& document,
                  const families::ParameterCover& cover) {
    const CoverReport report(arguments, document, cover);
    const std::string out_of_time = "the time limit was reached (raise it with --timeout)";
    const std::string reason = cover.timed_out ? out_of_time : cover.last_failure;
    if (arguments.json) {
        nlohmann::ordered_json object{{"status", report.has_theorem() ? "proved" : "undecided"}};
        if (!report.has_theorem()) object["reason"] = reason;
        report.add_to(object);
        if (report.has_theorem() && cover.timed_out) object["unfinished"] = out_of_time;
        fmt::print("{}", json_line(object));
    } else {
        fmt::print("{}", report.text());
        const bool has_gap = std::ranges::any_of(cover.parts, [](const auto& part) { return !part.found; });
        if (report.has_theorem() && (has_gap || cover.timed_out)) {
            fmt::print("The search stopped: {}.\n",
                       cover.timed_out ? out_of_time : "it tried as many values as --work allows");
        }
    }
    if (!report.has_theorem()) throw Undecided(reason);
    return cover.timed_out ? Exit::SomethingUndecided : Exit::Success;
}

} // namespace arcproof::cli
