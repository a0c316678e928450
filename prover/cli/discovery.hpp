// What `discover` and `survey` share: their options, the files that they write, and the fields of their JSON.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "prover/cli/command.hpp"
#include "prover/tools/discover/discover.hpp"

namespace arcproof::cli {

struct DiscoveryArguments {
    std::string file;
    std::string out = "proofs";
    std::int64_t max_circles = static_cast<std::int64_t>(SearchOptions{}.max_circles);
    bool pieces = false, dual = false, json = false;

    void declare(Command& command);
    DiscoverOptions options(const Resources& resources) const;
    // Throws UsageError if the file has no digit rules.
    Document load() const;
};

// DIR/STEM.found.cf and DIR/STEM.found.cert.
struct FoundPaths {
    std::string file, certificate;

    FoundPaths(const std::string& folder, const std::string& stem);
    void write(const Theorem& theorem) const;
    void add_to(nlohmann::ordered_json& object) const;
};

// Adds "status", "pieces", "circles" and "growth"; "building" if the pieces are listed; and for --dual "dual" and
// "trapping".
void add_discovery(nlohmann::ordered_json& object, const Discovery& found, bool dual);
// Adds "status" and "reason", and "growth" if the circles did not close.
void add_undecided(nlohmann::ordered_json& object, const Undecided& undecided);
// One line of JSON.
std::string json_line(const nlohmann::ordered_json& object);

} // namespace arcproof::cli
