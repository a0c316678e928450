// How the subcommands read their files.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "prover/cli/command.hpp"
#include "prover/dynamics/system.hpp"

namespace arcproof::cli {

// An error or a warning as the line that --json-messages prints. `message` is all of it, and `cause` is without the
// place.
std::string json_message(const std::string& kind, const std::string& message, const std::string& cause,
                         const FilePlace& place = {});

// Loads the file with --set, and prints its warnings on standard error. With --strict they are an InputError instead,
// and so is a claim that says nothing.
Document load_input(const std::string& path, const Resources& resources, bool keep_boundaries = false);

// What load_input() does before it prints, with these values in place of those of --set.
Document load_quietly(const std::string& path, const Resources& resources,
                      const std::map<std::string, std::string>& setting, bool keep_boundaries = false);

// For the commands that show verdicts: adds the warnings about claims that say nothing, and returns their text.
std::string warn_of_vacuity(Document& document, const Resources& resources, const Context& context);

// Nothing if the file cannot be read, or has more than `longest` bytes. The bound keeps a device such as /dev/zero from
// filling the memory.
std::optional<std::string> read_file(const std::string& path, std::size_t longest = SIZE_MAX);

} // namespace arcproof::cli
