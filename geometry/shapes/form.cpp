#include "geometry/shapes/form.hpp"

#include <numeric>

#include "geometry/shapes/form_words.hpp"

namespace arcproof {
namespace {

// u ↦ f(k·u).
Form scaled(Form f, const Complex& k) {
    if (k == 1) return f;
    return {f.a * k.norm(), f.p * k.x + f.q * k.y, f.q * k.x - f.p * k.y * k.d, f.c};
}

} // namespace

std::optional<Complex> Mobius::apply(const Complex& u) const {
    const Complex v = mirror ? u.conj() : u;
    const Complex below = c * v + d;
    if (below.is_zero()) return std::nullopt;
    return (a * v + b) / below;
}

std::optional<Complex> Mobius::pole() const {
    if (is_affine()) return std::nullopt;
    const Complex zero_of_denominator = -d / c;
    return mirror ? zero_of_denominator.conj() : zero_of_denominator;
}

Complex Mobius::apply_linear(const Complex& u) const { return a * (mirror ? u.conj() : u) / d; }

Mobius Mobius::inverse() const { return Mobius{1, 0, 0, 1, mirror} * Mobius{d, -b, -c, a, false}; }

std::size_t Mobius::hash() const {
    std::size_t seed = mirror ? 2 : 1;
    for (const Complex* entry : {&a, &b, &c, &d}) seed = hash_combine(seed, entry->hash());
    return seed;
}

Mobius operator*(const Mobius& outer, const Mobius& inner) {
    // Most maps have two entries that are 0.
    const auto entry = [&](const Complex& s, const Complex& upper, const Complex& t, const Complex& lower) {
        const auto term = [&](const Complex& x, const Complex& y) { return outer.mirror ? x * y.conj() : x * y; };
        if (s.is_zero() || upper.is_zero()) return term(t, lower);
        return t.is_zero() || lower.is_zero() ? term(s, upper) : term(s, upper) + term(t, lower);
    };
    Mobius out{entry(outer.a, inner.a, outer.b, inner.c), entry(outer.a, inner.b, outer.b, inner.d),
               entry(outer.c, inner.a, outer.d, inner.c), entry(outer.c, inner.b, outer.d, inner.d),
               outer.mirror != inner.mirror};
    const Complex scale = out.c.is_zero() ? out.d : out.c;
    if (scale == 1 || scale.is_zero()) return out;
    return {out.a / scale, out.b / scale, out.c / scale, out.d / scale, out.mirror};
}

Form Form::disk(const Complex& centre, const Real& squared_radius) {
    return Form{-1, 0, 0, squared_radius}.shifted(-centre);
}

Real Form::at(const Complex& z) const {
    const auto value = [d = z.d](const auto& f, const auto& x, const auto& y) {
        return (f.a * x + f.p) * x + (f.a * y * d + f.q) * y + f.c;
    };
    return in_words<WordFraction>(value, *this, z.x, z.y);
}

Form Form::shifted(const Complex& t) const {
    if (t.is_zero()) return *this;
    const auto coefficients = [d = t.d](const auto& f, const auto& x, const auto& y) {
        const auto pull_x = f.a * x;
        const auto pull_y = f.a * y * d;
        return std::array{f.p + pull_x * 2, f.q + pull_y * 2, (pull_x + f.p) * x + (pull_y + f.q) * y + f.c};
    };
    auto [new_p, new_q, new_c] = in_words<WordFraction>(coefficients, *this, t.x, t.y);
    return {a, std::move(new_p), std::move(new_q), std::move(new_c)};
}

Form Form::pulled_back(const Mobius& m) const {
    Form out;
    if (m.is_affine()) {
        out = scaled(shifted(m.b / m.d), m.a / m.d);
    } else {
        // m(u) = a/c + k/(u + d/c), and 1/u swaps the ends of a form.
        const Complex at_infinity = m.a / m.c;
        const Form g = scaled(shifted(at_infinity), (m.b - at_infinity * m.d) / m.c);
        out = Form{g.c, g.p, -g.q, g.a}.shifted(m.d / m.c);
    }
    if (m.mirror) out.q = -out.q;
    return out;
}

Form Form::primitive() const {
    if (a.to_int() && p.to_int() && q.to_int() && c.to_int()) {
        std::int64_t common = 0;
        for (const Real* coefficient : {&a, &p, &q, &c}) {
            common = common == 0 ? std::abs(*coefficient->to_int()) : std::gcd(*coefficient->to_int() % common, common);
            if (common == 1) return *this;
        }
    }
    const auto rational = [](const Form& f) {
        return f.a.is_rational() && f.p.is_rational() && f.q.is_rational() && f.c.is_rational();
    };
    if (!rational(*this)) {
        const Real& lead = !a.is_zero() ? a : !p.is_zero() ? p : !q.is_zero() ? q : c;
        const Form scaled = (1 / lead.abs()) * *this;
        return rational(scaled) ? scaled.primitive() : scaled;
    }
    const Real common = gcd(gcd(gcd(a, c), p), q);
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
