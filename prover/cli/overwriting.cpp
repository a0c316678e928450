#include "prover/cli/overwriting.hpp"

#include <fstream>

#include "base/digest.hpp"
#include "prover/cli/command.hpp"
#include "prover/cli/input.hpp"
#include "prover/language/limits.hpp"
#include "prover/language/syntax/syntax.hpp"

namespace arcproof::cli {
namespace {

constexpr std::string_view checksum_start = "# Checksum ";

std::string checksum_line(std::string_view text) {
    return std::string(checksum_start) + digest(text) + ". If you change this file, arcproof will not replace it.\n";
}

// Under this name, or that of the file to which it is a link.
bool has_extension(const std::filesystem::path& path, std::string_view extension) {
    std::error_code ignored;
    return std::ranges::any_of(std::array{path, std::filesystem::canonical(path, ignored)}, [&](const auto& name) {
        return std::ranges::equal(name.extension().string(), extension, {},
                                  [](unsigned char letter) { return static_cast<char>(std::tolower(letter)); });
    });
}

bool holds_certificate(const std::filesystem::path& path) {
    std::string first_line(64, '\0');
    std::ifstream(path, std::ios::binary).read(first_line.data(), std::ssize(first_line));
    return first_line.find("arcproof-certificate ") <= std::string_view("\uFEFF").size();
}

bool holds_statements(const std::filesystem::path& path) {
    try {
        std::size_t tokens = 0;
        const language::Source source("", read_file(path.string(), language::limit::file_bytes).value_or(""));
        return !language::parse_file(source, tokens).empty();
    } catch (const InputError&) {
        return false;
    }
}

// Versions up to 1.1.0 wrote no checksum.
bool is_unchanged_found_file(const std::filesystem::path& path) {
    const std::string text = read_file(path.string()).value_or("unreadable");
    if (text.find(checksum_start) != std::string::npos) return without_checksum(text).size() < text.size();
    return text.empty() || text.starts_with("# Found by arcproof discover. ");
}

} // namespace

void refuse_to_overwrite(const std::filesystem::path& output, const std::vector<std::string>& inputs, OutputKind kind) {
    std::error_code ignored;
    for (const std::string& input : inputs) {
        if (std::filesystem::equivalent(output, input, ignored))
            throw UsageError("the output would replace the input " + input);
    }
    if (!std::filesystem::is_regular_file(output, ignored)) return;
    const std::string start = "the output would replace " + output.string();
    if (has_extension(output, ".cf") || holds_statements(output)) {
        if (kind != OutputKind::FoundFile)
            throw UsageError(start + ", which is a .cf file; give the output another name");
        if (is_unchanged_found_file(output)) return;
        throw UsageError(start +
                         ", which has been changed or was not written by arcproof; move it, or give another --out");
    }
    if (kind != OutputKind::Certificate && (has_extension(output, ".cert") || holds_certificate(output)))
        throw UsageError(start + ", which is a certificate; give the output another name");
}

std::string with_checksum(const std::string& text) { return text + checksum_line(text); }

std::string_view without_checksum(std::string_view text) {
    const std::string_view body = text.substr(0, text.rfind(checksum_start));
    return text.substr(body.size()) == checksum_line(body) ? body : text;
}

} // namespace arcproof::cli
