// A checksum of a text, for noticing accidental changes. It is no defence against deliberate ones.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include <fmt/format.h>

namespace arcproof {

// FNV-1a, as 16 hexadecimal digits. Stored surveys hold these, so it must stay the same on every machine.
inline std::string digest(std::string_view text) {
    std::uint64_t hash = 0xCBF29CE484222325ULL;
    for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3ULL;
    return fmt::format("{:016x}", hash);
}

} // namespace arcproof
