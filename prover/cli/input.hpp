// How the subcommands read their files.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "prover/language/document.hpp"

namespace arcproof::cli {

// As load_file(), and prints the file's warnings on standard error.
Document load_input(const std::string& path, const LoadOptions& options);

// For the commands that work with one map. Throws UsageError if the document, loaded from `path`, has a parameter.
void require_one_value(const Document& document, const std::string& path);

// Throws UsageError if the document has neither digit rules nor branches.
void require_map(const Document& document, const std::string& path);

// Nothing if the file cannot be read, or has more than `longest` bytes. The bound keeps a device such as /dev/zero from
// filling the memory.
std::optional<std::string> read_file(const std::string& path, std::size_t longest = SIZE_MAX);

} // namespace arcproof::cli
