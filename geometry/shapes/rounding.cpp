#include "geometry/shapes/rounding.hpp"

namespace arcproof {
namespace {

// 1, 2, ..., 10, 12, 20, 50, 100, then powers of ten, in growing strides once they are long anyway.
Real next_denominator(const Real& last) {
    if (last < 10) return last + 1;
    if (last < 100) return last == 10 ? 12 : last == 12 ? 20 : last == 20 ? 50 : 100;
    Real next = last * 10;
    while (next.bits() < last.bits() * 9 / 8 && last.bits() > 300) next *= 10;
    return next;
}

Real rounded(const Real& value, const Real& scale, int units_off = 0) {
    return ((value * scale + Real(1, 2)).floor() + units_off) / scale;
}

// A sliver is thin in one direction only, so one coordinate may need far fewer digits than the other.
Complex shorten_one(const Complex& z, Real Complex::*coordinate, const std::function<bool(const Complex&)>& accept) {
    for (Real scale = 1; scale < (z.*coordinate).denominator(); scale = next_denominator(scale)) {
        Complex near = z;
        near.*coordinate = rounded(z.*coordinate, scale);
        if (accept(near)) return near;
    }
    return z;
}

} // namespace

std::optional<Complex> shorten(const Complex& z, const Space& space,
                               const std::function<bool(const Complex&)>& accept) {
    const std::size_t most_bits = 4 * (z.x.bits() + z.y.bits()) + 200;
    for (Real scale = 1; scale.bits() < most_bits; scale = next_denominator(scale)) {
        // Short points often lie on a boundary, so their neighbours are tried too.
        for (const auto& [dx, dy] : {std::pair(0, 0), std::pair(1, 0), std::pair(-1, 2)}) {
            if (dx != 0 && scale < 10) break;
            const Complex near(rounded(z.x, scale, dx), space.line ? Real() : rounded(z.y, scale, dy), space.stretch());
            if (!accept(near)) continue;
            return scale > 1000 ? shorten_one(shorten_one(near, &Complex::y, accept), &Complex::x, accept) : near;
        }
    }
    return std::nullopt;
}

std::optional<Complex> roughly_shorten(const Complex& z, const Space& space,
                                       const std::function<bool(const Complex&)>& accept) {
    for (Real scale = 127; scale.bits() < std::max(z.x.bits(), z.y.bits()); scale = scale * 32 + 1) {
        const Complex near(rounded(z.x, scale), space.line ? Real() : rounded(z.y, scale), space.stretch());
        if (accept(near)) return near;
    }
    return std::nullopt;
}

Complex nudged(const Complex& z, const Real& size, const Space& space) {
    return z + Complex(size * Real(37, 101), space.line ? Real() : size * Real(59, 103), space.stretch());
}

Complex generic_point(const Shape& shape, const Complex& inside, const Space& space) {
    Complex step(Real(37, 10007), space.line ? Real() : Real(53, 10007), space.stretch());
    while (shape.contains(inside + step) != true) step = step / 8;
    return inside + step;
}

} // namespace arcproof
