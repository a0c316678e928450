#include "base/unicode.hpp"

#include <algorithm>
#include <bit>

namespace arcproof {
namespace {

unsigned byte_at(std::string_view text, std::size_t at) {
    return at < text.size() ? static_cast<unsigned char>(text[at]) : 0U;
}

bool is_continuation(unsigned byte) { return (byte & 0xC0U) == 0x80; }
bool is_surrogate(char32_t character) { return character >= 0xD800 && character <= 0xDFFF; }

char32_t from_windows_1252(unsigned byte) {
    constexpr std::u32string_view upper = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    return byte >= 0x80 && byte < 0xA0 ? upper[byte - 0x80] : byte;
}

} // namespace

char32_t next_utf16(std::string_view bytes, std::uint32_t& at, bool big_endian) {
    const auto unit = [&] {
        return byte_at(bytes, at + (big_endian ? 0 : 1)) * 256 + byte_at(bytes, at + (big_endian ? 1 : 0));
    };
    const char32_t first = unit();
    at += 2;
    if (!is_surrogate(first)) return first;
    const char32_t second = unit();
    if (first >= 0xDC00 || second < 0xDC00 || second > 0xDFFF) return replacement_character;
    at += 2;
    return 0x10000 + (first - 0xD800) * 0x400 + (second - 0xDC00);
}

std::size_t count_characters(std::string_view text) {
    return std::ranges::count_if(text, [](unsigned char byte) { return !is_continuation(byte); });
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

} // namespace arcproof
