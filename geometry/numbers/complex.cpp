#include "geometry/numbers/complex.hpp"

#include <stdexcept>

#include "geometry/numbers/field_extension.hpp"
#include "geometry/numbers/parameter.hpp"
#include "geometry/numbers/words.hpp"

namespace arcproof {

Space Space::line_over(const FieldHandle& field) {
    return field->radicand() == 0 ? Space{true, 1, field} : Space{true, field->radicand()};
}

FieldHandle Space::real_field() const { return general_field ? general_field : NumberField::quadratic(line ? d : 1); }

int Space::degree() const { return real_field()->degree(); }

std::optional<Real> Space::sqrt(const Real& x) const {
    if (x.is_parametric()) return x.function().sqrt([&](const Real& constant) { return sqrt(constant); });
    std::optional<Real> root = x.sqrt(line ? d : 1);
    return root || !general_field || x.sign() < 0 ? root : sqrt_in(general_field, x);
}

bool Space::operator==(const Space& other) const {
    if (line != other.line || d != other.d || parameter != other.parameter) return false;
    return general_field && other.general_field ? *general_field == *other.general_field
                                                : general_field == other.general_field;
}

std::int64_t Complex::differing_d(const Complex& a, const Complex& b) {
    if (a.d == 1 && a.y.is_zero()) return b.d;
    if (b.d == 1 && b.y.is_zero()) return a.d;
    throw std::domain_error("points of two different planes: d is " + std::to_string(a.d) + " and " +
                            std::to_string(b.d));
}

Real Complex::norm() const {
    return in_words<WordFraction>([&](const auto& re, const auto& im) { return re * re + im * im * d; }, x, y);
}

std::string Complex::str() const {
    if (y.is_zero()) return x.str();
    std::vector<Summand> summands = x.summands();
    summands.push_back({y, d == 1 ? "i" : "sqrt(-" + std::to_string(d) + ")"});
    return sum_text(summands);
}

Complex operator*(const Complex& a, const Complex& b) {
    const std::int64_t d = Complex::common_d(a, b);
    if (b.y.is_zero()) return {a.x * b.x, a.y * b.x, d};
    if (a.y.is_zero()) return {a.x * b.x, a.x * b.y, d};
    const auto product = [d](const auto& ax, const auto& ay, const auto& bx, const auto& by) {
        return std::array{ax * bx - ay * by * d, ax * by + ay * bx};
    };
    auto [x, y] = in_words<WordFraction>(product, a.x, a.y, b.x, b.y);
    return {std::move(x), std::move(y), d};
}

Complex operator/(const Complex& a, const Complex& b) {
    if (b == 1 && (b.d == 1 || b.d == a.d)) return a;
    if (b.y.is_zero()) return {a.x / b.x, a.y / b.x, Complex::common_d(a, b)};
    return a * b.conj() / b.norm();
}

Real Affine::along(const Index& v) const {
    const auto change = [](const auto& p, const auto& m, const auto& q, const auto& n) { return p * m + q * n; };
    return in_words<WordFraction>(change, dm, v[0], dn, v[1]);
}

Real Affine::at(const Index& v) const { return c.is_zero() ? along(v) : c + along(v); }

Affine Affine::after(const std::array<Affine, 2>& v) const {
    if (v[0].is_constant() && v[1].is_constant()) return {at({v[0].c, v[1].c}), 0, 0};
    return {at({v[0].c, v[1].c}), along({v[0].dm, v[1].dm}), along({v[0].dn, v[1].dn})};
}

Complex Offset::along(const Index& v) const {
    return {Affine{0, p.x, q.x}.along(v), Affine{0, p.y, q.y}.along(v), Complex::common_d(p, q)};
}

Offset Offset::after(const std::array<Affine, 2>& v) const {
    if (is_constant()) return *this;
    if (v[0].is_constant() && v[1].is_constant()) return at({v[0].c, v[1].c});
    return {at({v[0].c, v[1].c}), along({v[0].dm, v[1].dm}), along({v[0].dn, v[1].dn})};
}

} // namespace arcproof
