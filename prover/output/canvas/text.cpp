#include "prover/output/canvas/text.hpp"

#include "prover/output/canvas/unicode.hpp"

namespace arcproof::figures {

double Text::width() const {
    double total = 0;
    for (const Run& run : runs) {
        for (const char32_t c : decode_utf8(run.characters)) {
            const bool narrow = std::u32string_view(U" .,:;()[]|iljtf").find(c) != std::u32string_view::npos;
            const bool wide = c > 0x7F || (c >= 'A' && c <= 'Z') || c == '+' || c == '=' || c == 'm' || c == 'w';
            total += (narrow ? 0.34 : wide ? 0.78 : 0.52) * run.scale();
        }
    }
    return total;
}

Text plain(std::string_view words) { return {{{std::string(words)}}}; }

} // namespace arcproof::figures
