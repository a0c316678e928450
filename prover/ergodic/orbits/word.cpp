#include "prover/ergodic/orbits/word.hpp"

#include "geometry/numbers/squarefree.hpp"
#include "prover/ergodic/orbits/orbit.hpp"
#include "prover/language/print/print.hpp"

namespace arcproof::expand {
namespace {

constexpr slong decimal_digits = 20;

[[noreturn]] void value_is_infinite(const Word& word) { language::fail(word.span, "the value of this word is `inf`"); }

// The map of the first `count` letters.
Mobius map_of_letters(const Word& word, std::size_t count, const PiecewiseMap& map, Budget& budget) {
    Mobius product;
    for (std::size_t k = 0; k < count; ++k) {
        product = unscaled_product(step_mobius(map, *word.letter(k), k), product);
        budget.spend(1 + bits_of(product) / 64);
    }
    return product;
}

// Of a part that is not 0.
std::string decimal_of_part(const ConstructiblePoint& z, Ball (ComplexBall::*part)() const) {
    for (slong precision = 8 * decimal_digits;; precision *= 2) {
        const Ball ball = (ball_around(z, precision).*part)();
        if (ball.accurate_bits() < 6 * decimal_digits) continue;
        const std::unique_ptr<char, void (*)(void*)> text(arb_get_str(ball.get(), decimal_digits, ARB_STR_NO_RADIUS),
                                                          flint_free);
        return text.get();
    }
}

std::string decimal_of(const ConstructiblePoint& z) {
    std::string real = z.x.is_zero() ? "0" : decimal_of_part(z, &ComplexBall::real);
    if (z.y.is_zero()) return real;
    std::string imaginary = decimal_of_part(z, &ComplexBall::imag) + "*i";
    if (z.x.is_zero()) return imaginary;
    return real + (imaginary.starts_with('-') ? " - " + imaginary.substr(1) : " + " + imaginary);
}

// A positive rational that leaves whole coefficients under the root when its square is taken out, and short ones as far
// as square factors can be found.
Real outside_of_root(const Complex& radicand) {
    Real content;
    for (const Real* part : {&radicand.x, &radicand.y}) {
        for (const Summand& summand : part->summands()) content = gcd(content, summand.coefficient);
    }
    const auto above = split_square(content.numerator());
    const auto below = split_square(content.denominator());
    return (above ? above->root : 1) * (below ? below->root : 1) / content.denominator();
}

// centre + sign·√radicand, over one denominator.
std::string quadratic_text(const Complex& centre, int sign, const Complex& radicand) {
    const Real outside = outside_of_root(radicand);
    const Real below = common_denominator(centre) * (outside * common_denominator(centre)).denominator();
    const std::string root = "sqrt(" + (radicand / (outside * outside)).str() + ")";
    std::string text = sum_text({{outside * below * (centre.is_zero() ? sign : 1), root}});
    if (!centre.is_zero()) text = (centre * below).str() + (sign < 0 ? " - " : " + ") + text;
    if (below == 1) return text;
    return (centre.is_zero() ? text : "(" + text + ")") + "/" + below.str();
}

WordValue value_in_field(const Complex& z, const Word& word, const Space& space) {
    const Complex whole = z + word.integer_part;
    return {ConstructiblePoint::from(z, space), whole.str(), decimal_of(ConstructiblePoint::from(whole, space))};
}

} // namespace

std::optional<Branch> Word::letter(std::size_t index) const {
    if (index < preperiod.size()) return preperiod[index];
    return period.empty() ? std::nullopt : std::optional(period[(index - preperiod.size()) % period.size()]);
}

WordValue value_of_finite(const Word& word, const Complex& end, const PiecewiseMap& map, Budget& budget) {
    const std::optional<Complex> z = map_of_letters(word, word.preperiod.size(), map, budget).inverse().apply(end);
    if (!z) value_is_infinite(word);
    return value_in_field(*z, word, map.space);
}

WordValue value_of_periodic(const Word& word, const PiecewiseMap& map, Budget& budget) {
    // Under digit rules the first letter is a step of its own kind, so it never belongs to the turn.
    const std::size_t start = word.preperiod.size() + 1;
    const Mobius turn = map_of_letters(word, start + word.period.size(), map, budget).inverse() *
                        map_of_letters(word, start, map, budget);
    // Where the period is undone once more, the value is a fixed point of this. Its derivative there is det/(c·z + d)².
    const auto [a, b, c, d, mirror] = turn.mirror ? turn * turn : turn;
    const auto diverges = [&] { language::fail(word.span, "this word has no value: its period does not converge"); };
    if (c.is_zero()) {
        if (a == d ? b.is_zero() : a.norm() == d.norm()) diverges();
        if (a.norm() >= d.norm()) value_is_infinite(word);
        return value_in_field(b / (d - a), word, map.space);
    }
    // The fixed points are centre ± root, and there c·z + d is (a + d)/2 ± c·root. The longer of these attracts.
    const Complex centre = (a - d) / (c * 2);
    const Complex radicand = centre * centre + b / c;
    const auto point = [&](const Complex& z) { return ConstructiblePoint::from(z, map.space); };
    const ConstructiblePoint root = Tower(map.space).sqrt(point(radicand)).value();
    const int sign = (point((a + d).conj() * c) * root).x.sign();
    if (sign == 0 && !root.is_zero()) diverges();
    const ConstructiblePoint z = point(centre) + point(sign) * root;
    if (const std::optional<Complex> inside = z.in_field()) return value_in_field(*inside, word, map.space);
    return {z, quadratic_text(centre + word.integer_part, sign, radicand), decimal_of(z + point(word.integer_part))};
}

} // namespace arcproof::expand
