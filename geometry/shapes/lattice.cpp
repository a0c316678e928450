#include "geometry/shapes/lattice.hpp"

namespace arcproof {
namespace {

std::optional<Offset> common_step(const std::vector<Complex>& generators) {
    Real step;
    for (const Complex& generator : generators) {
        if (step.is_zero()) step = generator.x.abs();
        if (step.is_zero()) continue;
        const Real ratio = generator.x / step;
        if (!ratio.is_rational()) return std::nullopt;
        step *= gcd(ratio, 1);
    }
    return Offset(0, step.is_zero() ? Real(1) : step, 0);
}

} // namespace

Basis::Basis(const Offset& steps, const Space& space) {
    const Complex p = steps.p.is_zero() ? Complex(1) : steps.p;
    const Complex q = steps.q.is_zero() ? p * Complex(0, 1, space.stretch()) : steps.q;
    const Real area = p.x * q.y - p.y * q.x;
    rows_ = {Affine{0, q.y / area, -q.x / area}, Affine{0, -p.y / area, p.x / area}};
}

std::array<Affine, 2> Basis::coordinates(const Offset& offset) const {
    const Index base = coordinates(offset.base);
    const Index p = coordinates(offset.p);
    const Index q = coordinates(offset.q);
    return {Affine{base[0], p[0], q[0]}, Affine{base[1], p[1], q[1]}};
}

std::optional<Offset> common_lattice(const std::vector<Complex>& generators, const Space& space) {
    if (space.line) return common_step(generators);
    // Euclid's algorithm on the y coordinates; what is left over lies on the real axis.
    Real width;
    Complex rising;
    for (Complex next : generators) {
        while (!next.y.is_zero()) {
            rising = rising - next * (rising.y / next.y).floor();
            std::swap(rising, next);
        }
        width = gcd(width, next.x);
    }
    if (rising.is_zero()) {
        if (width.is_zero()) width = 1;
        rising = Complex(0, width, space.d);
    }
    if (rising.y.sign() < 0) rising = -rising;
    if (width.is_zero()) width = std::max(rising.x.abs(), rising.y);
    return Offset(0, width, Complex(rising.x - width * (rising.x / width).floor(), rising.y, space.d));
}

Box brick(const Offset& lattice) { return {{-lattice.p.x / 2, lattice.p.x / 2}, {-lattice.q.y / 2, lattice.q.y / 2}}; }

} // namespace arcproof
