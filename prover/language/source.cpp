#include "prover/language/source.hpp"

#include <algorithm>
#include <bit>

#include "prover/language/document.hpp"

namespace arcproof::language {
namespace {

constexpr char32_t replacement = 0xFFFD;

unsigned byte_at(std::string_view text, std::size_t at) {
    return at < text.size() ? static_cast<unsigned char>(text[at]) : 0U;
}

bool is_continuation(unsigned byte) { return (byte & 0xC0U) == 0x80; }
bool is_surrogate(char32_t character) { return character >= 0xD800 && character <= 0xDFFF; }

char32_t from_windows_1252(unsigned byte) {
    constexpr std::u32string_view upper = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    return byte >= 0x80 && byte < 0xA0 ? upper[byte - 0x80] : byte;
}

char32_t next_utf16(std::string_view bytes, std::uint32_t& at, bool big_endian) {
    const auto unit = [&] {
        return byte_at(bytes, at + (big_endian ? 0 : 1)) * 256 + byte_at(bytes, at + (big_endian ? 1 : 0));
    };
    const char32_t first = unit();
    at += 2;
    if (!is_surrogate(first)) return first;
    const char32_t second = unit();
    if (first >= 0xDC00 || second < 0xDC00 || second > 0xDFFF) return replacement;
    at += 2;
    return 0x10000 + (first - 0xD800) * 0x400 + (second - 0xDC00);
}

std::size_t count_characters(std::string_view text) {
    return std::ranges::count_if(text, [](unsigned char byte) { return !is_continuation(byte); });
}

// At most `count` characters from `at` on, each safe to print.
std::string printable(std::string_view text, std::uint32_t at, std::size_t count) {
    std::string out;
    for (; at < text.size() && count > 0; --count) {
        const char32_t character = next_character(text, at);
        append_character(out, character == '\t' || character == '\n' ? U' '
                              : is_control(character)                ? replacement
                                                                     : character);
    }
    return at < text.size() ? out + "..." : out;
}

std::size_t column_of(const Span& at) {
    const std::uint32_t start = at.source->line_starts[at.line() - 1];
    return count_characters(std::string_view(at.source->text).substr(start, at.begin - start));
}

std::string message(const Span& at, const std::string& kind, const std::string& cause) {
    return place_of(at) + ": " + kind + ": " + cause + "\n" + excerpt_of(at);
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

char32_t next_character(std::string_view text, std::uint32_t& at) {
    if (at >= text.size()) return 0;
    const unsigned lead = byte_at(text, at++);
    const int length = std::countl_one(static_cast<unsigned char>(lead));
    if (length < 2 || length > 4) return from_windows_1252(lead);
    char32_t character = lead & (0x7FU >> length);
    for (int k = 0; k < length - 1; ++k) {
        if (!is_continuation(byte_at(text, at + k))) return from_windows_1252(lead);
        character = character * 64 + (byte_at(text, at + k) & 0x3FU);
    }
    const char32_t least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
    if (character < least || character > 0x10FFFF || is_surrogate(character)) return from_windows_1252(lead);
    at += length - 1;
    return character;
}

void append_character(std::string& text, char32_t character) {
    const int tail = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    const unsigned marker = tail == 0 ? 0 : 0xFF80U >> tail;
    text += static_cast<char>(marker | (character >> (6 * tail)));
    for (int k = tail - 1; k >= 0; --k) text += static_cast<char>(0x80U | ((character >> (6 * k)) & 0x3FU));
}

bool is_control(char32_t character) { return character < 0x20 || (character >= 0x7F && character < 0xA0); }

std::string quote(std::string_view text) { return "`" + printable(text, 0, 60) + "`"; }

std::string place_of(const Span& at) {
    return at.source->name + ":" + std::to_string(at.line()) + ":" + std::to_string(column_of(at) + 1);
}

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

void fail(const Span& at, const std::string& cause) { throw InputError(message(at, "error", cause)); }

void fail(const Span& at, const std::string& cause, const Span& other, const std::string& note) {
    throw InputError(message(at, "error", cause) + "\n" + message(other, "note", note));
}

} // namespace arcproof::language
