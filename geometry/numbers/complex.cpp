#include "geometry/numbers/complex.hpp"

namespace arcproof {

std::string Complex::str() const {
    if (y.is_zero()) return x.str();
    const std::string unit = d == 1 ? "i" : "sqrt(-" + std::to_string(d) + ")";
    const std::string term = y.abs() == 1 ? unit : y.abs().str() + "*" + unit;
    if (x.is_zero()) return y.sign() < 0 ? "-" + term : term;
    return x.str() + (y.sign() < 0 ? " - " : " + ") + term;
}

Complex operator*(const Complex& a, const Complex& b) {
    const std::int64_t d = std::max(a.d, b.d);
    if (b.y.is_zero()) return {a.x * b.x, a.y * b.x, d};
    return {a.x * b.x - a.y * b.y * d, a.x * b.y + a.y * b.x, d};
}

Complex operator/(const Complex& a, const Complex& b) {
    if (b == 1 && b.d <= a.d) return a;
    if (b.y.is_zero()) return {a.x / b.x, a.y / b.x, std::max(a.d, b.d)};
    return a * b.conj() / b.norm();
}

Affine Affine::after(const std::array<Affine, 2>& v) const {
    return {at({v[0].c, v[1].c}), along({v[0].dm, v[1].dm}), along({v[0].dn, v[1].dn})};
}

Offset Offset::after(const std::array<Affine, 2>& v) const {
    if (is_constant()) return *this;
    return {at({v[0].c, v[1].c}), along({v[0].dm, v[1].dm}), along({v[0].dn, v[1].dn})};
}

} // namespace arcproof
