#include "certificates/line.hpp"

#include <sstream>

#include "geometry/numbers/parameter.hpp"

namespace arcproof::certificate {

std::string list_token(const std::vector<Real>& numbers, const char* separator) {
    std::string token;
    for (const Real& number : numbers) token += (token.empty() ? "" : separator) + token_of(number);
    return token;
}

std::string token_of(const Real& x) {
    if (x.is_rational()) return x.str();
    if (!x.is_parametric()) return list_token(x.coordinates(), ":");
    const RationalFunction& f = x.function();
    return list_token(f.top, ",") + (f.bottom.size() == 1 ? "" : "|" + list_token(f.bottom, ","));
}

Line& Line::operator<<(const Real& x) {
    const auto [numerator, denominator] = x.words();
    if (denominator == 0) return *this << token_of(x);
    char* next = begin_token(2 * longest_word + 1);
    next = std::to_chars(next, next + longest_word, numerator).ptr;
    if (denominator == 1) return end_token(next);
    *next++ = '/';
    return end_token(std::to_chars(next, next + longest_word, denominator).ptr);
}

FieldPolynomial read_polynomial(const std::string& token, const FieldHandle& field) {
    FieldPolynomial out;
    std::istringstream coefficients(token);
    for (std::string coefficient; std::getline(coefficients, coefficient, ',');) {
        std::vector<Real> coordinates;
        std::istringstream parts(coefficient);
        for (std::string part; std::getline(parts, part, ':');) coordinates.push_back(Real::parse(part));
        out.push_back(field->element(RationalPolynomial(coordinates)));
    }
    return out;
}

} // namespace arcproof::certificate
