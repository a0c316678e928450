#include "prover/tools/expand/orbit.hpp"

namespace arcproof::orbits {
namespace {

// Accuracies, in bits after the point.
constexpr slong least_accuracy = 32;
constexpr slong usual_accuracy = 512;
constexpr slong tie_accuracy = 32'768;

slong bits_of(const Mobius& map) {
    std::size_t bits = 0;
    for (const Complex* entry : {&map.a, &map.b, &map.c, &map.d})
        bits = std::max({bits, entry->x.bits(), entry->y.bits()});
    return static_cast<slong>(bits);
}

} // namespace

Mobius followed_by_step(const Mobius& map, const Complex& digit, const Mobius& inversion) {
    Mobius out{map.c, map.d, map.a - digit * map.c, map.b - digit * map.d, map.mirror};
    if (inversion.mirror) out = {out.a.conj(), out.b.conj(), out.c.conj(), out.d.conj(), !out.mirror};
    out.a = out.a * inversion.b;
    out.b = out.b * inversion.b;
    return out;
}

Orbit::Orbit(const Number& number, const BranchFamily& algorithm, Budget& budget)
    : number_(number), algorithm_(algorithm), budget_(budget), anchor_(number.exact()),
      is_short_(anchor_ && anchor_->is_at_most_quadratic()), short_bits_(anchor_ ? 256 + 8 * anchor_->bits() : 0) {
    acb_indeterminate(ball_.get());
}

void Orbit::refine(slong accuracy) {
    const slong least = accuracy + 2 * bits_of(from_anchor_) + 64;
    const slong most = 4 * least + 2 * largest_magnitude;
    for (slong precision = least;; precision *= 2) {
        budget_.spend(1 + precision / 64);
        if (precision > anchor_precision_) {
            anchor_precision_ = std::max(precision, 2 * anchor_precision_);
            anchor_ball_ = anchor_ ? ball_around(*anchor_, anchor_precision_) : number_.enclose(anchor_precision_);
        }
        ball_ = image_of(anchor_ball_, from_anchor_, precision);
        if (ball_.exceeds(largest_magnitude))
            throw Undecided("it is larger than 2^" + std::to_string(largest_magnitude));
        if (ball_.is_within(accuracy)) break;
        if (precision > most) {
            throw Undecided(std::to_string(precision) + " bits of precision do not pin the number down; it may hold a "
                                                        "division by 0, or lie on a branch cut");
        }
    }
    precision_ = accuracy + 2 * ball_.magnitude() + 64;
}

// Asks again with finer and finer balls.
template <class Question>
auto Orbit::settle(Question question, const char* otherwise) {
    if (!ball_.is_within(least_accuracy)) refine(is_short_ ? least_accuracy : usual_accuracy);
    for (slong accuracy = usual_accuracy;; accuracy *= 4) {
        if (const auto answer = question()) return *answer;
        if (accuracy > tie_accuracy) throw Undecided(otherwise);
        refine(accuracy);
    }
}

std::optional<int> Orbit::sign(const Form& form) {
    budget_.spend(1 + precision_ / 1024);
    if (const auto certain = sign_on(ball_, form, algorithm_.space, precision_)) return certain;
    if (!anchor_) return std::nullopt;
    budget_.spend(bits_of(from_anchor_) / 16);
    Mobius map = from_anchor_;
    map.a.d = algorithm_.space.stretch();
    return anchor_->sign_of(form.pulled_back(map));
}

// f(z + ε + ε²i) = f(z) + ε·∂f/∂Re + ε²·(a + ∂f/∂Im) + ε⁴·a.
std::optional<int> Orbit::nudged_sign(const Form& f) {
    for (const Form& term : {f, Form{0, f.a * 2, 0, f.p}}) {
        if (const auto found = sign(term); found != 0) return found;
    }
    const auto upwards = sign({0, 0, f.a * 2 * algorithm_.space.stretch(), f.q});
    if (!upwards || f.is_line()) return upwards;
    // At the top or bottom of a circle of radius r, ∂f/∂Im is ±2ar.
    return f.squared_radius(algorithm_.space) > Real(1, 4) ? *upwards : f.a.sign();
}

std::optional<Complex> Orbit::try_digit() {
    std::vector<Complex> possible;
    for (const Complex& digit : algorithm_.digits_near(box_around(ball_, algorithm_.space))) {
        const auto inside = algorithm_.target(digit).evaluate(
            [&](const Form& f) { return nudged_sign(f.shifted(-digit)).value_or(0); });
        if (inside == true) return digit;
        if (!inside) possible.push_back(digit);
    }
    // The cells tile, so a last candidate is the digit.
    if (possible.size() == 1) return possible[0];
    return std::nullopt;
}

Complex Orbit::digit() {
    return settle([&] { return try_digit(); },
                  "the orbit is on the boundary of a digit's cell, or too close to it to tell");
}

bool Orbit::is_at(const Complex& point) {
    if (is_short_) return *anchor_ == Algebraic::from(point, algorithm_.space);
    // Off the point, one of its two coordinates tells; their signs need less precision than the distance's.
    const auto question = [&]() -> std::optional<bool> {
        const auto across = sign({0, 1, 0, -point.x});
        const auto upwards = sign({0, 0, 1, -point.y});
        if (across.value_or(0) != 0 || upwards.value_or(0) != 0) return false;
        return across && upwards ? std::optional(true) : std::nullopt;
    };
    return settle(question, "the expansion ends before it, or comes too close to ending to tell");
}

void Orbit::advance(const Complex& digit) {
    const Mobius& s = algorithm_.mobius;
    if (!is_short_) {
        from_anchor_ = followed_by_step(from_anchor_, digit, s);
        ball_ = image_of(ball_, followed_by_step({}, digit, s), precision_);
        return;
    }
    budget_.spend(anchor_->bits() / 16);
    const Algebraic rest = *anchor_ + Algebraic::from(-digit, algorithm_.space);
    anchor_ = Algebraic::from(s.b, algorithm_.space) * (s.mirror ? rest.conj() : rest).inverse();
    is_short_ = anchor_->bits() <= short_bits_;
    anchor_precision_ = 0;
    acb_indeterminate(ball_.get());
}

} // namespace arcproof::orbits
