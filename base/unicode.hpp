// The characters of a text.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace arcproof {

constexpr char32_t replacement_character = 0xFFFD;

// These return the character at `at`, and move `at` past it. In UTF-8 that is 0 at the end, and a byte that is not
// valid is taken as Windows-1252.
char32_t next_character(std::string_view text, std::uint32_t& at);
char32_t next_utf16(std::string_view bytes, std::uint32_t& at, bool big_endian);

void append_character(std::string& text, char32_t character);
std::size_t count_characters(std::string_view text); // of valid UTF-8
bool is_control(char32_t character);

} // namespace arcproof
