// Writing files so that an interruption or a full disk leaves either the old file or the whole new one.
#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include <nlohmann/json_fwd.hpp>

#include "prover/cli/overwriting.hpp"

namespace arcproof::cli {

class OutputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

// Call once, first: Ctrl-C and its kin then remove the file that is being written.
void protect_outputs();
// The same, for a program that is about to end at once.
void remove_unfinished_output();

// Creates the folders on the way. A file that is replaced keeps its permissions, and a link to it stays a link. A
// device, a pipe, or a file that the process was started with, such as /dev/stdout, is written to and not replaced.
// Throws OutputError, or what refuse_to_overwrite() throws.
void write_file(const std::filesystem::path& path, std::string_view content, OutputKind kind = OutputKind::Other);

// Throws OutputError if anything that was printed has been lost.
void flush_standard_output();

// One line of JSON. Bytes that are not UTF-8, as a path may have, are replaced.
std::string json_line(const nlohmann::ordered_json& object);

} // namespace arcproof::cli
