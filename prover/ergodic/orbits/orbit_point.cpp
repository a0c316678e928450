#include "prover/ergodic/orbits/orbit_point.hpp"

namespace arcproof::expand {
namespace {

// Accuracies, in bits after the point.
constexpr slong least_accuracy = 32;
constexpr slong usual_accuracy = 512;
constexpr slong tie_accuracy = 32'768;

ConstructiblePoint exact_image(const ConstructiblePoint& z, const Mobius& map, const Space& space) {
    const auto entry = [&](const Complex& value) { return ConstructiblePoint::from(value, space); };
    const ConstructiblePoint u = map.mirror ? z.conj() : z;
    return (entry(map.a) * u + entry(map.b)) / (entry(map.c) * u + entry(map.d));
}

} // namespace

Mobius unscaled_product(const Mobius& outer, const Mobius& inner) {
    const Mobius m = outer.mirror ? Mobius{inner.a.conj(), inner.b.conj(), inner.c.conj(), inner.d.conj()} : inner;
    return {outer.a * m.a + outer.b * m.c, outer.a * m.b + outer.b * m.d, outer.c * m.a + outer.d * m.c,
            outer.c * m.b + outer.d * m.d, outer.mirror != inner.mirror};
}

std::size_t bits_of(const Mobius& map) {
    std::size_t bits = 0;
    for (const Complex* entry : {&map.a, &map.b, &map.c, &map.d})
        bits = std::max({bits, entry->x.bits(), entry->y.bits()});
    return bits;
}

OrbitPoint::OrbitPoint(const Number& number, const Space& space, Budget& budget)
    : number_(&number), space_(space), budget_(&budget), anchor_(std::make_shared<Anchor>(Anchor{number.exact()})),
      is_short_(number.exact() && number.exact()->is_at_most_quadratic()) {
    acb_indeterminate(ball_.get());
}

OrbitPoint::OrbitPoint(const OrbitPoint& earlier, std::shared_ptr<Anchor> anchor, Mobius from_anchor)
    : number_(earlier.number_), space_(earlier.space_), budget_(earlier.budget_), anchor_(std::move(anchor)),
      from_anchor_(std::move(from_anchor)) {
    acb_indeterminate(ball_.get());
}

OrbitPoint OrbitPoint::moved(const Mobius& map) const {
    if (!is_short_) {
        OrbitPoint next(*this, anchor_, unscaled_product(map, from_anchor_));
        if (precision_ > 0) next.ball_ = image_of(ball_, map, precision_);
        next.precision_ = precision_;
        if (circle_) next.circle_ = circle_->image(map).primitive();
        return next;
    }
    budget_->spend(anchor_->exact->bits() / 32);
    OrbitPoint next(*this, std::make_shared<Anchor>(Anchor{exact_image(*anchor_->exact, map, space_)}), {});
    next.is_short_ = next.anchor_->exact->bits() <= 256 + 8 * number_->exact()->bits();
    return next;
}

OrbitPoint* OrbitPoint::image(const Mobius& map) {
    if (map == Mobius()) return this;
    for (const auto& known : images_) {
        if (known.first == map) return known.second.get();
    }
    const std::optional<Complex> pole = map.pole();
    if (pole && is_at(*pole)) return nullptr;
    return images_.emplace_back(map, std::make_unique<OrbitPoint>(moved(map))).second.get();
}

void OrbitPoint::need_ball() {
    if (!ball_.is_within(least_accuracy)) refine(is_short_ ? least_accuracy : usual_accuracy);
}

void OrbitPoint::refine(slong accuracy) {
    const slong least = accuracy + 2 * static_cast<slong>(bits_of(from_anchor_)) + 64;
    const slong most = 4 * least + 2 * largest_magnitude;
    Anchor& anchor = *anchor_;
    for (slong precision = least;; precision *= 2) {
        budget_->spend(1 + precision / 64);
        if (precision > anchor.precision) {
            anchor.precision = std::max(precision, 2 * anchor.precision);
            anchor.ball =
                anchor.exact ? ball_around(*anchor.exact, anchor.precision) : number_->enclose(anchor.precision);
        }
        ball_ = image_of(anchor.ball, from_anchor_, precision);
        if (ball_.exceeds(largest_magnitude))
            throw Undecided("it is larger than 2^" + std::to_string(largest_magnitude), Stop::Size);
        if (ball_.is_within(accuracy)) break;
        if (precision > most) {
            throw Undecided(std::to_string(precision) + " bits of precision do not pin the number down; it may hold a "
                                                        "division by 0, or lie on a branch cut");
        }
    }
    precision_ = accuracy + 2 * ball_.magnitude() + 64;
}

Box OrbitPoint::box() {
    need_ball();
    return box_around(ball_, space_);
}

std::optional<int> OrbitPoint::sign(const Form& form) {
    need_ball();
    for (slong accuracy = usual_accuracy;; accuracy *= 4) {
        budget_->spend(1 + precision_ / 1024);
        if (const auto certain = sign_on(ball_, form, space_, precision_)) return certain;
        if (circle_ == form.primitive() || circle_ == -form.primitive()) return 0;
        if (anchor_->exact) break;
        if (accuracy == usual_accuracy) {
            budget_->spend(bits_of(from_anchor_) / 16);
            if (number_->lies_on(form.pulled_back(from_anchor_))) {
                circle_ = form.primitive();
                return 0;
            }
        }
        if (ball_.is_within(tie_accuracy)) return std::nullopt;
        // With a margin, so that an orbit that stays on a line is not refined again at each step.
        if (!ball_.is_within(accuracy)) refine(accuracy + accuracy / 8);
    }
    budget_->spend(bits_of(from_anchor_) / 16);
    return anchor_->exact->sign_of(form.pulled_back(from_anchor_));
}

bool OrbitPoint::is_at(const Complex& point) {
    if (is_short_) return *anchor_->exact == ConstructiblePoint::from(point, space_);
    // Off the point, one of its two coordinates tells; their signs need less precision than the distance's.
    bool is_certain = true;
    for (const Form& coordinate : {Form{0, 1, 0, -point.x}, Form{0, 0, 1, -point.y}}) {
        const std::optional<int> side = sign(coordinate);
        if (side.value_or(0) != 0) return false;
        is_certain = is_certain && side;
    }
    if (!is_certain) throw Undecided("the expansion ends before it, or comes too close to ending to tell");
    return true;
}

} // namespace arcproof::expand
