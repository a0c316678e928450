#include "prover/cli/input.hpp"

#include <array>
#include <cstdio>
#include <fstream>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "prover/cli/output.hpp"
#include "prover/proof/vacuity.hpp"

namespace arcproof::cli {
namespace {

// Even with a very short time limit, a small file is read, and its claims are listed as undecided.
Context with_time_to_read(Context context) {
    if (context.deadline) *context.deadline += std::chrono::milliseconds(500);
    return context;
}

std::string warnings_text(const std::vector<Warning>& warnings, const Resources& resources) {
    std::string text;
    for (const Warning& one : warnings)
        text += resources.json_messages ? json_message("warning", one.str(), one.cause, one.place) : one.str() + "\n";
    return text;
}

// It has the place and the cause of the first.
InputError as_error(const std::vector<Warning>& warnings) {
    const Warning& first = warnings.front();
    std::string details = first.excerpt.empty() ? "" : first.excerpt + "\n";
    for (std::size_t k = 1; k < warnings.size(); ++k) details += warnings[k].str("error") + "\n";
    return {first.place, first.cause, details + "arcproof: --strict makes warnings errors"};
}

} // namespace

std::string json_message(const std::string& kind, const std::string& message, const std::string& cause,
                         const FilePlace& place) {
    nlohmann::ordered_json object{{"kind", kind}, {"message", message}, {"cause", cause}};
    if (!place.file.empty()) object["file"] = place.file;
    if (place.line > 0) object["line"] = place.line;
    if (place.column > 0) object["column"] = place.column;
    return json_line(object);
}

Document load_quietly(const std::string& path, const Resources& resources,
                      const std::map<std::string, std::string>& setting, bool keep_boundaries) {
    const Context context = with_time_to_read(resources.context());
    Document document = load_file(path, {.overrides = setting, .keep_boundaries = keep_boundaries, .context = context});
    if (!resources.strict) return document;
    warn_of_vacuous_claims(document, context);
    if (document.warnings.empty()) return document;
    throw as_error(document.warnings);
}

Document load_input(const std::string& path, const Resources& resources, bool keep_boundaries) {
    Document document = load_quietly(path, resources, resources.setting, keep_boundaries);
    fmt::print(stderr, "{}", warnings_text(document.warnings, resources));
    return document;
}

std::string warn_of_vacuity(Document& document, const Resources& resources, const Context& context) {
    return resources.strict ? ""
                            : warnings_text(warn_of_vacuous_claims(document, with_time_to_read(context)), resources);
}

std::optional<std::string> read_file(const std::string& path, std::size_t longest) {
    std::ifstream in(path, std::ios::binary);
    std::string text;
    std::array<char, 65536> buffer{};
    while (in && text.size() <= longest) text.append(buffer.data(), in.read(buffer.data(), buffer.size()).gcount());
    return in.eof() && !in.bad() && text.size() <= longest ? std::optional(std::move(text)) : std::nullopt;
}

} // namespace arcproof::cli
