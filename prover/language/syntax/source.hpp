// Source text, places in it, and the errors that point at them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/unicode.hpp"

namespace arcproof {
struct FilePlace;
}

namespace arcproof::language {

struct Source {
    // Reads UTF-8 or UTF-16, with any line ends. Bytes that are not UTF-8 are taken as Windows-1252.
    Source(std::string file_name, std::string_view bytes);

    std::string name;
    std::string text; // valid UTF-8, with \n line ends
    std::vector<std::uint32_t> line_starts;
};

// The bytes from `begin` up to `end` of a source's text.
struct Span {
    const Source* source = nullptr;
    std::uint32_t begin = 0, end = 0;

    std::string_view text() const { return std::string_view(source->text).substr(begin, end - begin); }
    int line() const;
    Span to(const Span& last) const { return {source, begin, last.end}; }
};

// In backquotes, and shortened if it is long.
std::string quote(std::string_view text);

FilePlace place_of(const Span& at);
std::string excerpt_of(const Span& at); // the source line, and under it a caret

// These throw InputError.
[[noreturn]] void fail(const Span& at, const std::string& cause);
[[noreturn]] void fail(const Span& at, const std::string& cause, const Span& other, const std::string& note);

} // namespace arcproof::language
