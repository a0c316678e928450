// Colours that stay apart under the three kinds of colour blindness.
#pragma once

#include <array>
#include <cstdint>

namespace arcproof::figures {

struct Colour {
    std::uint32_t rgb = 0; // 0xRRGGBB

    constexpr unsigned channel(unsigned index) const { return (rgb >> (16 - 8 * index)) & 0xFFU; }
    // Moved this part of the way to another colour.
    constexpr Colour mixed(Colour other, double part) const {
        Colour result;
        for (unsigned k = 0; k < 3; ++k) {
            const double hundredths = 100 * (channel(k) * (1 - part) + other.channel(k) * part);
            result.rgb = (result.rgb << 8U) | ((static_cast<unsigned>(hundredths) + 50) / 100);
        }
        return result;
    }
    // Light enough for thin lines and black letters.
    constexpr Colour tinted() const { return mixed({0xFFFFFF}, 0.33); }
    constexpr bool is_dark() const { return 30 * channel(0) + 59 * channel(1) + 11 * channel(2) < 11000; }
    bool operator==(const Colour&) const = default;
};

namespace colours {

inline constexpr Colour black{0x000000}, white{0xFFFFFF}, ink{0x222222}, grey{0x888888}, pale{0xDDDDDD};
inline constexpr Colour sky{0x56B4E9}, orange{0xE69F00}, green{0x009E73}, yellow{0xF0E442}, blue{0x0072B2};
inline constexpr Colour vermilion{0xD55E00}, pink{0xCC79A7};

// Okabe and Ito's seven, and five more that are far from them for every reader.
inline constexpr std::array<Colour, 12> pieces{sky,  orange,     green,      yellow,     blue,       vermilion,
                                               pink, {0xBBCCEE}, {0x666633}, {0x8877EE}, {0x663333}, {0x332288}};

} // namespace colours

} // namespace arcproof::figures
