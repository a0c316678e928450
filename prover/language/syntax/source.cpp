#include "prover/language/syntax/source.hpp"

#include <algorithm>

#include "prover/language/document.hpp"

namespace arcproof {

std::string FilePlace::str() const {
    return file + (line > 0 ? ":" + std::to_string(line) : "") + (column > 0 ? ":" + std::to_string(column) : "");
}

InputError::InputError(FilePlace where, std::string why, const std::string& details)
    : std::runtime_error((where.file.empty() ? "arcproof: " : where.str() + ": error: ") + why +
                         (details.empty() ? "" : "\n" + details)),
      place(std::move(where)), cause(std::move(why)) {}

} // namespace arcproof

namespace arcproof::language {
namespace {

// At most `count` characters from `at` on, each safe to print.
std::string printable(std::string_view text, std::uint32_t at, std::size_t count) {
    std::string out;
    for (; at < text.size() && count > 0; --count) {
        const char32_t character = next_character(text, at);
        append_character(out, character == '\t' || character == '\n' ? U' '
                              : is_control(character)                ? replacement_character
                                                                     : character);
    }
    return at < text.size() ? out + "..." : out;
}

std::size_t column_of(const Span& at) {
    const std::uint32_t start = at.source->line_starts[at.line() - 1];
    return count_characters(std::string_view(at.source->text).substr(start, at.begin - start));
}

} // namespace

Source::Source(std::string file_name, std::string_view bytes) : name(std::move(file_name)), line_starts{0} {
    const bool one_zero = bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0);
    const bool big_endian = bytes.starts_with("\xFE\xFF") || (one_zero && bytes[0] == 0);
    const bool utf16 = big_endian || one_zero || bytes.starts_with("\xFF\xFE");
    text.reserve(bytes.size());
    char32_t previous = 0;
    for (std::uint32_t at = 0; at < bytes.size();) {
        const char32_t character = utf16 ? next_utf16(bytes, at, big_endian) : next_character(bytes, at);
        const bool skip = (character == 0xFEFF && text.empty()) || (character == '\n' && previous == '\r');
        previous = character;
        if (skip) continue;
        const bool line_end = character == '\n' || character == '\r' || character == 0x2028 || character == 0x2029;
        append_character(text, line_end ? U'\n' : character);
        if (line_end) line_starts.push_back(static_cast<std::uint32_t>(text.size()));
    }
}

int Span::line() const {
    return static_cast<int>(std::ranges::upper_bound(source->line_starts, begin) - source->line_starts.begin());
}

std::string quote(std::string_view text) { return "`" + printable(text, 0, 60) + "`"; }

FilePlace place_of(const Span& at) { return {at.source->name, at.line(), static_cast<int>(column_of(at)) + 1}; }

std::string excerpt_of(const Span& at) {
    constexpr std::size_t width = 160;
    const std::string_view text = at.source->text;
    const std::uint32_t start = at.source->line_starts[at.line() - 1];
    const std::string_view line = text.substr(start, text.find('\n', start) - start);
    const std::size_t column = column_of(at);

    const std::size_t skipped = column > width - 20 ? column - width / 2 : 0;
    std::uint32_t from = 0;
    for (std::size_t k = 0; k < skipped; ++k) next_character(line, from);
    const std::string lead = skipped > 0 ? "    ..." : "    ";
    const std::size_t marked = count_characters(line.substr(at.begin - start, at.end - at.begin));
    const std::size_t tildes = std::clamp<std::size_t>(marked, 1, width - (column - skipped)) - 1;
    return lead + printable(line, from, width) + "\n" + std::string(lead.size() + column - skipped, ' ') + "^" +
           std::string(tildes, '~');
}

void fail(const Span& at, const std::string& cause) { throw InputError(place_of(at), cause, excerpt_of(at)); }

void fail(const Span& at, const std::string& cause, const Span& other, const std::string& note) {
    throw InputError(place_of(at), cause,
                     excerpt_of(at) + "\n" + place_of(other).str() + ": note: " + note + "\n" + excerpt_of(other));
}

} // namespace arcproof::language
