#include "prover/cli/input.hpp"

#include <array>
#include <cstdio>
#include <fstream>

#include <fmt/format.h>

#include "prover/cli/command.hpp"
#include "prover/tools/families/values.hpp"

namespace arcproof::cli {

Document load_input(const std::string& path, const LoadOptions& options) {
    Document document = load_file(path, options);
    for (const std::string& warning : document.warnings) std::fprintf(stderr, "%s\n", warning.c_str());
    return document;
}

void require_one_value(const Document& document, const std::string& path) {
    const auto& parameter = document.statement.space.parameter;
    if (!parameter) return;
    throw UsageError(fmt::format("{0} has the parameter {1}, but this command needs one value of it; give one, as in "
                                 "{2}",
                                 path, parameter->name(), families::example_option(*parameter)));
}

void require_map(const Document& document, const std::string& path) {
    if (document.statement.digits.kind == Digits::Kind::None && document.statement.digits.unsupported.empty()) {
        throw UsageError(path +
                         " has no digit rule and no branch; add a line such as `digit m + n*i for m, n: nearest`");
    }
}

std::optional<std::string> read_file(const std::string& path, std::size_t longest) {
    std::ifstream in(path, std::ios::binary);
    std::string text;
    std::array<char, 65536> buffer{};
    while (in && text.size() <= longest) text.append(buffer.data(), in.read(buffer.data(), buffer.size()).gcount());
    return in.eof() && !in.bad() && text.size() <= longest ? std::optional(std::move(text)) : std::nullopt;
}

} // namespace arcproof::cli
