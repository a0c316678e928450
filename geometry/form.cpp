#include "geometry/form.hpp"

namespace arcproof {

std::optional<Complex> Mobius::apply(const Complex& u) const {
    const Complex v = mirror ? u.conj() : u;
    const Complex below = c * v + d;
    if (below.is_zero()) return std::nullopt;
    return (a * v + b) / below;
}

Complex Mobius::apply_linear(const Complex& u) const { return a * (mirror ? u.conj() : u) / d; }

Mobius Mobius::inverse() const { return Mobius{1, 0, 0, 1, mirror} * Mobius{d, -b, -c, a, false}; }

std::size_t Mobius::hash() const {
    std::size_t seed = mirror ? 2 : 1;
    for (const Complex* entry : {&a, &b, &c, &d}) seed = hash_combine(seed, entry->hash());
    return seed;
}

Mobius operator*(const Mobius& outer, const Mobius& inner) {
    const Mobius m = outer.mirror ? Mobius{inner.a.conj(), inner.b.conj(), inner.c.conj(), inner.d.conj()} : inner;
    Mobius out{outer.a * m.a + outer.b * m.c, outer.a * m.b + outer.b * m.d, outer.c * m.a + outer.d * m.c,
               outer.c * m.b + outer.d * m.d, outer.mirror != inner.mirror};
    const Complex scale = out.c.is_zero() ? out.d : out.c;
    if (scale == 1 || scale.is_zero()) return out;
    return {out.a / scale, out.b / scale, out.c / scale, out.d / scale, out.mirror};
}

Form Form::disk(const Complex& centre, const Real& squared_radius) {
    return Form{-1, 0, 0, squared_radius}.shifted(-centre);
}

Real Form::at(const Complex& z) const {
    const Real linear = p * z.x + q * z.y + c;
    return a.is_zero() ? linear : a * z.norm() + linear;
}

Form Form::shifted(const Complex& t) const {
    const Real twice = a * 2;
    return {a, p + twice * t.x, q + twice * t.y * t.d, at(t)};
}

Form Form::pulled_back(const Mobius& m) const {
    if (m.is_affine() && m.d == 1 && m.a == 1 && !m.mirror) return shifted(m.b);
    // The Hermitian form of f on pairs (numerator, denominator), made symmetric.
    const auto pair = [&](const Complex& s, const Complex& t, const Complex& u, const Complex& v) {
        const Complex mixed = s * v.conj() + u * t.conj();
        return (a * (s * u.conj()).x + c * (t * v.conj()).x) * 2 + p * mixed.x + q * mixed.y;
    };
    const Complex unit(0, m.mirror ? -1 : 1, std::max({m.a.d, m.b.d, m.c.d, m.d.d}));
    return {pair(m.a, m.c, m.a, m.c) / 2, pair(m.a, m.c, m.b, m.d), pair(m.a * unit, m.c * unit, m.b, m.d),
            pair(m.b, m.d, m.b, m.d) / 2};
}

Form Form::primitive() const {
    const auto rational = [](const Form& f) {
        return f.a.is_rational() && f.p.is_rational() && f.q.is_rational() && f.c.is_rational();
    };
    if (!rational(*this)) {
        const Real& lead = !a.is_zero() ? a : !p.is_zero() ? p : !q.is_zero() ? q : c;
        const Form scaled = (1 / lead.abs()) * *this;
        return rational(scaled) ? scaled.primitive() : scaled;
    }
    const Real common = gcd(gcd(a, p), gcd(q, c));
    if (common == 1 || common.is_zero()) return *this;
    return {a / common, p / common, q / common, c / common};
}

int Form::leading_sign() const { return (!a.is_zero() ? a : !p.is_zero() ? p : !q.is_zero() ? q : c).sign(); }

Complex Form::centre(const Space& space) const {
    return {p / (a * -2), q / (a * -2 * space.stretch()), space.stretch()};
}

Real Form::squared_radius(const Space& space) const { return centre(space).norm() - c / a; }

std::size_t Form::hash() const {
    return hash_combine(hash_combine(hash_combine(hash_combine(1, a.hash()), p.hash()), q.hash()), c.hash());
}

} // namespace arcproof
