#include "prover/output/canvas/unicode.hpp"

#include <array>
#include <bit>

#include "base/escapes.hpp"

namespace arcproof::figures {
namespace {

constexpr char32_t replacement = 0xFFFD;

// The character at the front, and the number of its bytes.
std::pair<char32_t, std::size_t> first_character(std::string_view bytes) {
    const auto lead = static_cast<unsigned char>(bytes.front());
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    if (length == 0) return {lead, 1};
    if (length == 1 || length > 4 || length > bytes.size()) return {replacement, 1};
    char32_t character = lead & (0x7FU >> length);
    for (const char byte : bytes.substr(1, length - 1)) {
        if ((static_cast<unsigned char>(byte) & 0xC0U) != 0x80) return {replacement, 1};
        character = (character << 6U) | (static_cast<unsigned char>(byte) & 0x3FU);
    }
    constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
    const bool allowed = character >= least.at(length) && character <= 0x10FFFF && (character | 0x7FFU) != 0xDFFF &&
                         (character | 1U) != 0xFFFF;
    return {allowed ? character : replacement, length};
}

} // namespace

std::string shortened(std::string_view words, std::size_t most) {
    std::u32string characters = decode_utf8(words);
    if (characters.size() > most) characters = characters.substr(0, most - 1) + U"…";
    return encode_utf8(characters);
}

std::u32string decode_utf8(std::string_view bytes) {
    std::u32string characters;
    while (!bytes.empty()) {
        const auto [character, length] = first_character(bytes);
        characters += character < 0x20 || (character >= 0x7F && character < 0xA0) ? U' ' : character;
        bytes.remove_prefix(length);
    }
    return characters;
}

std::string encode_utf8(std::u32string_view characters) {
    std::string bytes;
    for (const char32_t c : characters) {
        const unsigned more = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
        bytes += static_cast<char>((more == 0 ? 0 : 0xFF80U >> more) | (c >> (6 * more)));
        for (unsigned left = more; left > 0; --left)
            bytes += static_cast<char>(0x80U | ((c >> (6 * left - 6)) & 0x3FU));
    }
    return bytes;
}

std::string escape_markup(std::string_view words) { return xml_text(encode_utf8(decode_utf8(words))); }

} // namespace arcproof::figures
