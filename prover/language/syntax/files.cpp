#include "prover/language/syntax/files.hpp"

#include <cerrno>
#include <cstdio>
#include <memory>

#include "prover/language/evaluate/names.hpp"
#include "prover/language/limits.hpp"
#include "prover/language/syntax/lexer.hpp"

namespace arcproof::language {
namespace {

namespace fs = std::filesystem;

std::string too_large() { return "the input is too large: the limit is " + with_commas(limit::file_bytes) + " bytes"; }

// Text that comes through a pipe, as /dev/stdin or /dev/fd/N, is in no folder, so it includes from the working one.
fs::path folder_of_includes(const fs::path& path) {
    return path == "/dev/stdin" || path.parent_path() == "/dev/fd" ? fs::path() : path.parent_path();
}

struct Closer {
    void operator()(std::FILE* file) const { std::fclose(file); }
};

} // namespace

std::string replaceable_name(const Sentence& sentence) {
    if (sentence.kind == Sentence::Kind::Parameter) return sentence.text;
    if (sentence.kind != Sentence::Kind::Definition || sentence.loop) return "";
    return sentence.index ? sentence.text + "[" + clean_text(sentence.index->span) + "]" : sentence.text;
}

std::string read_bytes(const fs::path& path) {
    const std::unique_ptr<std::FILE, Closer> file(std::fopen(path.c_str(), "rb"));
    std::string bytes;
    std::array<char, 1U << 14U> block{};
    while (file && bytes.size() <= limit::file_bytes) {
        const std::size_t count = std::fread(block.data(), 1, block.size(), file.get());
        bytes.append(block.data(), count);
        if (count < block.size()) break;
    }
    if (!file || std::ferror(file.get()) != 0) throw ValueError(std::generic_category().message(errno));
    return bytes;
}

Files::Files(std::string_view bytes, const fs::path& path, const LoadOptions& options)
    : allow_includes_(options.allow_includes) {
    if (bytes.size() > limit::file_bytes) throw InputError({path.string()}, too_large());
    add(bytes, path);
    for (const auto& [name, text] : options.overrides) override_definition(upright_text(name), text);
}

void Files::add(std::string_view bytes, const fs::path& path) {
    bytes_ += bytes.size();
    open_.push_back(path);
    for (Sentence& sentence : parse_file(sources_.emplace_back(path.string(), bytes), tokens_)) {
        if (sentence.kind == Sentence::Kind::Include) {
            include(sentence, folder_of_includes(path));
        } else {
            sentences_.push_back(std::move(sentence));
        }
    }
    open_.pop_back();
}

void Files::include(const Sentence& sentence, const fs::path& folder) {
    const Span& at = sentence.text_span;
    if (!allow_includes_) fail(at, "`include` is not allowed here");
    const fs::path path = folder / sentence.text;
    const std::string cannot = "cannot include \"" + path.string() + "\": ";
    std::error_code error;
    if (!fs::is_regular_file(path, error)) fail(at, cannot + (error ? error.message() : "it is not a regular file"));
    std::string cycle;
    for (const fs::path& outer : open_) {
        if (!cycle.empty() || fs::equivalent(outer, path, error)) cycle += outer.string() + " -> ";
    }
    if (!cycle.empty()) fail(at, "include cycle: " + cycle + path.string());
    if (open_.size() > limit::include_depth) {
        fail(at, "includes are nested too deeply: the limit is " + with_commas(limit::include_depth) + " levels");
    }
    if (sources_.size() >= limit::files)
        fail(at, "there are too many includes: the limit is " + with_commas(limit::files) + " files");
    std::string bytes;
    try {
        bytes = read_bytes(path);
    } catch (const ValueError& problem) {
        fail(at, cannot + problem.what());
    }
    if (bytes_ + bytes.size() > limit::file_bytes) fail(at, too_large());
    add(bytes, path);
}

void Files::override_definition(const std::string& name, const std::string& text) {
    const auto definition = std::ranges::find(sentences_, name, replaceable_name);
    if (name.empty() || definition == sentences_.end()) {
        std::vector<std::string> names;
        std::ranges::transform(sentences_, std::back_inserter(names), replaceable_name);
        throw InputError({sources_[0].name}, "there is no definition " + quote(name + " = ...") +
                                                 " to replace, and no such parameter" +
                                                 did_you_mean(name, {names.begin(), names.end()}));
    }
    if (definition->kind == Sentence::Kind::Parameter) definition->parts.emplace_back();
    definition->parts.back() = parse_expression(sources_.emplace_back("value of " + name, text));
}

} // namespace arcproof::language
