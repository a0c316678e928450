#include "base/escapes.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

#include "base/unicode.hpp"

namespace arcproof {
namespace {

struct CodePoints {
    char32_t first, last;
};

// Unicode's default ignorable code points, its separators of lines and paragraphs, and the noncharacters of one block.
constexpr std::array<CodePoints, 17> unseen_code_points{{{0xAD, 0xAD},
                                                         {0x34F, 0x34F},
                                                         {0x61C, 0x61C},
                                                         {0x115F, 0x1160},
                                                         {0x17B4, 0x17B5},
                                                         {0x180B, 0x180F},
                                                         {0x200B, 0x200F},
                                                         {0x2028, 0x202E},
                                                         {0x2060, 0x206F},
                                                         {0x3164, 0x3164},
                                                         {0xFDD0, 0xFDEF},
                                                         {0xFE00, 0xFE0F},
                                                         {0xFEFF, 0xFEFF},
                                                         {0xFFA0, 0xFFA0},
                                                         {0xFFF0, 0xFFFB},
                                                         {0x1D173, 0x1D17A},
                                                         {0xE0000, 0xE0FFF}}};

bool cannot_be_seen(char32_t character) {
    const bool ends_a_plane = (character & 0xFFFEU) == 0xFFFE;
    return is_control(character) || ends_a_plane || std::ranges::any_of(unseen_code_points, [&](CodePoints range) {
               return range.first <= character && character <= range.last;
           });
}

const char* xml_escape(char32_t character) {
    switch (character) {
    case '&': return "&amp;";
    case '<': return "&lt;";
    case '>': return "&gt;";
    case '"': return "&quot;";
    case '\t': return "&#9;";
    case '\n': return "&#10;";
    case '\r': return "&#13;";
    default: return character < ' ' || character == 0xFFFE || character == 0xFFFF ? "\uFFFD" : nullptr;
    }
}

} // namespace

std::string visible_text(std::string_view text) {
    std::string out;
    for (std::uint32_t at = 0; at < text.size();) {
        const char32_t character = next_character(text, at);
        if (cannot_be_seen(character)) {
            std::array<char, 16> spelled{};
            std::snprintf(spelled.data(), spelled.size(), "\\u{%04X}", static_cast<unsigned>(character));
            out += spelled.data();
        } else {
            append_character(out, character);
        }
    }
    return out;
}

std::string xml_text(std::string_view text) {
    std::string out;
    for (std::uint32_t at = 0; at < text.size();) {
        const char32_t character = next_character(text, at);
        if (const char* escape = xml_escape(character)) {
            out += escape;
        } else {
            append_character(out, character);
        }
    }
    return out;
}

} // namespace arcproof
