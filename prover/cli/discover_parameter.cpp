// arcproof discover for a file with a free parameter: writes a theorem for each part of its interval, and lists them.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "base/counted.hpp"
#include "prover/cli/discovery.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/stems.hpp"
#include "prover/language/print/spelling.hpp"

namespace arcproof::cli {
namespace {

// Writes the theorems from left to right, and gathers what is to be printed about them.
class SubdivisionReport {
public:
    SubdivisionReport(const DiscoveryArguments& arguments, const Document& document, const Subdivision& subdivision)
        : arguments_(arguments), name_(document.statement.space.parameter->name()) {
        auto junction = subdivision.junctions.begin();
        for (const auto& [values, found] : subdivision.parts) {
            const std::string from = spelled_for(document.defined_names, value_text(values.from));
            const std::string to = spelled_for(document.defined_names, value_text(values.to));
            intervals_.push_back({{"from", from}, {"to", to}});
            add(intervals_.back(), fmt::format("{} < {} < {}", from, name_, to), found, "part", parts_);
            if (junction == subdivision.junctions.end() || junction->value != values.to) continue;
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
    void add(nlohmann::ordered_json& entry, const std::string& values, const std::optional<ProvedTheorem>& found,
             const char* noun, std::size_t& count) {
        entry["dual"] = found ? "proved" : "not found";
        if (!found) {
            is_complete_ = false;
            verdicts_ += fmt::format("not found  {}\n", values);
            return;
        }
        const std::string stem = distinct_stems({arguments_.file}).front();
        const FoundPaths paths(arguments_.out, fmt::format("{}.{}-{}", stem, noun, ++count));
        paths.require_replaceable(arguments_.file);
        paths.write(*found);
        paths.add_to(entry);
        const std::size_t pieces = found->content.last_sets().size();
        entry["pieces"] = pieces;
        verdicts_ += fmt::format("proved     {}, over {}\n", values, counted(pieces, "piece"));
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

Exit report_subdivision(const DiscoveryArguments& arguments, const Document& document, const Subdivision& subdivision) {
    const SubdivisionReport report(arguments, document, subdivision);
    const Reason reason = subdivision.stopped.value_or(subdivision.last_failure);
    if (arguments.json) {
        nlohmann::ordered_json object{{"status", report.has_theorem() ? "proved" : "undecided"}};
        if (!report.has_theorem()) object["reason"] = reason.text;
        report.add_to(object);
        if (report.has_theorem() && subdivision.stopped) object["unfinished"] = reason.text;
        fmt::print("{}", json_line(object));
    } else {
        fmt::print("{}", report.text());
        const bool has_gap = std::ranges::any_of(subdivision.parts, [](const auto& part) { return !part.found; });
        if (report.has_theorem() && (has_gap || subdivision.stopped)) {
            fmt::print("The search stopped: {}.\n",
                       subdivision.stopped ? reason.text : "it tried as many values as --work allows");
        }
    }
    if (!report.has_theorem()) throw Undecided(reason);
    return subdivision.stopped ? Exit::SomethingUndecided : Exit::Success;
}

} // namespace arcproof::cli
