// Which files an output may replace. A slip such as `--junit *.cf` must not cost a source file or a certificate.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace arcproof::cli {

enum class OutputKind : std::uint8_t {
    Certificate, // may replace a certificate
    FoundFile,   // may replace a .cf file that arcproof wrote, and nobody has changed
    Other
};

// Throws UsageError if writing to `output` would replace one of the inputs, or a .cf file or a certificate that this
// kind of output may not replace. Those are known by their contents as well as by their names.
void refuse_to_overwrite(const std::filesystem::path& output, const std::vector<std::string>& inputs,
                         OutputKind kind = OutputKind::Other);

// The text of a found file ends with a comment that holds its checksum, so that a later change can be noticed.
std::string with_checksum(const std::string& text);
// The text itself, if it has no such ending or the checksum is wrong.
std::string_view without_checksum(std::string_view text);

} // namespace arcproof::cli
