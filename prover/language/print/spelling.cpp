#include "prover/language/print/spelling.hpp"

#include <algorithm>

#include "geometry/numbers/algebraic.hpp"
#include "geometry/numbers/field_polynomial.hpp"

namespace arcproof {
namespace {

// The other roots of its minimal polynomial are at most cos(3π/q), which is smaller by more than 1/q².
std::string cosine_as_root(const Real& q) {
    const RealAlgebraic cosine = RealAlgebraic::cos_pi(1 / q);
    const Real below = (cosine.real() * q * q).floor() / (q * q);
    return "root(" + polynomial_text(cosine.minimal_polynomial()) + ", " + below.str() + ", 1)";
}

} // namespace

std::string spelled_for(const std::vector<std::string>& defined_names, std::string text) {
    const auto is_taken = [&](const char* name) { return std::ranges::count(defined_names, name) > 0; };
    if (!is_taken("pi")) return text;
    const bool has_letter = !is_taken("π");
    const std::string opening = "cos(pi/";
    for (std::size_t at = text.find(opening); at != std::string::npos; at = text.find(opening, at + 1)) {
        const std::size_t first = at + opening.size();
        const std::size_t end = text.find_first_not_of("0123456789", first);
        if (end == std::string::npos || text[end] != ')') continue;
        const std::string q = text.substr(first, end - first);
        text.replace(at, end + 1 - at, has_letter ? "cos(π/" + q + ")" : cosine_as_root(Real::parse(q)));
    }
    return text;
}

} // namespace arcproof
