#include "prover/cli/discovery.hpp"

#include <nlohmann/json.hpp>

#include "prover/cli/input.hpp"
#include "prover/cli/output.hpp"

namespace arcproof::cli {

void DiscoveryArguments::declare(Command& command) {
    const std::string usual = std::to_string(DiscoverOptions::usually_listed);
    command.option("FILE", file, "A .cf file with digit rules or branches")
        .option("--out", out, "Write into this folder")
        .flag("--dual", dual, "Also look for the sets L_i of the natural extension")
        .flag("--pieces", pieces, "List and prove the pieces even if there are more than " + usual)
        .option("--max-circles", max_circles, 1, 1'000'000, "Give up when there are more circles than this")
        .flag("--json", json, "Print JSON");
}

DiscoverOptions DiscoveryArguments::options(const Resources& resources) const {
    return {{resources.context(), static_cast<std::size_t>(max_circles)}, pieces, dual};
}

Document DiscoveryArguments::load(const Resources& resources) const {
    Document document = load_input(file, resources);
    require_map(document, file);
    return document;
}

FoundPaths::FoundPaths(const std::string& folder, const std::string& stem)
    : file((std::filesystem::path(folder) / (stem + ".found.cf")).string()),
      certificate((std::filesystem::path(folder) / (stem + ".found.cert")).string()) {}

void FoundPaths::write(const ProvedTheorem& theorem) const {
    refuse_to_overwrite(file, {}, OutputKind::FoundFile);
    write_file(certificate, theorem.certificate, OutputKind::Certificate);
    write_file(file, with_checksum(theorem.text), OutputKind::FoundFile);
}

void FoundPaths::require_replaceable(const std::string& input) const {
    refuse_to_overwrite(file, {input}, OutputKind::FoundFile);
    refuse_to_overwrite(certificate, {input}, OutputKind::Certificate);
}

void FoundPaths::add_to(nlohmann::ordered_json& object) const {
    object["file"] = file;
    object["certificate"] = certificate;
}

void add_discovery(nlohmann::ordered_json& object, const Discovery& found, bool dual) {
    object["pieces"] = found.pieces;
    if (found.building != Discovery::Building::NotFound) object["circles"] = found.circles;
    object["growth"] = found.growth;
    switch (found.building) {
    case Discovery::Building::NotTried: break;
    case Discovery::Building::Proved: object["building"] = "proved"; break;
    case Discovery::Building::Undecided: object["building"] = "undecided"; break;
    case Discovery::Building::NotFound: object["building"] = "not found"; break;
    }
    if (found.unfinished) object["unfinished"] = found.unfinished->text;
    if (!dual) return;
    object["dual"] = found.dual == Discovery::Dual::Bijective ? "proved" : "not found";
    object["trapping"] = found.dual != Discovery::Dual::NotFound;
}

} // namespace arcproof::cli
