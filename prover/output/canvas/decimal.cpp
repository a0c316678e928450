#include "prover/output/canvas/decimal.hpp"

#include <array>
#include <charconv>

namespace arcproof::figures {

std::string decimal(double value, int decimals) {
    std::array<char, 400> buffer{};
    char* end = std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::fixed, decimals).ptr;
    std::string digits(buffer.begin(), end);
    if (decimals > 0) digits.erase(digits.find_last_not_of('0') + 1);
    if (digits.ends_with('.')) digits.pop_back();
    return digits == "-0" ? "0" : digits;
}

} // namespace arcproof::figures
