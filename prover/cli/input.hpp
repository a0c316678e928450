// Reading whole files, with a bound on their length so that a device such as /dev/zero cannot fill the memory.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace arcproof::cli {

// Nothing if the file cannot be read, or has more than `longest` bytes.
std::optional<std::string> read_file(const std::string& path, std::size_t longest = SIZE_MAX);

} // namespace arcproof::cli
