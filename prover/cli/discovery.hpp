// What `discover` and `survey` share: their options, the files that they write, and the fields of their JSON.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "prover/cli/command.hpp"
#include "prover/search/discover.hpp"
#include "prover/search/parameter/subdivision.hpp"

namespace arcproof::cli {

struct DiscoveryArguments {
    std::string file;
    std::string out = "proofs";
    std::int64_t max_circles = static_cast<std::int64_t>(SearchOptions{}.max_circles);
    bool pieces = false, dual = false, json = false;

    void declare(Command& command);
    DiscoverOptions options(const Resources& resources) const;
    // Throws UsageError if the file has neither digit rules nor branches.
    Document load(const Resources& resources) const;
};

// DIR/STEM.found.cf and DIR/STEM.found.cert.
struct FoundPaths {
    std::string file, certificate;

    FoundPaths(const std::string& folder, const std::string& stem);
    void require_replaceable(const std::string& input) const; // throws UsageError
    void write(const ProvedTheorem& theorem) const;
    void add_to(nlohmann::ordered_json& object) const;
};

// Adds "pieces", "circles" and "growth"; "building" if it was tried; for --dual "dual" and "trapping"; and "unfinished"
// if a limit cut something short.
void add_discovery(nlohmann::ordered_json& object, const Discovery& found, bool dual);

// For a file with a free parameter: writes a theorem for each part of its interval, and prints the text or the JSON.
// Throws Undecided if nothing was proved.
Exit report_subdivision(const DiscoveryArguments& arguments, const Document& document, const Subdivision& subdivision);

} // namespace arcproof::cli
