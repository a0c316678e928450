#include "algebra.hpp"

namespace arcproof::checker {

Interval operator+(const Interval& x, const Interval& y) {
    Interval sum;
    if (x.low && y.low) sum.low = *x.low + *y.low;
    if (x.high && y.high) sum.high = *x.high + *y.high;
    return sum;
}

Interval operator*(const Interval& x, const Number& factor) {
    if (factor.is_zero()) return just(0);
    Interval product;
    const bool positive = factor > 0;
    if (x.low) (positive ? product.low : product.high) = *x.low * factor;
    if (x.high) (positive ? product.high : product.low) = *x.high * factor;
    return product;
}

std::vector<Rational> multiples(const Interval& range, const Rational& denominator) {
    const Rational first = -floor(-*range.low * denominator), last = floor(*range.high * denominator);
    limit(last - first < limits::neighbours, "neighbours");
    std::vector<Rational> result;
    for (Rational k = first; k <= last; k = k + 1) result.push_back(k / denominator);
    spend(10 * result.size());
    return result;
}

Box whole_space() { return {{}, in_plane ? Interval{} : just(0)}; }
Box square(const Number& radius) { return {{-radius, radius}, in_plane ? Interval{-radius, radius} : just(0)}; }
Interval range(const Number& factor, const Box& box) { return box.x * re(factor) + box.y * re(factor * omega()); }

Affine operator+(const Affine& f, const Affine& g) { return {f.b + g.b, f.p + g.p, f.q + g.q}; }
Affine operator*(const Affine& f, const Number& factor) { return {f.b * factor, f.p * factor, f.q * factor}; }
Affine substitute(const Affine& f, const Variables& v) {
    return f.is_constant() ? f : Affine{f.b} + v.m * f.p + v.n * f.q;
}

// The map whose values are the conjugates of this one's.
static Map conj(const Map& m) { return {conj(m.alpha), conj(m.beta), conj(m.gamma), conj(m.delta), !m.mirrored}; }

Map operator*(const Map& outer, const Map& inner) {
    const Map m = outer.mirrored ? conj(inner) : inner;
    return {outer.alpha * m.alpha + outer.beta * m.gamma, outer.alpha * m.beta + outer.beta * m.delta,
            outer.gamma * m.alpha + outer.delta * m.gamma, outer.gamma * m.beta + outer.delta * m.delta, m.mirrored};
}

Map inverse(const Map& map) {
    const Map undone{map.delta, -map.beta, -map.gamma, map.alpha};
    return map.mirrored ? conj(undone) : undone;
}

Form make_form(const Number& a, const Number& p, const Number& q, const Number& c) {
    return {a, p - omega() * q / radicand, c};
}
Form operator+(const Form& f, const Form& g) { return {f.a + g.a, f.b + g.b, f.c + g.c}; }
Form operator*(const Form& f, const Number& factor) { return {f.a * factor, f.b * factor, f.c * factor}; }
Form distance_squared(const Number& centre) { return {1, conj(centre) * -2, norm(centre)}; }

Form shifted(const Form& f, const Number& t) {
    if (t.is_zero()) return f;
    const Number pull = f.a * conj(t), half_way = f.b + pull;
    return {f.a, half_way + pull, re(half_way * t) + f.c};
}

Form pulled_back(const Form& f, const Map& m) {
    // The two usual kinds of map are quicker to follow step by step: αu + β, and β/(u + δ).
    const auto scaled = [](const Form& g, const Number& factor) {
        return factor.is_one() ? g : Form{g.a * norm(factor), g.b * factor, g.c};
    };
    if (!m.mirrored && m.gamma.is_zero() && m.delta.is_one()) return scaled(shifted(f, m.beta), m.alpha);
    if (!m.mirrored && m.alpha.is_zero() && m.gamma.is_one()) {
        const Form g = scaled(f, m.beta);
        return shifted({g.c, conj(g.b), g.a}, m.delta);
    }
    const auto value = [&](const Number& top, const Number& bottom) {
        return f.a * norm(top) + re(f.b * top * conj(bottom)) + f.c * norm(bottom);
    };
    const Number linear = m.alpha * (f.a * 2 * conj(m.beta) + f.b * conj(m.delta)) +
                          m.gamma * (f.c * 2 * conj(m.delta) + conj(f.b * m.beta));
    return {value(m.alpha, m.gamma), m.mirrored ? conj(linear) : linear, value(m.beta, m.delta)};
}

std::vector<Form> sides(const Box& box) {
    std::vector<Form> forms = {make_form(0, 1, 0, -*box.x.low), make_form(0, -1, 0, *box.x.high)};
    if (in_plane) forms.insert(forms.end(), {make_form(0, 0, 1, -*box.y.low), make_form(0, 0, -1, *box.y.high)});
    return forms;
}

std::string text(const Form& f) { return join(f.a, " ", f.p(), " ", f.q(), " ", f.c); }

bool Literal::normalise() {
    Number first = form.a;
    if (first.is_zero()) first = re(form.b);
    if (first.is_zero()) first = im(form.b);
    if (first.is_zero()) first = form.c;
    if (!first.is_one()) form = form * (Number(1) / first);
    return first < 0;
}

} // namespace arcproof::checker
